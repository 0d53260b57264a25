package dev.overbound.core.smoothing;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Elementary;

/**
 * Finds a step of the receiver's clock that shows in only its codes, or only its carriers. Giving every carrier the
 * step that most satellites show keeps the filters running; a satellite that disagrees is then seen to have stepped.
 * What all ranges share goes into the solved clock, so an error in the estimate moves no position.
 */
// [impl->req~core.clock-step~2]
final strictfp class ClockStepVote {
    private static final double MILLISECOND_METRES = Wgs84.LIGHT_METRES_PER_SECOND / 1000;

    /** A smaller step restarts nothing, and the filters take it in alike. A storm may add the rate. */
    private static final double LEAST_METRES = 1;

    private static final double STORM_METRES_PER_SECOND = 0.1;

    /** How far noise and a storm may put a vote from the step. */
    private static final double SCATTER_METRES = 20;

    /** Fewer satellites cannot tell a clock from their own faults, unless it steps by whole milliseconds. */
    private static final int LEAST_AGREEING = 3;

    private final double[] sortedMetres;
    private int voters;
    private int stepped;
    private double leastMetres;

    ClockStepVote(int capacity) {
        sortedMetres = new double[capacity];
    }

    void start(double intervalSeconds) {
        voters = 0;
        stepped = 0;
        leastMetres = LEAST_METRES + STORM_METRES_PER_SECOND * intervalSeconds;
    }

    /** Takes one satellite's change of code minus carrier. NaN abstains. */
    void add(double changeMetres) {
        if (Elementary.isFinite(changeMetres)) {
            sortedMetres[voters++] = changeMetres;
            stepped += Math.abs(changeMetres) > leastMetres ? 1 : 0;
        }
    }

    /** The step that a majority shows, or 0. */
    double stepMetres() {
        if (2 * stepped <= voters) {
            return 0;
        }
        sort();
        // A majority that agrees has the median among it.
        double medianMetres = sortedMetres[voters / 2];
        double scatterMetres = Math.min(SCATTER_METRES, Math.abs(medianMetres) / 2);
        int agreeing = 0;
        for (int i = 0; i < voters; i++) {
            agreeing += Math.abs(sortedMetres[i] - medianMetres) <= scatterMetres ? 1 : 0;
        }
        if (2 * agreeing <= voters) {
            return 0;
        }
        double wholeMetres = Elementary.nearestWhole(medianMetres / MILLISECOND_METRES) * MILLISECOND_METRES;
        if (Math.abs(medianMetres - wholeMetres) <= leastMetres) {
            return wholeMetres;
        }
        return agreeing >= LEAST_AGREEING ? medianMetres : wholeMetres;
    }

    private void sort() {
        for (int i = 1; i < voters; i++) {
            double value = sortedMetres[i];
            int place = i;
            for (; place > 0 && sortedMetres[place - 1] > value; place--) {
                sortedMetres[place] = sortedMetres[place - 1];
            }
            sortedMetres[place] = value;
        }
    }
}
