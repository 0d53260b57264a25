package dev.overbound.verification.uire;

import dev.overbound.hil.output.Decimals;
import org.hipparchus.distribution.continuous.BetaDistribution;

/** The share of independent trials that had some outcome, with Clopper and Pearson's exact 95 % interval. */
record Share(long count, long trials) {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-12;

    double value() {
        return (double) count / trials;
    }

    double least() {
        return count == 0 ? 0 : quantile(count, trials - count + 1, TAIL);
    }

    double most() {
        return count == trials ? 1 : quantile(count + 1, trials - count, 1 - TAIL);
    }

    private static double quantile(long alpha, long beta, double probability) {
        return new BetaDistribution(alpha, beta, ACCURACY).inverseCumulativeProbability(probability);
    }

    /** As in "0.12 % (0.078 to 0.18)". */
    @Override
    public String toString() {
        return percent(value()) + " % (" + percent(least()) + " to " + percent(most()) + ")";
    }

    private static String percent(double share) {
        return Decimals.significant(100 * share, 2);
    }
}
