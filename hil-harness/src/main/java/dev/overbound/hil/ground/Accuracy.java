package dev.overbound.hil.ground;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.ElevationCurve;

/**
 * The ground accuracy curves of Annex 10, and what must be added to them so that σ_pr_gnd still bounds when a filter
 * is young or its samples are far apart.
 */
public enum Accuracy {
    A(new ElevationCurve(0.50, 1.65, 14.3), Double.POSITIVE_INFINITY, 0.08),
    B(new ElevationCurve(0.16, 1.07, 15.5), Double.POSITIVE_INFINITY, 0.08),
    /** Its curve meets the flat 0.24 m at 35°, within 3 mm. */
    C(new ElevationCurve(0.15, 0.84, 15.5), 0.24, 0.04);

    /** An assumption: the variance of a raw code is at most this many times that of a settled one. */
    private static final double RAW_VARIANCE_RATIO = 25;

    /** The σ of the rate at which a quiet ionosphere parts code and carrier (model-recalled). */
    private static final double DIVERGENCE_METRES_PER_SECOND = 0.004;

    private final ElevationCurve curve;
    private final double ceilingMetres;
    private final double commonMetres;

    Accuracy(ElevationCurve curve, double ceilingMetres, double commonMetres) {
        this.curve = curve;
        this.ceilingMetres = ceilingMetres;
        this.commonMetres = commonMetres;
    }

    /** The σ of one receiver's noise and multipath, after 100 s of smoothing. */
    public double receiverSigmaMetres(double elevationDegrees) {
        return Math.min(curve.sigmaMetres(elevationDegrees), ceilingMetres);
    }

    /** The σ of a settled correction from so many receivers, which is the least that the station broadcasts. */
    double sigmaMetres(double elevationDegrees, int receivers) {
        double own = receiverSigmaMetres(elevationDegrees);
        return Math.sqrt(own * own / receivers + commonMetres * commonMetres);
    }

    /** The part that all receivers share, and that averaging does not lessen. */
    double commonSigmaMetres() {
        return commonMetres;
    }

    /** A filter's variance over that of a settled 100 s one. White noise is the worst case, and is assumed. */
    static double varianceRatio(double smoothingSeconds, double ageSeconds, double intervalSeconds) {
        double age = (ageSeconds + intervalSeconds) / smoothingSeconds;
        double youth = age < 1 ? 2 / age : 1 + Elementary.exp(2 - 2 * age);
        double weight = Math.min(intervalSeconds / smoothingSeconds, 1);
        double settled =
                Math.max(Smoothing.SLOW.seconds / smoothingSeconds, RAW_VARIANCE_RATIO * weight / (2 - weight));
        return Math.min(youth * settled, RAW_VARIANCE_RATIO);
    }

    /** A young filter has not yet built up the ionospheric lag that the aircraft's has, so the two do not cancel. */
    static double lagSigmaMetres(double smoothingSeconds, double ageSeconds) {
        double age = ageSeconds / smoothingSeconds;
        double missing = age < 1 ? 1 - age / 2 : Elementary.exp(1 - age) / 2;
        return DIVERGENCE_METRES_PER_SECOND * smoothingSeconds * missing;
    }
}
