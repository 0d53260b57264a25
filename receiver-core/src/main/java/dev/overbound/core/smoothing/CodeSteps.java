package dev.overbound.core.smoothing;

/**
 * The steps that one signal's code has taken. A new start of the filter mends a slip of the carrier, but it takes a
 * step of the code in at its full size. So the steps are added up, for the bound to cover, until one takes the others
 * back or the other satellites show the range to be sound.
 */
// [impl->req~core.code-step~1]
final strictfp class CodeSteps {
    private static final double FLOOR_METRES = 1;

    /** A storm moves code and carrier apart at twice the rate of its delay, which is 1.8 times as much on L5. */
    private static final double STORM_METRES_PER_SECOND = 0.1;

    private static final double STEP_SIGMAS = 6;

    /** With fewer samples the noise is not known, and only what restarts the filter counts as a step. */
    private static final int LEAST_SAMPLES = 8;

    private static final int WINDOW_SAMPLES = 32;

    /** Over a gap the multipath wanders, but to no more than this many times the variance of one interval. */
    private static final double MOST_GAP_VARIANCE = 9;

    /** Samples that are further apart differ more by their multipath than by their noise. */
    private static final double LONGEST_AVERAGED_SECONDS = 2;

    private final FaintStep faint = new FaintStep();
    private double meanSquareChange;
    private int samples;
    private double changeMetres;
    private double limitMetres;
    private double earlierMetres;
    private double presentMetres;
    private long lastStepNanos;
    private boolean averaged;

    // The code's own change in this epoch, and that epoch's time.
    private double ownChangeMetres;
    private long explainedNanos;

    void clear() {
        faint.clear();
        averaged = false;
        samples = 0;
        meanSquareChange = 0;
        earlierMetres = 0;
        presentMetres = 0;
        changeMetres = Double.NaN;
    }

    /** Closes the epoch before, after which its step can no longer be explained. */
    void nextEpoch() {
        double faintMetres = averaged && !steppedNow() ? faint.take(ownChangeMetres, limitMetres) : faint.conclude();
        lastStepNanos = faintMetres == 0 ? lastStepNanos : explainedNanos;
        earlierMetres = metres() + faintMetres;
        presentMetres = 0;
        averaged = false;
        changeMetres = Double.NaN;
    }

    /**
     * Takes the change of code minus carrier since the signal's last sample.
     *
     * @param gapRatio that time over the usual interval
     * @param restartMetres the least step that restarts the filter
     */
    void take(double change, double spanSeconds, double gapRatio, double restartMetres) {
        double growth = gapRatio <= 1 ? 1 : Math.min(gapRatio, MOST_GAP_VARIANCE);
        double floorMetres =
                samples < LEAST_SAMPLES ? restartMetres : FLOOR_METRES + STORM_METRES_PER_SECOND * spanSeconds;
        changeMetres = change;
        averaged = spanSeconds <= LONGEST_AVERAGED_SECONDS;
        double noiseMetres = STEP_SIGMAS * Math.sqrt(growth * meanSquareChange);
        limitMetres = noiseMetres < floorMetres ? floorMetres : noiseMetres;
        // A step counts as no more than the limit, so that it does not hide the next, while a rise of the noise is
        // followed.
        double counted = isStep() ? limitMetres / 2 : change;
        samples = Math.min(samples + 1, WINDOW_SAMPLES);
        meanSquareChange += (counted * counted / growth - meanSquareChange) / samples;
    }

    /** In this epoch; NaN if the carrier was not kept since the last sample. */
    double changeMetres() {
        return changeMetres;
    }

    /** Whether code and carrier parted in this epoch by more than the noise. */
    boolean isStep() {
        return Math.abs(changeMetres) > limitMetres;
    }

    /** Takes what is known of the carrier's own jump in this epoch. The rest of the change is the code's. */
    void explain(double carrierJumpMetres, long timeNanos) {
        ownChangeMetres = changeMetres + carrierJumpMetres;
        explainedNanos = timeNanos;
        averaged = averaged && !Double.isNaN(ownChangeMetres);
        presentMetres = Math.abs(ownChangeMetres) > limitMetres ? ownChangeMetres : 0;
        lastStepNanos = presentMetres == 0 ? lastStepNanos : timeNanos;
    }

    boolean steppedNow() {
        return presentMetres != 0;
    }

    long lastStepNanos() {
        return lastStepNanos;
    }

    /** By how much the code is now off, against the time before its first step. */
    double metres() {
        double sum = earlierMetres + presentMetres;
        return presentMetres != 0 && Math.abs(sum) <= limitMetres ? 0 : sum;
    }

    void dismiss() {
        earlierMetres = 0;
        presentMetres = 0;
    }
}
