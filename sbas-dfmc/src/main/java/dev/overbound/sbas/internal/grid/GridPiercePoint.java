package dev.overbound.sbas.internal.grid;

import dev.overbound.core.atmosphere.Shell;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;

/**
 * Where a ray crosses the grid's shell. SBAS puts the user on a sphere at the geodetic latitude, whatever the height,
 * so this is up to 0.2° from the true crossing. Mutable and reused.
 */
// [impl->req~l1.pierce-point~1]
public final strictfp class GridPiercePoint {
    private static final double RADIUS_METRES = Shell.EARTH_RADIUS_METRES;

    private final Vector3 point = new Vector3();
    private double latitudeDegrees;
    private double longitudeDegrees;

    /** Follows a unit vector in the site's east, north and up. Working with vectors makes a pole no special case. */
    public GridPiercePoint follow(LocalFrame site, Vector3 direction) {
        double outward = RADIUS_METRES * direction.z();
        double along = Math.sqrt(outward * outward + Shell.HEIGHT_METRES * (2 * RADIUS_METRES + Shell.HEIGHT_METRES))
                - outward;
        site.toEcef(point.set(0, 0, RADIUS_METRES).addScaled(direction, along));
        double fromAxis = Math.sqrt(point.x() * point.x() + point.y() * point.y());
        latitudeDegrees = Elementary.atan2(point.z(), fromAxis) * Elementary.DEGREES_PER_RADIAN;
        longitudeDegrees = Elementary.atan2(point.y(), point.x()) * Elementary.DEGREES_PER_RADIAN;
        return this;
    }

    public double latitudeDegrees() {
        return latitudeDegrees;
    }

    public double longitudeDegrees() {
        return longitudeDegrees;
    }
}
