package dev.overbound.gbas.correction;

/**
 * Everything that the broadcast says of one satellite, brought to the time of an epoch. Mutable.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class SatelliteCorrections {
    private final Correction slow = new Correction();
    private final Correction fast = new Correction();
    private final Correction l5 = new Correction();
    private double sigmaDMetres;
    private double decorrelation;
    private double decorrelationD;

    /** For 100 s of smoothing: type 1. */
    public Correction slow() {
        return slow;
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
