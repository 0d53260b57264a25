package dev.overbound.gbas;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Unit;
import dev.overbound.gbas.integrity.GbasRange;

/** Describes one satellite in a {@link GbasSolution}. The terms of its error are known only while it is used. */
// [impl->req~gbas.solution-output~1]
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

    /** Returns σ_tropo, for the troposphere that is left after correction, in metres, or NaN if it is not used. */
    public double troposphereSigmaMetres() {
        return troposphereSigmaMetres;
    }

    /** Returns σ_pr_air, for the aircraft's noise and multipath, in metres, or NaN if the satellite is not used. */
    public double airSigmaMetres() {
        return airSigmaMetres;
    }

    /** Returns the station's σ_pr_gnd, or σ_pr_gnd_D in GAST D, in metres, or NaN if the satellite is not used. */
    public double groundSigmaMetres() {
        return groundSigmaMetres;
    }

    /** Returns σ_iono, for the ionosphere that is left after correction, in metres, or NaN if it is not used. */
    public double ionosphereSigmaMetres() {
        return ionosphereSigmaMetres;
    }

    /**
     * Returns how far a metre on this range moves the position above the glide path, in metres. It is NaN if the
     * satellite is not used or the position has no bounds.
     */
    public double sVert() {
        return sVert;
    }

    /**
     * Returns how far a metre on this range moves the position to the left of the course, in metres. It is NaN if the
     * satellite is not used or the position has no bounds.
     */
    public double sLat() {
        return sLat;
    }

    /**
     * Returns the range that the position is made from, in metres, or NaN if the satellite is not used. It has every
     * correction, and still has the receiver's clock in it.
     */
    public double correctedMetres() {
        return correctedMetres;
    }

    /** Returns the divergence monitor's statistic with its sign, in metres a second, or NaN with no channel. */
    public double divergenceMetresPerSecond() {
        return divergenceMetresPerSecond;
    }

    /** Returns the corrected 30 s range minus the corrected 100 s one, in metres, or NaN if either is missing or GAST D is not selected. */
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
