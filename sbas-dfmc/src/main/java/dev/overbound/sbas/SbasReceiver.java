package dev.overbound.sbas;

import dev.overbound.core.Service;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.correction.FrameCounts;
import dev.overbound.sbas.internal.FrameRouter;
import dev.overbound.sbas.internal.SbasSource;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * What the two airborne SBAS receivers share: {@link DfmcReceiver} takes L5 frames, and {@link L1SbasReceiver} L1 frames.
 *
 * <p>A receiver stays with one source while that gives vertical guidance. When it does not, the receiver tries the
 * source that corrects the most satellites, or else one of the others, and then the en-route rules, within the same
 * epoch. All memory is taken in the constructor; after it nothing allocates or throws. Not thread-safe.
 *
 * @param <S> the service's solution
 * @since 0.2.0
 */
public abstract strictfp class SbasReceiver<S extends SbasSolution> implements Service<S> {
    private final Tracker tracker;
    private final RangeBuilder<?, ?, S> builder;
    private final FrameRouter<?, ?> sources;
    private final FrameCounts counts;
    private final SourceChoice choice;
    private final PositionSolver<?> solver;
    private final AlertLimits limits;
    private final LpvGuidance guidance;
    private final Vector3 place = new Vector3();
    private final Mode wantedMode;
    private final Operation wantedOperation;
    private final boolean testMode;
    private long solvedNanos = GpsTime.NEVER;

    SbasReceiver(SbasSettings settings, RangeBuilder<?, ?, S> builder, int enoughSatellites) {
        this.builder = builder;
        tracker = builder.tracker();
        sources = builder.sources();
        counts = new FrameCounts(sources.tally());
        choice = new SourceChoice(sources, builder.ranges(), builder.answers(), enoughSatellites);
        solver = builder.newSolver(settings);
        limits = new AlertLimits(settings);
        guidance = new LpvGuidance(settings);
        wantedMode = settings.isOn(SbasSettings.APPROACH) ? Mode.APPROACH : Mode.EN_ROUTE;
        wantedOperation = wantedMode == Mode.APPROACH ? Operation.LPV : Operation.NON_PRECISION;
        testMode = settings.isTestMode();
        Preload.shared(solver.covariance());
    }

    /**
     * Takes a frame of the service's own band, and returns what became of it.
     *
     * @param prn the SBAS satellite that sent it, from 120 to 158
     * @param timeNanos the GPS time at which its last bit arrived, about 0.12 s after a whole second
     * @param frame its 250 bits, top bit first, in 32 bytes
     */
    public final FrameStatus onFrame(int prn, long timeNanos, byte[] frame) {
        return sources.onFrame(prn, timeNanos, frame);
    }

    @Override
    public final boolean onEphemeris(Ephemeris ephemeris) {
        return tracker.onEphemeris(ephemeris);
    }

    /**
     * Selects the approach of a 40-byte SBAS FAS block. Null, or a block that fails its CRC or has no straight-in path,
     * gives false and leaves no approach selected.
     */
    @Override
    public final boolean onApproach(byte[] fasBlock) {
        return guidance.select(fasBlock);
    }

    @Override
    public final boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        return guidance.onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
    }

    @Override
    public final Tracker tracker() {
        return tracker;
    }

    @Override
    public final Level bestLevel(long timeNanos) {
        if (whyUnavailable(timeNanos) != Reason.NONE) {
            return Level.NONE;
        }
        return wantedMode == Mode.APPROACH ? Level.CAT_I_AUTOLAND : Level.NPA;
    }

    /** A source that is heard and trusted counts although its data is not all in, since solving is what gives it room. */
    @Override
    public final Status whyUnavailable(long timeNanos) {
        SourceStatus nearest = choice.nearestToReady(timeNanos);
        return nearest.ordinal() < SourceStatus.NO_MASK.ordinal() ? nearest : Reason.NONE;
    }

    @Override
    public final boolean hearsSource(long timeNanos) {
        return choice.nearestToReady(timeNanos) != SourceStatus.NO_FRAMES;
    }

    @Override
    public final void keep(SavedState state) {
        sources.keep(state);
        solver.keep(state);
    }

    /** Returns the running counts of what became of the frames. */
    public final FrameCounts frameCounts() {
        return counts;
    }

    // [impl->req~sbas.bad-input~1]
    final void admitAndSolve(Epoch epoch, S solution) {
        if (solution == null) {
            return;
        }
        if (epoch == null) {
            refuse(0, Reason.TOO_FEW_SATELLITES, solution);
        } else if (tracker.admit(epoch)) {
            solveAdmitted(epoch, solution);
        } else {
            refuse(epoch.timeNanos(), Reason.TIME_OUT_OF_ORDER, solution);
            solution.takeRest(epoch, Reason.TIME_OUT_OF_ORDER);
        }
    }

    @Override
    public final void solveAdmitted(Epoch epoch, S solution) {
        builder.follow(epoch);
        protect(epoch.timeNanos(), epoch, solution);
        if (builder.ranges().size() == epoch.size()) {
            return;
        }
        for (int i = 0; i < epoch.size(); i++) {
            Satellite satellite = epoch.get(i).satellite();
            solution.takeUnranged(
                    satellite, builder.rangesOn(satellite) ? SatelliteStatus.NO_CHANNEL : L1Status.NOT_GPS);
        }
    }

    /**
     * Gives the service and protection levels that the frames so far would give a receiver at rest at this ECEF
     * position, had it tracked and smoothed every satellite in view. With a null solution nothing happens.
     */
    @Override
    public abstract void predict(long timeNanos, Vector3 ecefMetres, S solution);

    // Were these three left undeclared, HotSpot would make stubs for them, and allocate their messages in flight.

    @Override
    public abstract void solve(Epoch epoch, S solution);

    @Override
    public abstract S newSolution();

    @Override
    public abstract PositionSource source();

    // [impl->req~sbas.prediction~1]
    final void predictAt(long timeNanos, Vector3 ecefMetres, S solution) {
        if (solution == null) {
            return;
        }
        if (!GpsTime.isValid(timeNanos)) {
            refuse(timeNanos, Reason.TIME_OUT_OF_ORDER, solution);
        } else if (ecefMetres == null) {
            refuse(timeNanos, Reason.TOO_FEW_SATELLITES, solution);
        } else {
            // The position may be the solution's own, which is about to be cleared.
            place.set(ecefMetres);
            protect(timeNanos, null, solution);
        }
    }

    private void refuse(long timeNanos, Reason reason, S solution) {
        solution.begin(timeNanos, 0, wantedMode, testMode);
        solution.setService(Operation.NONE, reason);
        guidance.guide(solution);
    }

    /** From an epoch's measurements, or with no epoch, as a prediction for {@link #place}. */
    private void protect(long timeNanos, Epoch epoch, S solution) {
        builder.answers().forget();
        attempt(timeNanos, epoch, wantedMode, solution);
        if (!solution.supports(wantedOperation)) {
            attemptOthers(timeNanos, epoch, solution);
        }
        choice.noteOutcome(timeNanos, solution.supports(wantedOperation) || solution.reason() == Reason.SETTLING);
        builder.report(solution);
        guidance.guide(solution);
    }

    /** Solves at most twice more. */
    // [impl->req~sbas.source-change~1]
    private void attemptOthers(long timeNanos, Epoch epoch, S solution) {
        if (choice.change(timeNanos, wantedMode)) {
            attempt(timeNanos, epoch, wantedMode, solution);
        } else if (solution.reason() != Reason.SETTLING && choice.tryAnother(timeNanos, wantedMode)) {
            boolean offered = solution.offersService();
            Status ownFault = builder.faultThatEnRouteMends();
            attempt(timeNanos, epoch, wantedMode, solution);
            if (!solution.supports(wantedOperation)) {
                choice.endTrial();
                if (offered || !fallBack(timeNanos, epoch, ownFault, solution)) {
                    attempt(timeNanos, epoch, wantedMode, solution);
                }
            }
            return;
        }
        if (!solution.offersService()) {
            fallBack(timeNanos, epoch, builder.faultThatEnRouteMends(), solution);
        }
    }

    /** Solves by the en-route rules if those admit more, and says whether it did. The model's fault may be null. */
    // [impl->req~sbas.en-route-fallback~1]
    private boolean fallBack(long timeNanos, Epoch epoch, Status modelFault, S solution) {
        boolean gains = wantedMode == Mode.APPROACH && (modelFault != null || choice.gainsEnRoute(timeNanos));
        if (gains) {
            attempt(timeNanos, epoch, Mode.EN_ROUTE, solution);
            if (modelFault != null && solution.offersService()) {
                solution.setService(solution.service(), modelFault);
            }
        }
        return gains;
    }

    private void attempt(long timeNanos, Epoch epoch, Mode mode, S solution) {
        SbasSource<?> source = choice.current();
        SourceStatus status = source.status(timeNanos, mode);
        solution.begin(timeNanos, status == SourceStatus.NO_FRAMES ? 0 : source.prn(), mode, testMode);
        Reason reason;
        if (epoch == null) {
            builder.start(timeNanos, source.prn(), mode);
            builder.addVisible(place);
            reason = solver.predict(place);
        } else {
            reason = solveMeasured(epoch, source.prn(), mode);
            // A slip that only the other carriers could show has restarted a filter, and so changed its range.
            reason = solver.hasRestartedFilters() ? solveMeasured(epoch, source.prn(), mode) : reason;
        }
        if (reason == Reason.NONE) {
            solution.takeFix(solver);
            limits.judge(solution);
        } else {
            solution.takeResidualTest(solver);
            solution.setService(Operation.NONE, status == SourceStatus.READY ? reason : source.reason(timeNanos, mode));
        }
    }

    private Reason solveMeasured(Epoch epoch, int prn, Mode mode) {
        builder.start(epoch.timeNanos(), prn, mode);
        builder.measureAll();
        double intervalSeconds = tracker.channels().intervalSeconds();
        boolean again = solvedNanos == epoch.timeNanos();
        solvedNanos = epoch.timeNanos();
        return again ? solver.solveAgain(solvedNanos, intervalSeconds) : solver.solve(solvedNanos, intervalSeconds);
    }
}
