package dev.overbound.core.measurement;

import dev.overbound.core.math.Elementary;

/**
 * A standard deviation that falls with elevation as a0 + a1 exp(-El / θ0), which is the form that the standards use for
 * noise and multipath. It is immutable.
 */
// [impl->req~core.multipath~1]
public final strictfp class ElevationCurve {
    /** The airframe's multipath on one frequency after 100 s of smoothing, as gLAB and MAAST model it. */
    public static final ElevationCurve AIRFRAME_MULTIPATH = new ElevationCurve(0.13, 0.53, 10);

    private final double floorMetres;
    private final double horizonExcessMetres;
    private final double decayPerDegree;

    /** Creates the curve whose a0 is the floor, whose a1 is the excess at the horizon, and whose θ0 is the scale. */
    public ElevationCurve(double floorMetres, double horizonExcessMetres, double scaleDegrees) {
        this.floorMetres = floorMetres;
        this.horizonExcessMetres = horizonExcessMetres;
        decayPerDegree = -1 / scaleDegrees;
    }

    /** Returns the standard deviation at an elevation, or NaN if the elevation is NaN. */
    public double sigmaMetres(double elevationDegrees) {
        return floorMetres + horizonExcessMetres * Elementary.exp(decayPerDegree * elevationDegrees);
    }
}
