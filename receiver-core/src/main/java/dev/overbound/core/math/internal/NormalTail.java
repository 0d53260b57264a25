package dev.overbound.core.math.internal;

import dev.overbound.core.math.Elementary;

/** The upper tail Q of the standard normal distribution, and its inverse, with the same bits on every JVM. */
// [impl->req~autonomous.normal-tail~1]
public final strictfp class NormalTail {
    /** Beyond this the tail is too small for a double. */
    private static final double MOST_SIGMAS = 40;

    private static final int HALVINGS = 50;

    /**
     * Q(x) exp(x² / 2) / t as a polynomial in 2 t - 1, highest power first, where t = 4 / (4 + x). It interpolates that
     * function at the Chebyshev points of x from 0 to 40, to within 4 parts in 10¹¹.
     */
    private static final double[] SCALED_TAIL = {
        7.604900706354554e-07,
        -9.849536150634523e-10,
        -7.829535451266785e-06,
        -3.72908095572303e-07,
        5.71075248508608e-05,
        3.330258481459219e-05,
        -0.0004074546382857869,
        -0.0008699159967235368,
        0.001884998963024769,
        0.01509914263351461,
        0.04663046861320639,
        0.09678435026903416,
        0.1519741603907483,
        0.1888212826028214
    };

    private NormalTail() {}

    /** The probability of exceeding so many σ, which must not be negative. NaN gives NaN. */
    public static double beyond(double sigmas) {
        double t = 4 / (4 + sigmas);
        double sum = 0;
        for (double coefficient : SCALED_TAIL) {
            sum = sum * (2 * t - 1) + coefficient;
        }
        return t * sum * Elementary.exp(-0.5 * sigmas * sigmas);
    }

    /** How many σ are exceeded with this probability, which is at most a half. It is slow, and errs upward. */
    public static double sigmasFor(double probability) {
        double low = 0;
        double high = MOST_SIGMAS;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (beyond(middle) <= probability) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
