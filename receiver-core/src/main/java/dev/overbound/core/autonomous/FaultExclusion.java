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

    private final RangeBuilder builder;
    private final Ranges<AutonomousRange> ranges;
    private final PositionSolver<AutonomousRange> solver;
    private final SubsetFit subset;
    private final SolutionSeparation separation;
    private final Holds holds;

    /** How many ranges the solver was last given, before it applied the mask. */
    private int offered;

    private double hplMetres;
    private double testRatio;

    FaultExclusion(AutonomousSettings settings, RangeBuilder builder, PositionSolver<AutonomousRange> solver) {
        this.builder = builder;
        ranges = builder.ranges();
        this.solver = solver;
        subset = new SubsetFit(ranges);
        separation = new SolutionSeparation(settings, ranges, builder.capacity(), subset);
        holds = new Holds(settings.get(AutonomousSettings.HOLD_SECONDS));
    }

    /** Bounds the position of a user at this place, if the variances allow. No satellite is held out. */
    Status predict(LocalFrame place, boolean bounding) {
        forgetTest();
        builder.buildVisible(place);
        Reason reason = solver.predict(place.origin());
        if (reason == Reason.NONE && bounding) {
            passes();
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
        Reason solved = solveWithout(epoch, null, Satellite.UNKNOWN);
        if (!bounding || solved != Reason.NONE && offered < LEAST_TO_EXCLUDE) {
            return solved;
        }
        boolean cured;
        if (solved == Reason.NONE) {
            boolean passed = passes();
            testRatio = separation.worstRatio();
            cured = passed || excludes(epoch, null, likeliestSatellite());
        } else {
            cured = excludesGrossFault(epoch);
        }
        // One satellite is tried first: without its whole constellation χ² is always less, whatever the fault.
        if (cured
                || excludes(epoch, Constellation.GALILEO, Satellite.UNKNOWN)
                || excludes(epoch, Constellation.GPS, Satellite.UNKNOWN)) {
            return Reason.NONE;
        }
        hplMetres = Double.NaN;
        solveWithout(epoch, null, Satellite.UNKNOWN);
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
    private Reason solveWithout(Epoch epoch, Constellation constellation, Satellite satellite) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            builder.buildMeasured(epoch);
            for (int i = 0; i < ranges.size(); i++) {
                Satellite own = ranges.get(i).satellite();
                if (isNamed(own, constellation, satellite) || holds.cause(own, epoch.timeNanos()) != null) {
                    ranges.get(i).reject(AutonomousStatus.EXCLUDED);
                }
            }
            offered = ranges.usedCount();
            Reason reason = solver.solve(epoch.timeNanos(), builder.intervalSeconds());
            if (!solver.hasRestartedFilters()) {
                return reason;
            }
        }
        return Reason.NOT_CONVERGED;
    }

    private boolean passes() {
        boolean passed = separation.test();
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

    /** The satellite whose absence leaves the least χ². */
    private Satellite likeliestSatellite() {
        Satellite likeliest = Satellite.UNKNOWN;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ranges.size(); i++) {
            AutonomousRange range = ranges.get(i);
            if (range.isUsed() && subset.fitWithout(null, range.satellite()) && subset.sumOfSquares() < least) {
                least = subset.sumOfSquares();
                likeliest = range.satellite();
            }
        }
        return likeliest;
    }

    /** A range that is out by hundreds of kilometres leaves no position to take subsets from, so each is tried. */
    private boolean excludesGrossFault(Epoch epoch) {
        for (int i = 0; i < ranges.size(); i++) {
            if (excludes(epoch, null, ranges.get(i).satellite())) {
                return true;
            }
        }
        return false;
    }

    /** Tries without a constellation or a satellite, and holds it out if that cures the fault. */
    private boolean excludes(Epoch epoch, Constellation constellation, Satellite satellite) {
        boolean cured =
                solveWithout(epoch, constellation, satellite) == Reason.NONE && passes() && !Double.isNaN(hplMetres);
        for (int i = 0; cured && i < Satellite.COUNT; i++) {
            if (isNamed(Satellite.atIndex(i), constellation, satellite)) {
                holds.hold(Satellite.atIndex(i), SatelliteStatus.EXCLUDED, epoch.timeNanos());
            }
        }
        return cured;
    }

    private static boolean isNamed(Satellite candidate, Constellation constellation, Satellite satellite) {
        return candidate == satellite || candidate.constellation() == constellation;
    }
}
