package dev.overbound.core.smoothing;

import dev.overbound.core.setting.Require;

/**
 * Smooths a code with a carrier (Hatch 1982). The nth sample has the weight max(Δt / τ, 1 / n), at any input rate. It
 * averages code minus carrier, which is the usual recursion with less rounding. Not thread-safe.
 */
// [impl->req~core.hatch~1]
public final strictfp class HatchFilter {
    private final double perSecond;
    private double codeMinusCarrierMetres;
    private int samples;
    private double smoothedSeconds;
    private double lastWeight;
    private double biasMetres;

    /**
     * Makes an empty filter with the time constant τ.
     *
     * @throws IllegalArgumentException if that is not above zero
     */
    public HatchFilter(double timeConstantSeconds) {
        Require.that(timeConstantSeconds > 0, "a smoothing time constant must be above zero");
        perSecond = 1 / timeConstantSeconds;
    }

    /** Forgets the past, as it must after the carrier has slipped. */
    public void restart() {
        samples = 0;
        smoothedSeconds = 0;
        biasMetres = 0;
    }

    /** Takes a sample, {@code intervalSeconds} after the one before, and returns the smoothed code. */
    public double update(double intervalSeconds, double codeMetres, double carrierMetres) {
        double sample = codeMetres - carrierMetres;
        double weight = intervalSeconds * perSecond;
        if (samples == 0) {
            codeMinusCarrierMetres = sample;
        }
        // The count stops where it no longer matters, so that it never wraps.
        samples = Math.min(samples + 1, Integer.MAX_VALUE - 1);
        double evenWeight = 1.0 / samples;
        lastWeight = weight > 1 ? 1 : weight < evenWeight ? evenWeight : weight;
        codeMinusCarrierMetres += lastWeight * (sample - codeMinusCarrierMetres);
        return carrierMetres + codeMinusCarrierMetres;
    }

    /** Counts a sample that stands for so long. One stands for a second at most, since noise falls with their number. */
    void count(double seconds) {
        smoothedSeconds += seconds > 1 ? 1 : seconds;
    }

    /** Takes what the last sample's code was off by. A second call for the same sample does nothing. */
    void takeBias(double metres) {
        biasMetres += lastWeight * (metres - biasMetres);
        lastWeight = 0;
    }

    /** What the filter holds of its samples' biases. It outlasts them, fading with the time constant. */
    double biasMetres() {
        return biasMetres;
    }

    void dismissBias() {
        biasMetres = 0;
    }

    /** What has been counted since the last restart. */
    double smoothedSeconds() {
        return smoothedSeconds;
    }
}
