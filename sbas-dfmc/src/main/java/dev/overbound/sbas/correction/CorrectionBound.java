package dev.overbound.sbas.correction;

import dev.overbound.core.math.Vector3;

/**
 * The bound on the orbit and clock error that one correction leaves, at one epoch. Mutable and reused.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class CorrectionBound {
    private Correction correction;
    private DegradationParameters degradation;
    private int dfrei;
    private double epsilonCorrMetres;
    private double epsilonEnRouteMetres;

    void set(
            Correction held,
            DegradationParameters parameters,
            int indicator,
            double ageingMetres,
            double enRouteMetres) {
        correction = held;
        degradation = parameters;
        dfrei = indicator;
        epsilonCorrMetres = ageingMetres;
        epsilonEnRouteMetres = enRouteMetres;
    }

    /** Returns the DFREI, with any bump. */
    public int dfrei() {
        return dfrei;
    }

    /** Returns ε_corr, the allowance for the correction's age. */
    public double epsilonCorrMetres() {
        return epsilonCorrMetres;
    }

    /** Returns δ_DFRE along an ECEF unit vector from the user to the satellite. */
    public double deltaDfre(Vector3 lineOfSight) {
        return correction.factorAlong(lineOfSight, degradation.covarianceAllowance());
    }

    /** Returns σ_DFC. The form for selector 1 is model-recalled. */
    // [impl->req~sbas.sigma-dfc~1]
    public double sigmaMetres(double deltaDfre) {
        double sigmaDfre = degradation.sigmaMetres(dfrei);
        if (degradation.addsPlainly()) {
            return (sigmaDfre + epsilonCorrMetres + epsilonEnRouteMetres) * deltaDfre;
        }
        double projected = sigmaDfre * deltaDfre;
        return Math.sqrt(projected * projected
                + epsilonCorrMetres * epsilonCorrMetres
                + epsilonEnRouteMetres * epsilonEnRouteMetres);
    }
}
