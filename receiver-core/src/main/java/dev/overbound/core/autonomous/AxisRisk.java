package dev.overbound.core.autonomous;

import dev.overbound.core.math.internal.NormalTail;

/**
 * The probability that the error along one axis exceeds a level with no alert, as a sum of weighted normal tails, one
 * for each hypothesis. The protection level is where that sum meets the allowed risk (Blanch et al. 2012).
 */
// [impl->req~autonomous.protection-level~1]
final strictfp class AxisRisk {
    private static final double TOLERANCE_METRES = 0.05;

    /** Enough to reach the tolerance from far beyond the size of the Earth. */
    private static final int MOST_HALVINGS = 60;

    /** A tail further out than this is not worked out, and counts as if it were here. */
    private static final double FARTHEST_SIGMAS = 9;

    private static final double FARTHEST_TAIL = NormalTail.beyond(FARTHEST_SIGMAS);

    private final double[] weights;
    private final double[] offsetsMetres;
    private final double[] sigmasMetres;
    private int size;

    AxisRisk(int capacity) {
        weights = new double[capacity];
        offsetsMetres = new double[capacity];
        sigmasMetres = new double[capacity];
    }

    void clear() {
        size = 0;
    }

    /** Adds the term weight × Q((level - offset) / σ). */
    void add(double weight, double offsetMetres, double sigmaMetres) {
        weights[size] = weight;
        offsetsMetres[size] = offsetMetres;
        sigmasMetres[size++] = sigmaMetres;
    }

    /** The least level whose risk is within the allowed one, rounded up by at most the tolerance; or NaN. */
    double levelMetres(double allowedRisk) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < size; i++) {
            high = Math.max(high, offsetsMetres[i] + FARTHEST_SIGMAS * sigmasMetres[i]);
        }
        if (!isWithin(allowedRisk, high)) {
            return Double.NaN;
        }
        for (int i = 0; i < MOST_HALVINGS && high - low > TOLERANCE_METRES; i++) {
            double middle = (low + high) / 2;
            if (isWithin(allowedRisk, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean isWithin(double allowedRisk, double levelMetres) {
        double risk = 0;
        for (int i = 0; i < size && risk <= allowedRisk; i++) {
            double marginMetres = levelMetres - offsetsMetres[i];
            if (marginMetres >= FARTHEST_SIGMAS * sigmasMetres[i]) {
                risk += weights[i] * FARTHEST_TAIL;
            } else {
                risk += weights[i] * (marginMetres <= 0 ? 1 : NormalTail.beyond(marginMetres / sigmasMetres[i]));
            }
        }
        return risk <= allowedRisk;
    }
}
