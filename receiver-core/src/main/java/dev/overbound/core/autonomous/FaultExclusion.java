package dev.overbound.core.autonomous;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.SubsetFit;
import dev.overbound.core.status.Holds;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/**
 * Solves, tests and bounds one set of ranges, and excludes a fault if it finds one. An exclusion stands only if the
 * rest pass the test afresh and have a bound of their own, so a wrong choice costs service but never integrity.
 */
// [impl->req~autonomous.exclusion~1]
final strictfp class FaultExclusion {
    /** The share of the risk for a solution with nothing excluded. The candidates for exclusion split the rest. */
    private static final double ALL_IN_VIEW_SHARE = 0.5;

    /** Four for a position, one to test it, and one to leave out. */
    private static final int LEAST_TO_EXCLUDE = 6;

    private static final int MOST_ROUNDS = 3;

    /** Any range's absence lowers χ², so a candidate pays this for each that it leaves out (Akaike's criterion). */
    private static final double CHI_SQUARE_PER_RANGE = 2;

    /** A fault of kilometres moves the fit's geometry and troposphere, so a little of its χ² stays without it. */
    private static final double UNEXPLAINED_SHARE = 0.01;

    private final RangeBuilder builder;
    private final Ranges<AutonomousRange> ranges;
    private final PositionSolver<AutonomousRange> solver;
    private final SubsetFit subset;
    private final SolutionSeparation separation;
    private final Holds holds;
    private final boolean galileoStandsAlone;

    /** How many ranges the solver was last given, before it applied the mask. */
    private int offered;

    private long nowNanos;
    private double hplMetres;
    private double testRatio;

    FaultExclusion(
            AutonomousSettings settings,
            RangeBuilder builder,
            PositionSolver<AutonomousRange> solver,
            SubsetFit subset) {
        this.builder = builder;
        ranges = builder.ranges();
        this.solver = solver;
        this.subset = subset;
        separation = new SolutionSeparation(settings, ranges, builder.capacity(), subset);
        holds = new Holds(settings.get(AutonomousSettings.HOLD_SECONDS));
        galileoStandsAlone =
                FaultPriors.ofGalileo(settings).ofSeveral(1) < settings.get(AutonomousSettings.INTEGRITY_RISK);
    }

    /** Bounds the position of a user at this place, if the variances allow. No satellite is held out. */
    Status predict(LocalFrame place, boolean bounding) {
        forgetTest();
        builder.buildVisible(place);
        Reason reason = solver.predict(place.origin());
        if (reason == Reason.NONE && bounding) {
            bounds(separation.test());
        }
        return reason;
    }

    /**
     * Solves without the satellites that are held, and returns {@link Reason#NONE} if there is a position.
     *
     * @param bounding whether the variances bound the errors; if not, there is neither a test nor a bound
     */
    Status solve(Epoch epoch, boolean bounding) {
        forgetTest();
        nowNanos = epoch.timeNanos();
        Reason solved = solveUnheld(epoch);
        if (!bounding || solved != Reason.NONE && offered < LEAST_TO_EXCLUDE) {
            return solved;
        }
        boolean passed = solved == Reason.NONE && bounds(separation.test());
        if (solved == Reason.NONE) {
            testRatio = separation.worstRatio();
        }
        if (passed || (solved == Reason.NONE ? excludesLikeliest() : excludesGrossFault())) {
            return Reason.NONE;
        }
        hplMetres = Double.NaN;
        leaveOut(null, Satellite.UNKNOWN);
        return solved == Reason.NONE ? AutonomousStatus.FAULT_DETECTED : solved;
    }

    /** NaN if the position has no bound. */
    double hplMetres() {
        return hplMetres;
    }

    /** The largest separation over its threshold, before any exclusion of this epoch. */
    double testRatio() {
        return testRatio;
    }

    SolutionSeparation separation() {
        return separation;
    }

    void keep(SavedState state) {
        holds.keep(state);
    }

    private void forgetTest() {
        hplMetres = Double.NaN;
        testRatio = Double.NaN;
    }

    /** The solver may find a slip and restart a filter, and the ranges are then made again. */
    private Reason solveUnheld(Epoch epoch) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            builder.buildMeasured(epoch);
            leaveOut(null, Satellite.UNKNOWN);
            offered = ranges.usedCount();
            Reason reason = solver.solve(nowNanos, builder.intervalSeconds());
            if (!solver.hasRestartedFilters()) {
                return reason;
            }
        }
        return Reason.NOT_CONVERGED;
    }

    /** Works out the level if the test passed, and returns whether it did. */
    private boolean bounds(boolean passed) {
        hplMetres = passed ? separation.hplMetres(share()) : Double.NaN;
        return passed;
    }

    private double share() {
        int satellites = 0;
        int constellations = 0;
        boolean anyExcluded = false;
        for (int i = 0; i < ranges.size(); i++) {
            AutonomousRange range = ranges.get(i);
            boolean excluded = range.status() == AutonomousStatus.EXCLUDED;
            if (excluded || range.isUsed()) {
                satellites++;
                constellations |= 1 << range.satellite().constellation().ordinal();
                anyExcluded |= excluded;
            }
        }
        return anyExcluded
                ? (1 - ALL_IN_VIEW_SHARE) / (satellites + Integer.bitCount(constellations))
                : ALL_IN_VIEW_SHARE;
    }

    /** Tries the likeliest satellite and the likelier constellation, the better explanation of the residuals first. */
    private boolean excludesLikeliest() {
        Constellation constellation = likelierConstellation();
        double constellationCost = costWithout(constellation);
        subset.fitWithout(null);
        Satellite satellite = subset.likeliestFault();
        double satelliteCost =
                subset.leastSumOfSquares() - UNEXPLAINED_SHARE * subset.sumOfSquares() + CHI_SQUARE_PER_RANGE;
        return constellationCost < satelliteCost
                ? excludes(constellation, Satellite.UNKNOWN) || excludes(null, satellite)
                : excludes(null, satellite) || excludes(constellation, Satellite.UNKNOWN);
    }

    /** GPS is a candidate only where the settings trust Galileo enough for it to have a bound by itself. */
    private Constellation likelierConstellation() {
        return galileoStandsAlone && costWithout(Constellation.GPS) < costWithout(Constellation.GALILEO)
                ? Constellation.GPS
                : Constellation.GALILEO;
    }

    private double costWithout(Constellation constellation) {
        return subset.fitWithout(constellation)
                ? subset.sumOfSquares() + CHI_SQUARE_PER_RANGE * (ranges.usedCount() - subset.size())
                : Double.POSITIVE_INFINITY;
    }

    /** A range that is out by hundreds of kilometres leaves no position, and so no residuals to go by. */
    private boolean excludesGrossFault() {
        return excludes(null, subset.grossFault())
                || excludes(Constellation.GALILEO, Satellite.UNKNOWN)
                || galileoStandsAlone && excludes(Constellation.GPS, Satellite.UNKNOWN);
    }

    /** Tries without a constellation or a satellite, and holds it out if that cures the fault. */
    private boolean excludes(Constellation constellation, Satellite satellite) {
        boolean cured = leaveOut(constellation, satellite)
                && solver.relocate() == Reason.NONE
                && bounds(separation.testUntilDetection())
                && !Double.isNaN(hplMetres);
        for (int i = 0; cured && i < Satellite.COUNT; i++) {
            if (isNamed(Satellite.atIndex(i), constellation, satellite)) {
                holds.hold(Satellite.atIndex(i), SatelliteStatus.EXCLUDED, nowNanos);
            }
        }
        return cured;
    }

    /** Leaves out those that are held and those that are named, and no others. Returns whether naming them took any. */
    private boolean leaveOut(Constellation constellation, Satellite satellite) {
        boolean any = false;
        for (int i = 0; i < ranges.size(); i++) {
            AutonomousRange range = ranges.get(i);
            range.readmit(AutonomousStatus.EXCLUDED);
            if (holds.cause(range.satellite(), nowNanos) != null) {
                range.reject(AutonomousStatus.EXCLUDED);
            } else if (isNamed(range.satellite(), constellation, satellite)) {
                any |= !range.isRejected();
                range.reject(AutonomousStatus.EXCLUDED);
            }
        }
        return any;
    }

    private static boolean isNamed(Satellite candidate, Constellation constellation, Satellite satellite) {
        return candidate == satellite || candidate.constellation() == constellation;
    }
}
