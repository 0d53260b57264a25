package dev.overbound.gbas.integrity;

import static dev.overbound.gbas.vdb.CorrectionMessage.MAX_RECEIVERS;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Range;

/**
 * The ranges' errors projected onto one axis of the approach, and the three bounds on their sum.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class AxisBound {
    /** In east, north and up. The vertical one leans forward by the glide path, and is not of unit length. */
    private final Vector3 axis = new Vector3();

    private final double[] biasMetres = new double[MAX_RECEIVERS];
    private final double[] biasVariance = new double[MAX_RECEIVERS];
    private int receiverMask;
    private double variance;
    private double squares;
    private double slantSquares;
    private double differenceMetres;
    private double driftMetres;
    private double lagMetres;
    private double leastLevelMetres;
    private double worstDecorrelation;
    private double largest;
    private double secondLargest;
    private double faultFreeMetres;
    private double faultedMetres;
    private double ephemerisMetres;
    private double levelMetres;

    AxisBound() {}

    Vector3 axis() {
        return axis;
    }

    private void clear() {
        receiverMask = 0;
        variance = 0;
        squares = 0;
        slantSquares = 0;
        differenceMetres = 0;
        driftMetres = 0;
        lagMetres = 0;
        worstDecorrelation = 0;
        largest = 0;
        secondLargest = 0;
        for (int j = 0; j < MAX_RECEIVERS; j++) {
            biasMetres[j] = 0;
            biasVariance[j] = 0;
        }
    }

    /** Projects the first {@code count} of these ranges' terms onto the axis, and sums them. */
    void sum(BoundTerms[] used, int count, boolean withDrift) {
        clear();
        for (int i = 0; i < count; i++) {
            BoundTerms terms = used[i];
            double s = terms.gain.dot(axis);
            double square = s * s;
            double size = Math.abs(s);
            variance += square * terms.variance;
            differenceMetres += s * terms.differenceMetres;
            squares += square;
            slantSquares += square * terms.obliquity * terms.obliquity;
            // The comparison only spares most ranges the call. A NaN still gets through.
            if (!(size * terms.decorrelation <= worstDecorrelation)) {
                worstDecorrelation = Math.max(worstDecorrelation, size * terms.decorrelation);
            }
            if (size > secondLargest) {
                secondLargest = Math.min(largest, size);
                largest = Math.max(largest, size);
            }
            int mask = terms.receiverMask;
            double bVariance = square * terms.bVariance;
            for (int j = 0; j < MAX_RECEIVERS; j++) {
                if ((mask >> j & 1) != 0) {
                    biasMetres[j] += s * terms.bMetres[j];
                    biasVariance[j] += bVariance;
                }
            }
            receiverMask |= mask;
            if (withDrift) {
                driftMetres += s * terms.driftMetres;
                lagMetres += s * terms.lagMetres;
            }
        }
    }

    void setLeastLevel(double metres) {
        leastLevelMetres = metres;
    }

    /** With one reference receiver there is no H1 bound, and {@code kFaulted} is not used. */
    // [impl->req~gbas.h0~1]
    // [impl->req~gbas.h1~1]
    // [impl->req~gbas.ephemeris-bound~1]
    void finish(int receivers, double kFaultFree, double kFaulted, double kEphemeris, double distanceMetres) {
        double sigma = sigmaMetres();
        double offsetMetres = differenceMetres() + driftMetres();
        faultFreeMetres = kFaultFree * sigma + offsetMetres;
        ephemerisMetres = worstDecorrelation * distanceMetres + kEphemeris * sigma + offsetMetres;
        levelMetres = Math.max(Math.max(faultFreeMetres, ephemerisMetres), leastLevelMetres);
        faultedMetres = Double.NaN;
        if (receivers > 1) {
            double worst = 0;
            for (int j = 0; j < MAX_RECEIVERS; j++) {
                worst = Math.max(worst, biasMetres(j) + kFaulted * Math.sqrt(variance + biasVariance[j]));
            }
            faultedMetres = worst + offsetMetres;
            levelMetres = Math.max(levelMetres, faultedMetres);
        }
    }

    /** How far a metre on this range moves the position on this axis: s_vert or s_lat (Wang et al. 2017, eq. 14). */
    // [impl->req~gbas.projection~1]
    public double projection(Range range) {
        return range.gain().dot(axis);
    }

    /** The variance on this axis of two independent errors on each range: one of this σ, and one of F_pp times this. */
    public double varianceOf(double sigmaMetres, double verticalSigmaMetres) {
        return sigmaMetres * sigmaMetres * squares + verticalSigmaMetres * verticalSigmaMetres * slantSquares;
    }

    public double sigmaMetres() {
        return Math.sqrt(variance);
    }

    /** D_V or D_L: between the 30 s and the 100 s position. It is 0 but in GAST D. */
    // [impl->req~gbas.dual-solution~1]
    public double differenceMetres() {
        return Math.abs(differenceMetres);
    }

    /** What each bound holds for codes that have drifted from their carriers. It is 0 but after a monitor's trip. */
    public double driftMetres() {
        return Math.abs(driftMetres) + Math.abs(lagMetres);
    }

    /** How much one range in use adds to D. */
    public double shareOfDifferenceMetres(GbasRange range) {
        return projection(range) * (differenceMetres < 0 ? -1 : 1) * range.terms().differenceMetres;
    }

    /** How much one range in use adds to a reference receiver's {@link #biasMetres}. */
    public double shareOfBiasMetres(GbasRange range, int receiver) {
        return projection(range) * (biasMetres[receiver] < 0 ? -1 : 1) * range.terms().bMetres[receiver];
    }

    /** Whether this reference receiver has a B-value for any range in use. */
    public boolean hasReceiver(int receiver) {
        return (receiverMask >> receiver & 1) != 0;
    }

    /** How far the position would move without this reference receiver. */
    public double biasMetres(int receiver) {
        return Math.abs(biasMetres[receiver]);
    }

    /** The fault-free variance of that. */
    public double biasVariance(int receiver) {
        return biasVariance[receiver];
    }

    /** The size of the largest projection: Svert. */
    public double largestProjection() {
        return largest;
    }

    /** The sizes of the two largest together: Svert2. */
    public double largestTwoProjections() {
        return largest + secondLargest;
    }

    /** H0 (Wang et al. 2017, eq. 13). */
    public double faultFreeMetres() {
        return faultFreeMetres;
    }

    /** H1, with the worst reference receiver faulty; NaN if there is only one. */
    public double faultedMetres() {
        return faultedMetres;
    }

    /** With the worst satellite's ephemeris faulty. */
    public double ephemerisMetres() {
        return ephemerisMetres;
    }

    /** The largest of the bounds. */
    public double levelMetres() {
        return levelMetres;
    }
}
