package dev.overbound.sbas;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Unit;
import dev.overbound.sbas.integrity.DfmcRange;

/** One satellite's error budget. Every term is NaN unless the satellite is used. */
// [impl->req~sbas.outputs~1]
public final strictfp class DfmcSatelliteReport extends SatelliteReport {
    private static final Field SIGMA_TROPO = new Field("sigma_tropo_m", Unit.METRES);
    private static final Field SIGMA_AIR = new Field("sigma_air_m", Unit.METRES);
    private static final Field DFREI = new Field("dfrei", Unit.COUNT);
    private static final Field DELTA_DFRE = new Field("delta_dfre", Unit.NONE);
    private static final Field EPSILON_CORR = new Field("eps_corr_m", Unit.METRES);
    private static final Field SIGMA_DFC = new Field("sigma_dfc_m", Unit.METRES);
    private static final Field SIGMA_UIRE = new Field("sigma_uire_m", Unit.METRES);

    private double sigmaTropoMetres;
    private double sigmaAirMetres;
    private double dfrei;
    private double deltaDfre;
    private double epsilonCorrMetres;
    private double sigmaDfcMetres;
    private double sigmaUireMetres;

    DfmcSatelliteReport() {}

    /** Returns σ_tropo, the bound on the troposphere model's error. It is NaN unless the satellite is used. */
    public double sigmaTropoMetres() {
        return sigmaTropoMetres;
    }

    /** Returns σ_air, the bound on noise and multipath. It is NaN unless the satellite is used. */
    public double sigmaAirMetres() {
        return sigmaAirMetres;
    }

    /** Returns the DFREI, a whole number from 0 to 14, with any bump. It is NaN unless the satellite is used. */
    public double dfrei() {
        return dfrei;
    }

    /**
     * Returns δ_DFRE, the factor that projects the correction's covariance on the line of sight. It is NaN unless the
     * satellite is used.
     */
    public double deltaDfre() {
        return deltaDfre;
    }

    /** Returns ε_corr, the allowance for the correction's age. It is NaN unless the satellite is used. */
    public double epsilonCorrMetres() {
        return epsilonCorrMetres;
    }

    /**
     * Returns σ_DFC, the bound on the orbit and clock error that the correction leaves. It is NaN unless the satellite
     * is used.
     */
    public double sigmaDfcMetres() {
        return sigmaDfcMetres;
    }

    /**
     * Returns σ_UIRE, the bound on the ionospheric error that the two frequencies leave. It is NaN unless the satellite
     * is used.
     */
    public double sigmaUireMetres() {
        return sigmaUireMetres;
    }

    void takeBudget(DfmcRange range) {
        sigmaTropoMetres = range.sigmaTropoMetres();
        sigmaAirMetres = range.sigmaAirMetres();
        dfrei = range.bound().dfrei();
        deltaDfre = range.deltaDfre();
        epsilonCorrMetres = range.bound().epsilonCorrMetres();
        sigmaDfcMetres = range.sigmaDfcMetres();
        sigmaUireMetres = range.sigmaUireMetres();
    }

    @Override
    protected void clearServiceFields() {
        sigmaTropoMetres = Double.NaN;
        sigmaAirMetres = Double.NaN;
        dfrei = Double.NaN;
        deltaDfre = Double.NaN;
        epsilonCorrMetres = Double.NaN;
        sigmaDfcMetres = Double.NaN;
        sigmaUireMetres = Double.NaN;
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        sink.number(SIGMA_TROPO, sigmaTropoMetres);
        sink.number(SIGMA_AIR, sigmaAirMetres);
        sink.number(DFREI, dfrei);
        sink.number(DELTA_DFRE, deltaDfre);
        sink.number(EPSILON_CORR, epsilonCorrMetres);
        sink.number(SIGMA_DFC, sigmaDfcMetres);
        sink.number(SIGMA_UIRE, sigmaUireMetres);
    }
}
