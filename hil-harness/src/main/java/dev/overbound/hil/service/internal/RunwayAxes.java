package dev.overbound.hil.service.internal;

import dev.overbound.core.math.Vector3;

/** The axes of a solution whose bounds lie along a runway, and not along east, north and up. */
public final class RunwayAxes {
    private final double courseRadians;
    private final double glidePathRadians;
    private final double lplMetres;

    RunwayAxes(double courseDegrees, double glidePathDegrees, double lplMetres) {
        courseRadians = Math.toRadians(courseDegrees);
        glidePathRadians = Math.toRadians(glidePathDegrees);
        this.lplMetres = lplMetres;
    }

    /** Returns the part of an error in east, north and up that lies to the left of the course. */
    public double leftMetres(Vector3 error) {
        return error.y() * Math.sin(courseRadians) - error.x() * Math.cos(courseRadians);
    }

    /** Returns the part of an error in east, north and up that lies above the glide path. */
    public double abovePathMetres(Vector3 error) {
        double along = error.x() * Math.sin(courseRadians) + error.y() * Math.cos(courseRadians);
        return error.z() + along * Math.tan(glidePathRadians);
    }

    /** Returns the lateral protection level, or NaN if there is none. */
    public double lplMetres() {
        return lplMetres;
    }
}
