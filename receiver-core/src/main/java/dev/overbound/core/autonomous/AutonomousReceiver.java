package dev.overbound.core.autonomous;

import dev.overbound.core.Service;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.SubsetFit;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;

/**
 * A receiver that needs no corrections. The satellites check each other, by solution separation with exclusion (Blanch
 * et al. 2012), and that gives a horizontal protection level for operations down to non-precision approach.
 *
 * <p>It solves on the dual-frequency ranges of GPS and Galileo. If those give no level within 185 m it also solves on
 * GPS L1, and keeps the smaller level. L1 has a bound only after {@link #onIonosphereUtc}, and a satellite is used only
 * if its ephemeris has {@link Ephemeris#accuracyMetres}.
 *
 * <p>All memory is taken in the constructor; after it nothing allocates or throws. Not thread-safe.
 *
 * @since 0.2.0
 */
public final strictfp class AutonomousReceiver implements Service<AutonomousSolution> {
    /** A tenth of a nautical mile. No operation here gains from a smaller level. */
    private static final double GOOD_ENOUGH_METRES = 185;

    private final Tracker tracker;
    private final Ranges<AutonomousRange> ranges;
    private final RangeBuilder builder;
    private final UncorrectedModel model;
    private final PositionSolver<AutonomousRange> solver;
    private final FaultExclusion exclusion;
    private final Merit merit = new Merit();
    private final LocalFrame place = new LocalFrame();

    /** Makes a receiver with a tracker of its own. */
    public AutonomousReceiver(AutonomousSettings settings) {
        this(settings, Tracker.shared(settings));
    }

    /**
     * Makes a receiver on a tracker that other services may share. The tracker's settings govern the screening.
     *
     * @throws IllegalArgumentException if the tracker does not smooth what this receiver needs
     */
    public AutonomousReceiver(AutonomousSettings settings, Tracker tracker) {
        this.tracker = tracker;
        builder = new RangeBuilder(settings, tracker);
        ranges = builder.ranges();
        model = new UncorrectedModel(tracker.ionosphereUtc(), settings.get(AutonomousSettings.GEOID_HEIGHT_METRES));
        // An exclusion by the solver's own test would have no share of the integrity risk.
        solver = new PositionSolver<>(
                settings.with(CommonSettings.RESIDUAL_FALSE_ALERT, 0), ranges, model, tracker.workspace());
        exclusion = new FaultExclusion(settings, builder, solver, new SubsetFit(ranges, tracker.workspace()));
        Preload.autonomous();
    }

    @Override
    public boolean onEphemeris(Ephemeris ephemeris) {
        return tracker.onEphemeris(ephemeris);
    }

    @Override
    public void solve(Epoch epoch, AutonomousSolution solution) {
        if (solution == null) {
            return;
        }
        if (tracker.admit(epoch)) {
            solveAdmitted(epoch, solution);
        } else if (epoch == null) {
            solution.begin(GpsTime.NEVER, RangeKind.DUAL, Reason.TIME_OUT_OF_ORDER);
        } else {
            solution.begin(epoch.timeNanos(), RangeKind.DUAL, Reason.TIME_OUT_OF_ORDER);
            solution.takeRest(epoch, Reason.TIME_OUT_OF_ORDER);
        }
    }

    @Override
    public void solveAdmitted(Epoch epoch, AutonomousSolution solution) {
        protect(epoch.timeNanos(), epoch, solution);
        solution.takeRest(epoch, SatelliteStatus.NO_CHANNEL);
    }

    /** Predicts as if every satellite with an ephemeris sent both frequencies, which the older GPS satellites do not. */
    @Override
    public void predict(long timeNanos, Vector3 ecefMetres, AutonomousSolution solution) {
        if (solution == null) {
            return;
        }
        if (!GpsTime.isValid(timeNanos)) {
            solution.begin(timeNanos, RangeKind.DUAL, Reason.TIME_OUT_OF_ORDER);
        } else if (ecefMetres == null) {
            solution.begin(timeNanos, RangeKind.DUAL, Reason.TOO_FEW_SATELLITES);
        } else {
            place.moveTo(ecefMetres);
            protect(timeNanos, null, solution);
        }
    }

    @Override
    public PositionSource source() {
        return PositionSource.AUTONOMOUS;
    }

    @Override
    public Tracker tracker() {
        return tracker;
    }

    @Override
    public AutonomousSolution newSolution() {
        return new AutonomousSolution();
    }

    @Override
    public AutonomousSolution newChannelSolution() {
        return new AutonomousSolution(tracker().channels().capacity());
    }

    @Override
    public Level bestLevel(long timeNanos) {
        return Level.NPA;
    }

    @Override
    public void keep(SavedState state) {
        exclusion.keep(state);
    }

    /** From an epoch's measurements, or with no epoch, as a prediction for {@link #place}. */
    // [impl->req~autonomous.model-choice~1]
    private void protect(long timeNanos, Epoch epoch, AutonomousSolution solution) {
        merit.clear();
        attempt(timeNanos, epoch, RangeKind.DUAL, false, solution);
        if (!(solution.hplMetres() <= GOOD_ENOUGH_METRES)) {
            attempt(timeNanos, epoch, RangeKind.L1, false, solution);
        }
        // [impl->req~autonomous.weak-signals~1]
        if (!solution.hasPosition() && builder.leftOutWeakSignals()) {
            attempt(timeNanos, epoch, RangeKind.L1, true, solution);
        }
    }

    private void attempt(
            long timeNanos, Epoch epoch, RangeKind kind, boolean weakSignalsToo, AutonomousSolution solution) {
        builder.start(timeNanos, kind, weakSignalsToo);
        model.start(timeNanos, kind);
        boolean bounding = model.isBounding() && !weakSignalsToo;
        Status outcome = epoch == null ? exclusion.predict(place, bounding) : exclusion.solve(epoch, bounding);
        if (!isBestSoFar(outcome)) {
            return;
        }
        solution.begin(timeNanos, kind, outcome != Reason.NONE ? outcome : whyNoBound(weakSignalsToo));
        if (outcome == Reason.NONE) {
            solution.takeFix(solver);
        }
        if (!Double.isNaN(exclusion.hplMetres())) {
            solution.takeBound(exclusion.hplMetres(), exclusion.separation());
        }
        solution.setSeparationRatio(exclusion.testRatio());
        solution.takeRanges(ranges);
    }

    private boolean isBestSoFar(Status outcome) {
        if (outcome != Reason.NONE) {
            boolean fault = outcome == AutonomousStatus.FAULT_DETECTED;
            // Of two kinds that fail alike, the one that the chip can give shows what is really lacking.
            double cost = builder.shareOfOtherKind() - ranges.usedCount();
            return merit.improveTo(fault ? Merit.Grade.FAULT : Merit.Grade.NO_POSITION, cost);
        }
        return Double.isNaN(exclusion.hplMetres())
                ? merit.improveTo(Merit.Grade.NO_BOUND, solver.covariance().majorSigmaMetres())
                : merit.improveTo(Merit.Grade.BOUND, exclusion.hplMetres());
    }

    private Status whyNoBound(boolean weakSignalsToo) {
        if (weakSignalsToo) {
            return AutonomousStatus.WEAK_SIGNALS;
        }
        return model.isBounding() ? AutonomousStatus.NO_REDUNDANCY : AutonomousStatus.NO_KLOBUCHAR;
    }
}
