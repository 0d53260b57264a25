package dev.overbound.gbas.integrity.internal;

/** How one filter differs from a converged one in this epoch. Mutable. */
// [impl->req~gbas.young-filter~1]
public final strictfp class Youth {
    private double sigmaFactor = 1;
    private double missingLagSeconds;

    /** For a filter that has converged. */
    public void clear() {
        sigmaFactor = 1;
        missingLagSeconds = 0;
    }

    public void set(double varianceFactor, double lagSeconds) {
        sigmaFactor = Math.sqrt(varianceFactor);
        missingLagSeconds = lagSeconds;
    }

    /** What multiplies the σ of the code's noise. */
    public double sigmaFactor() {
        return sigmaFactor;
    }

    /** How many seconds of divergence the filter still lacks of a converged one's lag. */
    public double missingLagSeconds() {
        return missingLagSeconds;
    }
}
