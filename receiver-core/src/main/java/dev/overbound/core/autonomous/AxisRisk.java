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

    /** A tail further out than this counts as if it were here. */
    private static final int FARTHEST_SIGMAS = 9;

    /** A term that is surely less than this share of the allowed risk counts by its tail at the whole σ before. */
    private static final double NEGLIGIBLE_SHARE = 1e-7;

    private final double[] wholeTails = new double[FARTHEST_SIGMAS + 1];
    private final double[] weights;
    private final double[] biasesMetres;
    private final double[] separationSigmasMetres;
    private final double[] sigmasMetres;
    private int size;

    AxisRisk(int capacity) {
        weights = new double[capacity];
        biasesMetres = new double[capacity];
        separationSigmasMetres = new double[capacity];
        sigmasMetres = new double[capacity];
        for (int i = 0; i < wholeTails.length; i++) {
            wholeTails[i] = NormalTail.beyond(i);
        }
    }

    void clear() {
        size = 0;
    }

    /** Adds the term weight × Q((level - threshold - bias) / σ), whose threshold is K times the separation's σ. */
    void add(double weight, double biasMetres, double separationSigmaMetres, double sigmaMetres) {
        weights[size] = weight;
        biasesMetres[size] = biasMetres;
        separationSigmasMetres[size] = separationSigmaMetres;
        sigmasMetres[size++] = sigmaMetres;
    }

    /** The least level whose risk is within the allowed one for this K, rounded up by at most the tolerance; or NaN. */
    double levelMetres(double allowedRisk, double multiplier) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < size; i++) {
            double offsetMetres = biasesMetres[i] + multiplier * separationSigmasMetres[i];
            high = Math.max(high, offsetMetres + (FARTHEST_SIGMAS + 1) * sigmasMetres[i]);
        }
        if (!isWithin(allowedRisk, multiplier, high)) {
            return Double.NaN;
        }
        for (int i = 0; i < MOST_HALVINGS && high - low > TOLERANCE_METRES; i++) {
            double middle = (low + high) / 2;
            if (isWithin(allowedRisk, multiplier, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean isWithin(double allowedRisk, double multiplier, double levelMetres) {
        double negligible = NEGLIGIBLE_SHARE * allowedRisk;
        double risk = 0;
        for (int i = 0; i < size && risk <= allowedRisk; i++) {
            double sigmas = (levelMetres - biasesMetres[i] - multiplier * separationSigmasMetres[i]) / sigmasMetres[i];
            if (!(sigmas > 0)) {
                risk += weights[i];
            } else {
                double most = weights[i] * wholeTails[sigmas < FARTHEST_SIGMAS ? (int) sigmas : FARTHEST_SIGMAS];
                risk += most < negligible || sigmas >= FARTHEST_SIGMAS ? most : weights[i] * NormalTail.beyond(sigmas);
            }
        }
        return risk <= allowedRisk;
    }
}
