package dev.overbound.gbas.integrity.internal;

/** What a satellite's L5 filter holds in one epoch, alone and combined with its L1 filter. Mutable. */
// [impl->req~gbas.ionosphere-free~1]
public final strictfp class L5Filter {
    private final Youth youth = new Youth();
    private double codeMetres;
    private double carrierChangeMetres;
    private double doubtMetres;

    /** For a satellite whose L5 is not fit for use. */
    public void clear() {
        youth.clear();
        setIonosphereFree(Double.NaN, Double.NaN);
    }

    public void setIonosphereFree(double smoothedCode, double carrierChange) {
        codeMetres = smoothedCode;
        carrierChangeMetres = carrierChange;
    }

    public void setIonosphereFreeDoubt(double metres) {
        doubtMetres = metres;
    }

    public Youth youth() {
        return youth;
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
