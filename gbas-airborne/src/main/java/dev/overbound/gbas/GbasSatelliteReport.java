package dev.overbound.gbas;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Unit;
import dev.overbound.gbas.integrity.GbasRange;

/** One satellite in a {@link GbasSolution}. The terms of its error are known only while it is used. */
public final strictfp class GbasSatelliteReport extends SatelliteReport {
    private static final Field TROPOSPHERE = new Field("sigma_tropo_m", Unit.METRES);
    private static final Field AIR = new Field("sigma_air_m", Unit.METRES);
    private static final Field GROUND = new Field("sigma_pr_gnd_m", Unit.METRES);
    private static final Field IONOSPHERE = new Field("sigma_iono_m", Unit.METRES);
    private static final Field S_VERT = new Field("s_vert", Unit.NONE);
    private static final Field S_LAT = new Field("s_lat", Unit.NONE);
    private static final Field CORRECTED = new Field("corrected_range_m", Unit.METRES);
    private static final Field DIVERGENCE = new Field("divergence_m_s", Unit.METRES_PER_SECOND);
    private static final Field SMOOTHING_DIFFERENCE = new Field("smoothing_difference_m", Unit.METRES);

    private double troposphereSigmaMetres;
    private double airSigmaMetres;
    private double groundSigmaMetres;
    private double ionosphereSigmaMetres;
    private double sVert;
    private double sLat;
    private double correctedMetres;
    private double divergenceMetresPerSecond;
    private double smoothingDifferenceMetres;

    GbasSatelliteReport() {}

    public double troposphereSigmaMetres() {
        return troposphereSigmaMetres;
    }

    public double airSigmaMetres() {
        return airSigmaMetres;
    }

    /** σ_pr_gnd, or σ_pr_gnd_D in GAST D. */
    public double groundSigmaMetres() {
        return groundSigmaMetres;
    }

    public double ionosphereSigmaMetres() {
        return ionosphereSigmaMetres;
    }

    /** How far a metre on this range moves the position above the glide path. */
    public double sVert() {
        return sVert;
    }

    /** How far it moves the position to the left. */
    public double sLat() {
        return sLat;
    }

    /** The range that the position is made from, with every correction, and still with the receiver's clock. */
    public double correctedMetres() {
        return correctedMetres;
    }

    /** The statistic of the code-carrier divergence monitor, with its sign. */
    public double divergenceMetresPerSecond() {
        return divergenceMetresPerSecond;
    }

    /** The corrected 30 s range minus the corrected 100 s one. */
    public double smoothingDifferenceMetres() {
        return smoothingDifferenceMetres;
    }

    void setMonitors(double divergence, double smoothingDifference) {
        divergenceMetresPerSecond = divergence;
        smoothingDifferenceMetres = smoothingDifference;
    }

    void setErrors(GbasRange range, double corrected) {
        troposphereSigmaMetres = range.troposphereSigmaMetres();
        airSigmaMetres = range.airSigmaMetres();
        groundSigmaMetres = range.groundSigmaMetres();
        ionosphereSigmaMetres = range.ionosphereSigmaMetres();
        correctedMetres = corrected;
    }

    void setProjections(double vertical, double lateral) {
        sVert = vertical;
        sLat = lateral;
    }

    @Override
    protected void clearServiceFields() {
        troposphereSigmaMetres = Double.NaN;
        airSigmaMetres = Double.NaN;
        groundSigmaMetres = Double.NaN;
        ionosphereSigmaMetres = Double.NaN;
        correctedMetres = Double.NaN;
        setProjections(Double.NaN, Double.NaN);
        setMonitors(Double.NaN, Double.NaN);
    }

    @Override
    protected void writeServiceFields(FieldSink sink) {
        sink.number(TROPOSPHERE, troposphereSigmaMetres);
        sink.number(AIR, airSigmaMetres);
        sink.number(GROUND, groundSigmaMetres);
        sink.number(IONOSPHERE, ionosphereSigmaMetres);
        sink.number(S_VERT, sVert);
        sink.number(S_LAT, sLat);
        sink.number(CORRECTED, correctedMetres);
        sink.number(DIVERGENCE, divergenceMetresPerSecond);
        sink.number(SMOOTHING_DIFFERENCE, smoothingDifferenceMetres);
    }
}
