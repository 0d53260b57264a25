package dev.overbound.sbas;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Unit;
import dev.overbound.sbas.internal.l1.L1Range;

/**
 * One satellite's corrections and error budget in the L1 service. Every term is NaN unless the satellite is used.
 *
 * @since 0.2.0
 */
// [impl->req~l1.outputs~1]
public final strictfp class L1SbasSatelliteReport extends SatelliteReport {
    private static final Field UDREI = new Field("udrei", Unit.COUNT);
    private static final Field FAST = new Field("prc_m", Unit.METRES);
    private static final Field DELTA_UDRE = new Field("delta_udre", Unit.NONE);
    private static final Field SIGMA_FLT = new Field("sigma_flt_m", Unit.METRES);
    private static final Field IONOSPHERE = new Field("iono_m", Unit.METRES);
    private static final Field SIGMA_UIRE = new Field("sigma_uire_m", Unit.METRES);
    private static final Field SIGMA_TROPO = new Field("sigma_tropo_m", Unit.METRES);
    private static final Field SIGMA_AIR = new Field("sigma_air_m", Unit.METRES);

    private double udrei;
    private double fastCorrectionMetres;
    private double deltaUdre;
    private double sigmaFltMetres;
    private double ionosphereMetres;
    private double sigmaUireMetres;
    private double sigmaTropoMetres;
    private double sigmaAirMetres;

    L1SbasSatelliteReport() {}

    /** Returns the UDREI, a whole number from 0 to 13. It is NaN unless the satellite is used. */
    public double udrei() {
        return udrei;
    }

    /**
     * Returns the fast correction, carried on to the epoch by the range-rate correction. It is NaN unless the satellite
     * is used.
     */
    public double fastCorrectionMetres() {
        return fastCorrectionMetres;
    }

    /** Returns δ_UDRE, the factor on σ_UDRE from type 27 or 28. It is NaN unless the satellite is used. */
    public double deltaUdre() {
        return deltaUdre;
    }

    /**
     * Returns σ_flt, the bound on the error that the fast and long-term corrections leave. It is NaN unless the
     * satellite is used.
     */
    public double sigmaFltMetres() {
        return sigmaFltMetres;
    }

    /**
     * Returns the slant delay that was taken from the range: the grid's, or en route Klobuchar's. It is NaN unless the
     * satellite is used.
     */
    public double ionosphereMetres() {
        return ionosphereMetres;
    }

    /** Returns σ_UIRE, the bound on the error of that delay. It is NaN unless the satellite is used. */
    public double sigmaUireMetres() {
        return sigmaUireMetres;
    }

    /** Returns σ_tropo, the bound on the troposphere model's error. It is NaN unless the satellite is used. */
    public double sigmaTropoMetres() {
        return sigmaTropoMetres;
    }

    /** Returns σ_air, the bound on noise and multipath. It is NaN unless the satellite is used. */
    public double sigmaAirMetres() {
        return sigmaAirMetres;
    }

    void takeBudget(L1Range range) {
        udrei = range.udrei();
        fastCorrectionMetres = range.fastMetres();
        deltaUdre = range.deltaUdre();
        sigmaFltMetres = range.sigmaFltMetres();
        ionosphereMetres = range.ionosphereMetres();
        sigmaUireMetres = range.sigmaUireMetres();
        sigmaTropoMetres = range.sigmaTropoMetres();
        sigmaAirMetres = range.sigmaAirMetres();
    }

    @Override
    protected void clearServiceFields() {
        udrei = Double.NaN;
        fastCorrectionMetres = Double.NaN;
        deltaUdre = Double.NaN;
        sigmaFltMetres = Double.NaN;
        ionosphereMetres = Double.NaN;
        sigmaUireMetres = Double.NaN;
        sigmaTropoMetres = Double.NaN;
        sigmaAirMetres = Double.NaN;
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        sink.number(UDREI, udrei);
        sink.number(FAST, fastCorrectionMetres);
        sink.number(DELTA_UDRE, deltaUdre);
        sink.number(SIGMA_FLT, sigmaFltMetres);
        sink.number(IONOSPHERE, ionosphereMetres);
        sink.number(SIGMA_UIRE, sigmaUireMetres);
        sink.number(SIGMA_TROPO, sigmaTropoMetres);
        sink.number(SIGMA_AIR, sigmaAirMetres);
    }
}
