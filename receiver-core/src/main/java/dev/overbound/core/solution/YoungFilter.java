package dev.overbound.core.solution;

import dev.overbound.core.math.Elementary;

/**
 * How a 100 s filter that has smoothed for t seconds differs from one that has converged, for which the error models
 * hold. Until 100 s it is a plain mean, and after that the difference fades. Both are derived here.
 */
// [impl->req~core.young-filter~1]
final strictfp class YoungFilter {
    private static final double SMOOTHING_SECONDS = 100;

    private YoungFilter() {}

    /** The ratio of their variances for white noise, which gains most from smoothing and so is the worst case. */
    static double noiseFactor(double seconds) {
        return seconds <= SMOOTHING_SECONDS
                ? 2 * SMOOTHING_SECONDS / seconds
                : 1 + Elementary.exp(-2 * (seconds - SMOOTHING_SECONDS) / SMOOTHING_SECONDS);
    }

    /** A converged filter lags a steady divergence by its time constant, and a mean by half its length. */
    static double missingLagSeconds(double seconds) {
        return seconds <= SMOOTHING_SECONDS
                ? SMOOTHING_SECONDS - seconds / 2
                : SMOOTHING_SECONDS / 2 * Elementary.exp(-(seconds - SMOOTHING_SECONDS) / SMOOTHING_SECONDS);
    }
}
