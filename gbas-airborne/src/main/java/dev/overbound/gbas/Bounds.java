package dev.overbound.gbas;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.gbas.integrity.AxisBound;

/** The bounds of a {@link GbasSolution} on one axis, vertical or lateral. Each is NaN with no protected position. */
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
    private double levelMetres;

    Bounds(Field... fields) {
        this.fields = fields;
    }

    /** VPL or LPL: the largest of the three bounds. */
    public double levelMetres() {
        return levelMetres;
    }

    /** H0. */
    public double faultFreeMetres() {
        return faultFreeMetres;
    }

    /** H1, with one reference receiver faulty; NaN if the station has only one. */
    public double faultedMetres() {
        return faultedMetres;
    }

    /** VEB or LEB, with one ephemeris faulty. */
    public double ephemerisMetres() {
        return ephemerisMetres;
    }

    /** VAL or LAL, where the aircraft is. */
    public double alertLimitMetres() {
        return alertLimitMetres;
    }

    /** D_V or D_L, between the 30 s and the 100 s position. It is 0 but in GAST D. */
    public double differenceMetres() {
        return differenceMetres;
    }

    /** Svert or Slat. */
    public double largestProjection() {
        return largestProjection;
    }

    /** Svert2 or Slat2. */
    public double largestTwoProjections() {
        return largestTwoProjections;
    }

    /** Of the 100 s position, with no fault. */
    public double sigmaMetres() {
        return sigmaMetres;
    }

    void clear() {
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
        levelMetres = bound.levelMetres();
    }

    /** Gives every value but the level. */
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
