package dev.overbound.sbas.integrity;

import dev.overbound.core.solution.Range;
import dev.overbound.sbas.correction.CorrectionBound;

/**
 * A range with the terms of its error budget. They hold only while it is used.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class DfmcRange extends Range {
    private final CorrectionBound bound = new CorrectionBound();
    private double deltaDfre;
    private double sigmaDfcMetres;
    private double sigmaUireMetres;
    private double sigmaTropoMetres;
    private double sigmaAirMetres;

    /** Returns the bound on the range's correction, for the source to fill. */
    public CorrectionBound bound() {
        return bound;
    }

    /** Returns δ_DFRE, the factor that projects the correction's covariance on the line of sight. */
    public double deltaDfre() {
        return deltaDfre;
    }

    /** Returns σ_DFC, the bound on the orbit and clock error. */
    public double sigmaDfcMetres() {
        return sigmaDfcMetres;
    }

    /** Returns σ_UIRE, the bound on the ionospheric error that the combination leaves. */
    public double sigmaUireMetres() {
        return sigmaUireMetres;
    }

    /** Returns σ_tropo, the bound on the troposphere model's error. */
    public double sigmaTropoMetres() {
        return sigmaTropoMetres;
    }

    /** Returns σ_air, the bound on noise and multipath. */
    public double sigmaAirMetres() {
        return sigmaAirMetres;
    }

    /** Adds its correction's σ to these three, and weighs the range by the sum of their squares. */
    // [impl->req~sbas.error-budget~1]
    void budget(double delayMetres, double uireMetres, double tropoMetres, double airMetres) {
        deltaDfre = bound.deltaDfre(lineOfSight());
        sigmaDfcMetres = bound.sigmaMetres(deltaDfre);
        sigmaUireMetres = uireMetres;
        sigmaTropoMetres = tropoMetres;
        sigmaAirMetres = airMetres;
        weigh(
                delayMetres,
                sigmaDfcMetres * sigmaDfcMetres
                        + uireMetres * uireMetres
                        + tropoMetres * tropoMetres
                        + airMetres * airMetres);
    }
}
