package dev.overbound.gbas.monitor;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.PositionSolver;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasReason;
import dev.overbound.gbas.status.GbasSatelliteStatus;

/**
 * Looks for satellites without which a solution passes. A tripped monitor is evidence of a fault, which dropping sound
 * satellites could quiet, so for a trip only its chief cause may go. For a poor geometry the search is greedy: each round tries the satellites that weigh most
 * in the vertical, and leaves out the one whose absence gives most margin. So it makes at most depth × (candidates + 1)
 * fits, however many satellites there are, and may miss a subset that exists.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.subset-search~2]
public final strictfp class SubsetSearch {
    private static final int NONE = -1;

    /** With more satellites than this each fit costs more, so fewer are tried and the time does not grow. */
    private static final int USUAL_SATELLITES = 12;

    private final Ranges<GbasRange> ranges;
    private final PositionSolver<GbasRange> solver;
    private final Assessor assessor;
    private final int depth;
    private final int candidates;
    private final int leastSatellites;

    /** By range: the size of its projection when the round began; negative if it is not in use, or has been tried. */
    private final double[] weights;

    /** Of the round's best subset: its worst statistic or bound, over that one's limit. */
    private double bestRatio;

    public SubsetSearch(
            Settings settings, Ranges<GbasRange> ranges, PositionSolver<GbasRange> solver, Assessor assessor) {
        this.ranges = ranges;
        this.solver = solver;
        this.assessor = assessor;
        depth = settings.whole(MonitorSettings.SUBSET_DEPTH);
        candidates = settings.whole(MonitorSettings.SUBSET_CANDIDATES);
        leastSatellites = settings.whole(GbasSettings.LEAST_SATELLITES_D);
        weights = new double[settings.whole(CommonSettings.CHANNELS)];
    }

    /**
     * Starts from a fit that has failed its assessment.
     *
     * @return true with the subset fitted and assessed; or false, and the caller must readmit what was left out
     */
    // [impl->req~gbas.no-quieting~1]
    public boolean find() {
        Status reason = assessor.readings().reason();
        if (!isTrip(reason)) {
            return improveGeometry(depth);
        }
        assessor.onTrip();
        if (reason == GbasReason.CORRECTION_MAGNITUDE || depth == 0 || ranges.usedCount() <= leastSatellites) {
            return false;
        }
        assessor.chiefCause(reason).reject(GbasSatelliteStatus.LEFT_OUT);
        if (!solver.refit() || !solver.passesResidualTest()) {
            return false;
        }
        reason = assessor.assess();
        return reason == Reason.NONE || !isTrip(reason) && improveGeometry(depth - 1);
    }

    private static boolean isTrip(Status reason) {
        return reason == GbasReason.CORRECTION_MAGNITUDE
                || reason == GbasReason.DSIGMA_POSITION
                || reason == GbasReason.REFERENCE_FAULT;
    }

    private boolean improveGeometry(int rounds) {
        for (int round = 0; round < rounds && ranges.usedCount() > leastSatellites; round++) {
            int best = bestToLeaveOut();
            if (best == NONE || bestRatio > 1 && round == rounds - 1) {
                return false;
            }
            ranges.get(best).reject(GbasSatelliteStatus.LEFT_OUT);
            solver.refit();
            // The next round needs only the gains.
            if (bestRatio <= 1 && assessor.assess() == Reason.NONE) {
                return true;
            }
        }
        return false;
    }

    private int bestToLeaveOut() {
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            weights[i] = range.isUsed() ? Math.abs(assessor.levels().vertical().projection(range)) : NONE;
        }
        int best = NONE;
        bestRatio = Double.POSITIVE_INFINITY;
        int used = ranges.usedCount();
        int affordable = Math.max(1, candidates * USUAL_SATELLITES / used);
        for (int trial = Math.min(Math.min(candidates, affordable), used); trial > 0; trial--) {
            int index = takeHeaviest();
            double ratio = ratioWithout(ranges.get(index));
            if (ratio < bestRatio) {
                best = index;
                bestRatio = ratio;
            }
        }
        return best;
    }

    private int takeHeaviest() {
        int heaviest = 0;
        for (int i = 1; i < ranges.size(); i++) {
            if (weights[i] > weights[heaviest]) {
                heaviest = i;
            }
        }
        weights[heaviest] = NONE;
        return heaviest;
    }

    private double ratioWithout(GbasRange range) {
        range.reject(GbasSatelliteStatus.LEFT_OUT);
        double ratio = Double.POSITIVE_INFINITY;
        if (solver.refit() && solver.passesResidualTest()) {
            assessor.assess();
            ratio = assessor.worstRatio();
        }
        range.readmit(GbasSatelliteStatus.LEFT_OUT);
        return ratio;
    }
}
