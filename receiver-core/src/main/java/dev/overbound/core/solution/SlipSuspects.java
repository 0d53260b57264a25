package dev.overbound.core.solution;

/** Finds which carriers of a fit that has failed may have slipped: one, or else two, or else any. */
// [impl->req~core.slip-among-carriers~2]
final strictfp class SlipSuspects {
    /** A carrier is cleared only if it explains a slip worse than the likeliest, by this share of the squared limit. */
    private static final double MARGIN = 0.1;

    /** Rounding in a gross slip's statistic must not tell apart what the geometry cannot. */
    private static final double ROUNDING = 1e-6;

    // All are by row.
    private final boolean[] suspect;
    private final boolean[] distrusted;

    /** Half of a row's leverage over its redundancy. Two of these add up to at least their residuals' correlation. */
    private final double[] couplings;

    SlipSuspects(int capacity) {
        suspect = new boolean[capacity];
        distrusted = new boolean[capacity];
        couplings = new double[capacity];
    }

    /** The limit is that of the weighted sum of squared residuals. Returns whether one slip explains them. */
    boolean search(LeastSquares fit, double limit) {
        double margin = MARGIN * limit;
        double leastNeeded = fit.sumOfSquares() * (1 - ROUNDING) - limit;
        double leastFall = fit.leastSuspectFall(margin);
        boolean single = false;
        for (int row = 0; row < fit.size(); row++) {
            double fall = fit.knownFall(row);
            couplings[row] = 0.5 / fit.redundancy(row) - 0.5;
            suspect[row] = !(fall < leastFall);
            distrusted[row] = false;
            single |= fall >= leastNeeded;
        }
        if (single) {
            // Two slips can look like one on a third satellite.
            distrustPairs(fit, leastFall);
            return true;
        }

        double largest = 0;
        for (int row = 0; row < fit.size(); row++) {
            suspect[row] = false;
            for (int other = 0; other < row; other++) {
                if (mayFall(fit, row, other, leastNeeded)) {
                    largest = Math.max(largest, fit.fallWithout(row, other));
                }
            }
        }
        if (largest >= leastNeeded) {
            distrustPairs(fit, largest * (1 - ROUNDING) - margin);
        } else {
            for (int row = 0; row < fit.size(); row++) {
                distrusted[row] = true;
            }
        }
        System.arraycopy(distrusted, 0, suspect, 0, fit.size());
        return false;
    }

    /** Marks both of each two rows that are no suspects, and without which the sum would fall this far. */
    private void distrustPairs(LeastSquares fit, double leastFall) {
        for (int row = 0; row < fit.size(); row++) {
            for (int other = 0; other < row; other++) {
                if (mayFall(fit, row, other, leastFall)
                        && !suspect[row]
                        && !suspect[other]
                        && !(fit.fallWithout(row, other) < leastFall)) {
                    distrusted[row] = true;
                    distrusted[other] = true;
                }
            }
        }
    }

    /**
     * False only if the sum cannot fall this far without both rows. Their joint fall is at most the sum of their own over
     * 1 - |ρ|, for residuals of correlation ρ. With many satellites this spares nearly every pair its costly test.
     */
    boolean mayFall(LeastSquares fit, int row, int other, double leastFall) {
        return !(fit.knownFall(row) + fit.knownFall(other)
                        < leastFall * (1 - ROUNDING - couplings[row] - couplings[other])
                && leastFall > 0);
    }

    boolean isSuspect(int row) {
        return suspect[row];
    }

    boolean isDistrusted(int row) {
        return distrusted[row];
    }
}
