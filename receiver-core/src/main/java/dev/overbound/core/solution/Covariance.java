package dev.overbound.core.solution;

import dev.overbound.core.math.Vector3;

/**
 * The covariance of a position in east, north and up, in square metres.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class Covariance {
    private double east;
    private double north;
    private double up;
    private double eastNorth;
    private double eastUp;
    private double northUp;

    Covariance() {}

    public double verticalSigmaMetres() {
        return Math.sqrt(up);
    }

    /** The semi-major axis of the horizontal error ellipse, at one σ. */
    // [impl->req~sbas.protection-levels~1]
    public double majorSigmaMetres() {
        double halfDifference = (east - north) / 2;
        return Math.sqrt((east + north) / 2 + Math.sqrt(halfDifference * halfDifference + eastNorth * eastNorth));
    }

    void setDiagonal(double eastVariance, double northVariance, double upVariance) {
        east = eastVariance;
        north = northVariance;
        up = upVariance;
    }

    void setOffDiagonal(double eastWithNorth, double eastWithUp, double northWithUp) {
        eastNorth = eastWithNorth;
        eastUp = eastWithUp;
        northUp = northWithUp;
    }

    /** Multiplies the vector by this matrix, in place. */
    Vector3 apply(Vector3 v) {
        return apply(v.x(), v.y(), v.z(), 1, v);
    }

    /** The scalar product of (x, y, z) with what {@link #apply} makes of it. */
    double along(double x, double y, double z, double factor) {
        return (east * x + eastNorth * y + eastUp * z) * factor * x
                + (eastNorth * x + north * y + northUp * z) * factor * y
                + (eastUp * x + northUp * y + up * z) * factor * z;
    }

    /** Sets a vector to this matrix times (x, y, z) times a factor. */
    Vector3 apply(double x, double y, double z, double factor, Vector3 product) {
        return product.set(
                (east * x + eastNorth * y + eastUp * z) * factor,
                (eastNorth * x + north * y + northUp * z) * factor,
                (eastUp * x + northUp * y + up * z) * factor);
    }
}
