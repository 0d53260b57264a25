package dev.overbound.gbas.correction;

/**
 * Everything that the broadcast says of one satellite, brought to the time of an epoch. Mutable.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.latest-type-1~1]
public final strictfp class SatelliteCorrections {
    private final Correction slow = new Correction();
    private final Correction earlier = new Correction();
    private final Correction fast = new Correction();
    private final Correction l5 = new Correction();
    private Correction matched = slow;
    private double sigmaDMetres;
    private double decorrelation;
    private double decorrelationD;

    /** For 100 s of smoothing: the latest type 1. */
    public Correction slow() {
        return slow;
    }

    /**
     * The type 1 correction with the Z-count of {@link #fast}. It is {@link #slow} unless a type 11 is missing.
     *
     * @since 0.2.0
     */
    public Correction matched() {
        return matched;
    }

    /** Returns the correction to fill, now that the matched type 1 is not the latest. */
    Correction matchEarlier() {
        matched = earlier;
        return earlier;
    }

    void clear() {
        slow.clear();
        fast.clear();
        l5.clear();
        matched = slow;
    }

    /** For 30 s of smoothing: type 11, with σ_pr_gnd_30. */
    public Correction fast() {
        return fast;
    }

    public Correction l5() {
        return l5;
    }

    /** σ_pr_gnd_D, which bounds the 100 s correction for GAST D. */
    public double sigmaDMetres() {
        return sigmaDMetres;
    }

    void setSigmaD(double metres) {
        sigmaDMetres = metres;
    }

    /** The ephemeris decorrelation parameter, in metres a metre: P_D for GAST D, or else P. */
    public double decorrelation(boolean gastD) {
        return gastD ? decorrelationD : decorrelation;
    }

    public void setDecorrelations(double forGastC, double forGastD) {
        decorrelation = forGastC;
        decorrelationD = forGastD;
    }
}
