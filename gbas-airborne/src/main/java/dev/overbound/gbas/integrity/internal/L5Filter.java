package dev.overbound.gbas.integrity.internal;

/** What a satellite's L5 filter holds in one epoch, alone and combined with its L1 filter. Mutable. */
public final strictfp class L5Filter {
    private double noiseFactor;
    private double missingLagSeconds;
    private double codeMetres;
    private double carrierChangeMetres;
    private double doubtMetres;

    /** For a satellite whose L5 is not fit for use. */
    public void clear() {
        setYouth(1, 0);
        setIonosphereFree(Double.NaN, Double.NaN, 0);
    }

    public void setYouth(double varianceFactor, double lagSeconds) {
        noiseFactor = varianceFactor;
        missingLagSeconds = lagSeconds;
    }

    public void setIonosphereFree(double smoothedCode, double carrierChange, double doubt) {
        codeMetres = smoothedCode;
        carrierChangeMetres = carrierChange;
        doubtMetres = doubt;
    }

    /** What multiplies the variance of the L5 code's noise, while the filter is young. */
    public double noiseFactor() {
        return noiseFactor;
    }

    /** How many seconds of divergence the filter still lacks of a converged one's lag. */
    public double missingLagSeconds() {
        return missingLagSeconds;
    }

    /** The ionosphere-free combination of the two smoothed codes, with no correction. */
    public double ionosphereFreeCodeMetres() {
        return codeMetres;
    }

    /** The change of the same combination of the carriers since the last epoch; NaN if either was broken. */
    public double ionosphereFreeCarrierChangeMetres() {
        return carrierChangeMetres;
    }

    /** The most that steps of the codes and hidden slips may add to that code. */
    public double ionosphereFreeDoubtMetres() {
        return doubtMetres;
    }
}
