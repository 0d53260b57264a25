package dev.overbound.core.solution;

import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/** The χ² test on the weighted residuals, and the search for the range that made it fail. */
// [impl->req~core.residual-test~1]
final strictfp class ResidualTest {
    /** Stands for a row when more than one is suspect. */
    static final int SEVERAL = -1;

    /** 2 ln 1000: a range is cleared only if a fault on it is a thousand times less likely than on the likeliest. */
    private static final double SUSPECT_MARGIN = 13.8155;

    /** By degrees of freedom. */
    private final double[] thresholds;

    private final boolean[] suspects;
    private double statistic = Double.NaN;
    private double threshold = Double.NaN;

    private long epochNanos = GpsTime.NEVER;
    // Of the epoch's first test that failed; NaN if none has.
    private double trippedStatistic = Double.NaN;
    private double trippedThreshold = Double.NaN;

    ResidualTest(int capacity, double falseAlertProbability) {
        thresholds = new double[capacity];
        suspects = new boolean[capacity];
        for (int degrees = 1; degrees < capacity; degrees++) {
            thresholds[degrees] = ChiSquare.threshold(degrees, falseAlertProbability);
        }
    }

    /** Hands each used range its residual from the fit, and sums them up. */
    void take(Ranges<?> ranges, LeastSquares fit) {
        double sum = 0;
        int row = 0;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.isUsed()) {
                double residualMetres = fit.residual(row++);
                range.setResidual(residualMetres);
                sum += residualMetres * residualMetres / range.variance();
            } else {
                range.forgetFit();
            }
        }
        if (fit.degreesOfFreedom() > 0) {
            set(sum, thresholds[fit.degreesOfFreedom()]);
        } else {
            skip();
        }
    }

    void set(double sum, double limit) {
        statistic = sum;
        threshold = limit;
    }

    void skip() {
        set(Double.NaN, Double.NaN);
    }

    /** A service may solve one epoch several times, and a trip in any of them is kept. */
    void startEpoch(long timeNanos) {
        if (timeNanos != epochNanos) {
            trippedThreshold = Double.NaN;
        }
        epochNanos = timeNanos;
    }

    // [impl->req~core.tripped-statistic~1]
    void noteTrip() {
        if (Double.isNaN(trippedThreshold)) {
            trippedStatistic = statistic;
            trippedThreshold = threshold;
        }
    }

    double shownStatistic() {
        return Double.isNaN(trippedThreshold) ? statistic : trippedStatistic;
    }

    double shownThreshold() {
        return Double.isNaN(trippedThreshold) ? threshold : trippedThreshold;
    }

    double statistic() {
        return statistic;
    }

    double threshold() {
        return threshold;
    }

    boolean passes() {
        return Double.isNaN(threshold) || statistic <= threshold;
    }

    /**
     * Rejects the range whose absence would lower the statistic most, and any other that explains it nearly as well.
     * Returns the suspect's row in the fit, or {@link #SEVERAL}.
     */
    // [impl->req~core.exclusion~1]
    int rejectSuspects(Ranges<?> ranges, LeastSquares fit) {
        double cleared = fit.leastSuspectFall(SUSPECT_MARGIN);
        int row = 0;
        int suspected = 0;
        int suspectRow = SEVERAL;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            suspects[i] = range.isUsed() && !(fit.knownFall(row++) < cleared);
            if (suspects[i]) {
                range.reject(SatelliteStatus.EXCLUDED);
                suspectRow = suspected++ == 0 ? row - 1 : SEVERAL;
            }
        }
        return suspectRow;
    }

    boolean wasSuspect(int index) {
        return suspects[index];
    }

    /** Whether a fit would still fail if each of its values were wrong by up to this much. */
    // [impl->req~core.exclusion~1]
    boolean mustFail(LeastSquares fit, double doubtMetres) {
        return fit.degreesOfFreedom() > 0
                && mustExceed(fit.sumOfSquares(), thresholds[fit.degreesOfFreedom()], fit, doubtMetres);
    }

    /** The same for the fit that has just failed, less its suspect. With that row the threshold is only higher. */
    boolean mustFailWithout(LeastSquares fit, int row, double doubtMetres) {
        return mustExceed(statistic - fit.knownFall(row), threshold, fit, doubtMetres);
    }

    private static boolean mustExceed(double sum, double limit, LeastSquares fit, double doubtMetres) {
        return Math.sqrt(sum) - doubtMetres * Math.sqrt(fit.totalWeight()) > Math.sqrt(limit);
    }
}
