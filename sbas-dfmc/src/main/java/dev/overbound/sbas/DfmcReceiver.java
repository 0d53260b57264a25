package dev.overbound.sbas;

import dev.overbound.core.Service;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Require;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.correction.FrameCounts;
import dev.overbound.sbas.correction.Source;
import dev.overbound.sbas.correction.Sources;
import dev.overbound.sbas.integrity.DfmcRange;
import dev.overbound.sbas.integrity.ErrorBudget;
import dev.overbound.sbas.integrity.HigherOrderDelay;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * The airborne DFMC SBAS receiver, for GPS L1 and L5 and Galileo E1 and E5a.
 *
 * <p>It stays with one source while that gives vertical guidance. When it does not, the receiver tries the source that
 * corrects the most satellites, or else one of the others, and then the en-route time-outs, within the same epoch. All
 * memory is taken in the constructor; after it nothing allocates or throws. Not thread-safe.
 */
public final strictfp class DfmcReceiver implements Service<DfmcSolution> {
    private static final Smoother IONOSPHERE_FREE = Smoother.ionosphereFree(100);
    private static final Smoother DIVERGENCE_FREE = Smoother.divergenceFree(100);

    private final Sources sources;
    private final Tracker tracker;
    private final Ranges<DfmcRange> ranges;
    private final RangeBuilder builder;
    private final SourceChoice choice;
    private final ErrorBudget budget;
    private final PositionSolver<DfmcRange> solver;
    private final AlertLimits limits;
    private final LpvGuidance guidance;
    private final Vector3 place = new Vector3();
    private final Mode wantedMode;
    private final Operation wantedOperation;
    private final boolean testMode;

    /** Makes a receiver with a tracker of its own, and takes all the memory that it will need. */
    public DfmcReceiver(DfmcSettings settings) {
        this(settings, ownTracker(settings));
    }

    /**
     * Makes a receiver on a tracker that other services may share. The tracker's settings govern the screening.
     *
     * @throws IllegalArgumentException if the tracker does not smooth what this receiver needs
     * @since 0.2.0
     */
    public DfmcReceiver(DfmcSettings settings, Tracker tracker) {
        this.tracker = tracker;
        ChannelBank channels = tracker.channels();
        DfmcRange[] storage = new DfmcRange[channels.capacity()];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new DfmcRange();
        }
        ranges = new Ranges<>(storage);
        sources = new Sources(settings);
        int smoother = channels.numberOf(IONOSPHERE_FREE);
        Require.that(smoother >= 0, "DFMC needs a tracker that smooths the ionosphere-free combination for 100 s");
        HigherOrderDelay higherOrder = null;
        if (settings.isOn(DfmcSettings.HIGHER_ORDER)) {
            Require.that(
                    smoother == 0 && channels.numberOf(DIVERGENCE_FREE) == 1,
                    "higher_order needs a tracker whose first smoothers are the ionosphere-free and the divergence-free one");
            higherOrder = new HigherOrderDelay(
                    channels, tracker.ephemerides(), settings.get(DfmcSettings.L5_CODE_BIAS_METRES));
        }
        builder = new RangeBuilder(ranges, tracker, smoother);
        choice = new SourceChoice(sources, ranges);
        budget = new ErrorBudget(settings.airborneError(), settings.get(DfmcSettings.GEOID_HEIGHT_METRES), higherOrder);
        solver = new PositionSolver<>(settings, ranges, budget);
        limits = new AlertLimits(settings);
        guidance = new LpvGuidance(settings);
        wantedMode = settings.isOn(DfmcSettings.APPROACH) ? Mode.APPROACH : Mode.EN_ROUTE;
        wantedOperation = wantedMode == Mode.APPROACH ? Operation.LPV : Operation.NON_PRECISION;
        testMode = settings.isTestMode();
        Preload.dfmc(solver.covariance());
    }

    // [impl->req~sbas.smoothing~1]
    private static Tracker ownTracker(DfmcSettings settings) {
        return settings.isOn(DfmcSettings.HIGHER_ORDER)
                ? Tracker.of(settings, IONOSPHERE_FREE, DIVERGENCE_FREE)
                : Tracker.of(settings, IONOSPHERE_FREE);
    }

    /**
     * Takes an L5 frame, and returns what became of it.
     *
     * @param prn the SBAS satellite that sent it, from 120 to 158
     * @param timeNanos the GPS time at which its last bit arrived, about 0.12 s after a whole second
     * @param frame its 250 bits, top bit first, in 32 bytes
     */
    public FrameStatus onFrame(int prn, long timeNanos, byte[] frame) {
        return sources.onFrame(prn, timeNanos, frame);
    }

    @Override
    public boolean onEphemeris(Ephemeris ephemeris) {
        return tracker.onEphemeris(ephemeris);
    }

    /**
     * Selects the approach of a 40-byte SBAS FAS block. Null, or a block that fails its CRC or has no straight-in path,
     * gives false and leaves no approach selected.
     */
    public boolean onApproach(byte[] fasBlock) {
        return guidance.select(fasBlock);
    }

    @Override
    public boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        return guidance.onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
    }

    /** Returns the running counts of what became of the frames. */
    public FrameCounts frameCounts() {
        return sources.counts();
    }

    // [impl->req~sbas.bad-input~1]
    @Override
    public void solve(Epoch epoch, DfmcSolution solution) {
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
    public void solveAdmitted(Epoch epoch, DfmcSolution solution) {
        protect(epoch.timeNanos(), epoch, solution);
        solution.takeRest(epoch, SatelliteStatus.NO_CHANNEL);
    }

    /**
     * Gives the service and protection levels that the frames so far would give a receiver at rest at this ECEF
     * position, had it tracked and smoothed every satellite in view. With a null solution nothing happens.
     */
    // [impl->req~sbas.prediction~1]
    public void predict(long timeNanos, Vector3 ecefMetres, DfmcSolution solution) {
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

    private void refuse(long timeNanos, Reason reason, DfmcSolution solution) {
        solution.begin(timeNanos, 0, wantedMode, testMode);
        solution.setService(Operation.NONE, reason);
        guidance.guide(solution);
    }

    /** From an epoch's measurements, or with no epoch, as a prediction for {@link #place}. */
    private void protect(long timeNanos, Epoch epoch, DfmcSolution solution) {
        budget.setTime(timeNanos);
        attempt(timeNanos, epoch, wantedMode, solution);
        if (!solution.supports(wantedOperation)) {
            attemptOthers(timeNanos, epoch, solution);
        }
        solution.takeRanges(ranges);
        guidance.guide(solution);
    }

    /** Solves at most twice more. */
    // [impl->req~sbas.source-change~1]
    private void attemptOthers(long timeNanos, Epoch epoch, DfmcSolution solution) {
        if (choice.change(timeNanos, wantedMode)) {
            attempt(timeNanos, epoch, wantedMode, solution);
        } else if (solution.reason() != Reason.SETTLING && choice.tryAnother(timeNanos, wantedMode)) {
            boolean offered = solution.offersService();
            attempt(timeNanos, epoch, wantedMode, solution);
            if (!solution.supports(wantedOperation)) {
                choice.endTrial();
                attempt(timeNanos, epoch, !offered && gainsEnRoute(timeNanos) ? Mode.EN_ROUTE : wantedMode, solution);
            }
            return;
        }
        if (!solution.offersService() && gainsEnRoute(timeNanos)) {
            attempt(timeNanos, epoch, Mode.EN_ROUTE, solution);
        }
    }

    // [impl->req~sbas.en-route-fallback~1]
    private boolean gainsEnRoute(long timeNanos) {
        return wantedMode == Mode.APPROACH && choice.gainsEnRoute(timeNanos);
    }

    private void attempt(long timeNanos, Epoch epoch, Mode mode, DfmcSolution solution) {
        Source source = choice.current();
        SourceStatus status = source.status(timeNanos, mode);
        solution.begin(timeNanos, status == SourceStatus.NO_FRAMES ? 0 : source.prn(), mode, testMode);
        builder.start(timeNanos, source, mode);
        Reason reason;
        if (epoch == null) {
            builder.addVisible(place);
            reason = solver.predict(place);
        } else {
            builder.addMeasured(epoch);
            reason = solver.solve(timeNanos, tracker.channels().intervalSeconds());
        }
        if (reason == Reason.NONE) {
            solution.takeFix(solver);
            limits.judge(solution);
        } else {
            solution.takeResidualTest(solver);
            solution.setService(Operation.NONE, status == SourceStatus.READY ? reason : status);
        }
    }
}
