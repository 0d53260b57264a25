package dev.overbound.core.smoothing;

/**
 * The largest slip that may be in one satellite's filters although no test has found it. The other carriers check a
 * satellite only as far as the geometry lets them, and with four not at all. A slip fades from a filter with its time
 * constant, and so does this.
 */
// [impl->req~core.hidden-slip~1]
final strictfp class HiddenSlip {
    /** That of the slowest filter. */
    private static final double FADE_SECONDS = 100;

    private double earlierMetres;
    private double ceilingMetres;
    private double keptShare;
    private double metres;
    /** What the other carriers would have found in this epoch; NaN until they are asked. */
    private double detectableMetres = Double.NaN;

    /** For filters that start again. */
    void clear() {
        earlierMetres = 0;
        ceilingMetres = 0;
        metres = 0;
    }

    /** Starts an epoch in which the satellite's own tests would have found a slip of more than the ceiling. */
    void nextEpoch(double intervalSeconds, double newCeilingMetres) {
        double closedMetres =
                Double.isNaN(detectableMetres) ? Math.max(earlierMetres, ceilingMetres * keptShare) : metres;
        keptShare = Math.max(0, 1 - intervalSeconds / FADE_SECONDS);
        earlierMetres = closedMetres * keptShare;
        metres = earlierMetres;
        ceilingMetres = newCeilingMetres;
        detectableMetres = Double.NaN;
    }

    /** Takes one solver's check. The best of an epoch's checks counts, unless one says that none can be trusted. */
    void check(double checkMetres, boolean distrusted) {
        if (distrusted) {
            earlierMetres = Math.max(earlierMetres, ceilingMetres * keptShare);
        }
        double found = checkMetres <= ceilingMetres ? checkMetres : ceilingMetres;
        detectableMetres = detectableMetres <= found ? detectableMetres : found;
        metres = Math.max(earlierMetres, detectableMetres * keptShare);
    }

    /** Until this epoch has been checked, it is what the earlier ones left. */
    double metres() {
        return metres;
    }
}
