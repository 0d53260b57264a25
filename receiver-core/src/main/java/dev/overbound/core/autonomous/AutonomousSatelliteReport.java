package dev.overbound.core.autonomous;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Unit;

/**
 * One satellite's error budget under autonomous integrity. Every term is NaN unless the satellite is used.
 *
 * @since 0.2.0
 */
// [impl->req~core.solution-output~1]
public final strictfp class AutonomousSatelliteReport extends SatelliteReport {
    private static final Field SIGMA_TROPO = new Field("sigma_tropo_m", Unit.METRES);
    private static final Field SIGMA_AIR = new Field("sigma_air_m", Unit.METRES);
    private static final Field SIGMA_UIRE = new Field("sigma_uire_m", Unit.METRES);
    private static final Field SIGMA_URA = new Field("sigma_ura_m", Unit.METRES);
    private static final Field SIGMA_ACCURACY = new Field("sigma_accuracy_m", Unit.METRES);

    private double tropoMetres = Double.NaN;
    private double airMetres = Double.NaN;
    private double uireMetres = Double.NaN;
    private double uraMetres = Double.NaN;
    private double accuracyMetres = Double.NaN;

    AutonomousSatelliteReport() {}

    /** Returns the σ of the troposphere model's error, in metres. */
    public double sigmaTropoMetres() {
        return tropoMetres;
    }

    /** Returns the σ of noise and multipath, in metres, which is larger while the filter is young. */
    public double sigmaAirMetres() {
        return airMetres;
    }

    /** Returns the σ of the ionospheric error that is left, in metres. */
    public double sigmaUireMetres() {
        return uireMetres;
    }

    /** Returns the σ that bounds the error of the broadcast orbit and clock, in metres. */
    public double sigmaUraMetres() {
        return uraMetres;
    }

    /** Returns the σ of the whole range that sets the thresholds, in metres. It has σ_URE in place of σ_URA. */
    public double sigmaAccuracyMetres() {
        return accuracyMetres;
    }

    void takeBudget(AutonomousRange range) {
        tropoMetres = range.sigmaTropoMetres();
        airMetres = range.sigmaAirMetres();
        uireMetres = range.sigmaUireMetres();
        uraMetres = range.sigmaUraMetres();
        accuracyMetres = Math.sqrt(range.accuracyVariance());
    }

    @Override
    protected void clearServiceFields() {
        tropoMetres = Double.NaN;
        airMetres = Double.NaN;
        uireMetres = Double.NaN;
        uraMetres = Double.NaN;
        accuracyMetres = Double.NaN;
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        sink.number(SIGMA_TROPO, tropoMetres);
        sink.number(SIGMA_AIR, airMetres);
        sink.number(SIGMA_UIRE, uireMetres);
        sink.number(SIGMA_URA, uraMetres);
        sink.number(SIGMA_ACCURACY, accuracyMetres);
    }
}
