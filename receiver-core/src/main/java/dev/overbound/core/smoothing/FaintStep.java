package dev.overbound.core.smoothing;

/**
 * Finds a step of a code that white noise hides in one epoch. After an edge it holds the mean of the next few samples
 * against the mean before; a filter takes in little of a step in that time. Real multipath can move that mean as far,
 * so the limit follows how much the mean has wandered of late.
 */
// [impl->req~core.faint-code-step~1]
final strictfp class FaintStep {
    /** Of the limit for a single epoch, which is 6 σ of the changes. Noise alone makes an edge in one epoch of sixty. */
    private static final double EDGE_SHARE = 0.4;

    /** Of that limit too. No smaller step counts, however still the mean has been. */
    private static final double STEP_SHARE = 0.55;

    /** More samples would gain less on the noise than they lose to the multipath. */
    private static final int SAMPLES_AFTER = 5;

    /** What a running mean keeps of its past with each sample. It then has the noise of a mean of about six. */
    private static final double KEPT_SHARE = 0.7;

    /** 5 σ of the difference of the two means, whose σ is 1.7 times the wander's for white noise and for a drift alike. */
    private static final double WANDERS = 5 * 1.7;

    private static final int LEAST_WANDER_SAMPLES = 30;
    private static final int WANDER_WINDOW_SAMPLES = 128;

    /** The latest sample less the running mean before it. */
    private double strayMetres;

    /** The running mean of that stray, which white noise hardly moves. */
    private double wanderMetres;

    private double meanSquareWander;
    private int wanderSamples;

    // The largest edge that is being looked into, or 0, and the samples since.
    private double edgeMetres;
    private double leastMetres;
    private double sinceEdgeMetres;
    private double sumMetres;
    private int samples;

    void clear() {
        conclude();
        strayMetres = 0;
        wanderMetres = 0;
        wanderSamples = 0;
    }

    /**
     * Takes the code's change since its last sample, and returns a step that this confirms, or 0.
     *
     * @param limitMetres the least change that counts as a step by itself
     */
    double take(double changeMetres, double limitMetres) {
        strayMetres = KEPT_SHARE * strayMetres + changeMetres;
        sinceEdgeMetres = edgeMetres == 0 ? strayMetres : sinceEdgeMetres + changeMetres;
        if (Math.abs(changeMetres) > EDGE_SHARE * limitMetres
                && Math.abs(changeMetres) > Math.abs(edgeMetres)
                && wanderSamples >= LEAST_WANDER_SAMPLES) {
            edgeMetres = changeMetres;
            leastMetres = Math.max(STEP_SHARE * limitMetres, WANDERS * Math.sqrt(meanSquareWander));
            sumMetres = 0;
            samples = 0;
        }
        wanderMetres = KEPT_SHARE * wanderMetres + (1 - KEPT_SHARE) * strayMetres;
        wanderSamples = Math.min(wanderSamples + 1, WANDER_WINDOW_SAMPLES);
        meanSquareWander += (wanderMetres * wanderMetres - meanSquareWander) / wanderSamples;
        if (edgeMetres == 0) {
            return 0;
        }
        sumMetres += sinceEdgeMetres;
        return ++samples < SAMPLES_AFTER ? 0 : conclude();
    }

    /** Decides on the samples since the edge, if there is one. Call it where the samples break off. */
    double conclude() {
        if (edgeMetres == 0) {
            return 0;
        }
        double meanMetres = sumMetres / samples;
        // A storm moves the mean too, but spreads that over all the samples.
        boolean step = edgeMetres / meanMetres >= 0.5 && Math.abs(meanMetres) > leastMetres;
        edgeMetres = 0;
        return step ? meanMetres : 0;
    }
}
