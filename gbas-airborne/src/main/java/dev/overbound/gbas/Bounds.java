package dev.overbound.gbas;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.gbas.integrity.AxisBound;

/**
 * Holds the bounds of a {@link GbasSolution} on one axis, vertical or lateral. Every value is NaN while there is no
 * protected position.
 */
// [impl->req~gbas.solution-output~1]
public final strictfp class Bounds {
    /** The fields of one axis's values, in the order in which they are written. */
    private final Field[] fields;

    private double faultFreeMetres;
    private double faultedMetres;
    private double ephemerisMetres;
    private double alertLimitMetres;
    private double differenceMetres;
    private double largestProjection;
    private double largestTwoProjections;
    private double sigmaMetres;
    private double driftMetres;
    private double levelMetres;

    Bounds(Field... fields) {
        this.fields = fields;
    }

    /** Returns the protection level, VPL or LPL, in metres. It is the largest of the three bounds. While a type 11 message is missing, GAST D's is also at least what the latest type 1 gives GAST C. */
    public double levelMetres() {
        return levelMetres;
    }

    /** Returns the H0 bound, which holds when nothing is faulty, in metres. */
    public double faultFreeMetres() {
        return faultFreeMetres;
    }

    /** Returns the H1 bound, with one reference receiver faulty, in metres. It is NaN if the station has only one. */
    public double faultedMetres() {
        return faultedMetres;
    }

    /** Returns the ephemeris bound, VEB or LEB, which holds with one ephemeris faulty, in metres. */
    public double ephemerisMetres() {
        return ephemerisMetres;
    }

    /** Returns the alert limit where the aircraft is, VAL or LAL, in metres. */
    public double alertLimitMetres() {
        return alertLimitMetres;
    }

    /** Returns D_V or D_L, the distance from the 30 s to the 100 s position, in metres. It is 0 except in GAST D. */
    public double differenceMetres() {
        return differenceMetres;
    }

    /** Returns Svert or Slat: the most that a metre on any one range moves the position on this axis, in metres. */
    public double largestProjection() {
        return largestProjection;
    }

    /** Returns Svert2 or Slat2: the most that a metre on each of any two ranges moves the position, in metres. */
    public double largestTwoProjections() {
        return largestTwoProjections;
    }

    /** Returns the σ of the 100 s position's error when nothing is faulty, in metres. */
    public double sigmaMetres() {
        return sigmaMetres;
    }

    /**
     * Returns what each bound holds for codes that have drifted from their carriers, in metres. It is 0 except for a
     * time after a monitor has tripped.
     *
     * @since 0.2.0
     */
    public double driftMetres() {
        return driftMetres;
    }

    void clear() {
        driftMetres = Double.NaN;
        faultFreeMetres = Double.NaN;
        faultedMetres = Double.NaN;
        ephemerisMetres = Double.NaN;
        alertLimitMetres = Double.NaN;
        differenceMetres = Double.NaN;
        largestProjection = Double.NaN;
        largestTwoProjections = Double.NaN;
        sigmaMetres = Double.NaN;
        levelMetres = Double.NaN;
    }

    void set(AxisBound bound, double limitMetres) {
        faultFreeMetres = bound.faultFreeMetres();
        faultedMetres = bound.faultedMetres();
        ephemerisMetres = bound.ephemerisMetres();
        alertLimitMetres = limitMetres;
        differenceMetres = bound.differenceMetres();
        largestProjection = bound.largestProjection();
        largestTwoProjections = bound.largestTwoProjections();
        sigmaMetres = bound.sigmaMetres();
        driftMetres = bound.driftMetres();
        levelMetres = bound.levelMetres();
    }

    /** Gives every value but the level and the drift. */
    void writeTo(FieldSink sink) {
        int i = 0;
        sink.number(fields[i++], faultFreeMetres);
        sink.number(fields[i++], faultedMetres);
        sink.number(fields[i++], ephemerisMetres);
        sink.number(fields[i++], alertLimitMetres);
        sink.number(fields[i++], differenceMetres);
        sink.number(fields[i++], largestProjection);
        sink.number(fields[i++], largestTwoProjections);
        sink.number(fields[i], sigmaMetres);
    }
}
