package dev.overbound.core.smoothing;

/** The recent mean of a quantity that should be steady, and how far its samples have strayed from that mean. */
final strictfp class RunningLevel {
    /** Long enough to know the noise within a sixth, and short enough to follow a setting satellite. */
    private static final int WINDOW_SAMPLES = 32;

    private double mean;
    private double meanSquareStray;
    private int samples;

    void restart() {
        samples = 0;
    }

    boolean isEmpty() {
        return samples == 0;
    }

    /** Whether a sample is further from the mean than both the floor and that many times the usual stray. */
    // [impl->req~core.slip-single-frequency~1]
    // [impl->req~core.slip-dual-frequency~1]
    boolean isStep(double sample, double floor, double sigmas) {
        double stray = sample - mean;
        return !(Math.abs(stray) <= floor || stray * stray <= sigmas * sigmas * meanSquareStray);
    }

    /** Whether a sample is short of a step of this size by that many times the usual stray. */
    boolean rulesOutStep(double sample, double size, double sigmas) {
        return Math.abs(sample - mean) + sigmas * Math.sqrt(meanSquareStray) <= size;
    }

    void add(double sample) {
        if (samples == 0) {
            mean = sample;
            meanSquareStray = 0;
        }
        double weight = samples < WINDOW_SAMPLES ? 1.0 / ++samples : 1.0 / WINDOW_SAMPLES;
        double stray = sample - mean;
        mean += weight * stray;
        meanSquareStray += weight * (stray * stray - meanSquareStray);
    }
}
