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

    public double sigmaTropoMetres() {
        return sigmaTropoMetres;
    }

    public double sigmaAirMetres() {
        return sigmaAirMetres;
    }

    /** A whole number, with any bump. */
    public double dfrei() {
        return dfrei;
    }

    public double deltaDfre() {
        return deltaDfre;
    }

    public double epsilonCorrMetres() {
        return epsilonCorrMetres;
    }

    public double sigmaDfcMetres() {
        return sigmaDfcMetres;
    }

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
