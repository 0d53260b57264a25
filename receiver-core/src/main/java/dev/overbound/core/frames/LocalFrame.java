package dev.overbound.core.frames;

import static dev.overbound.core.frames.Wgs84.ECCENTRICITY_SQUARED;
import static dev.overbound.core.frames.Wgs84.FLATTENING;
import static dev.overbound.core.frames.Wgs84.SEMI_MAJOR_AXIS_METRES;
import static dev.overbound.core.math.Elementary.DEGREES_PER_RADIAN;
import static dev.overbound.core.math.Elementary.RADIANS_PER_DEGREE;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;

/**
 * A place, in Earth-centred Earth-fixed (ECEF) and in WGS 84 geodetic coordinates, with its east, north and up axes. A
 * local vector has east in x, north in y and up in z. A new frame is at latitude 0, longitude 0 and height 0. It is
 * mutable and not thread-safe.
 */
// [impl->req~core.frames~1]
public final strictfp class LocalFrame {
    private static final double SEMI_MINOR_AXIS_METRES = SEMI_MAJOR_AXIS_METRES * (1 - FLATTENING);
    private static final double SECOND_ECCENTRICITY_SQUARED = ECCENTRICITY_SQUARED / (1 - ECCENTRICITY_SQUARED);

    /** Bowring's iteration reaches rounding in two steps, from the ground to the satellites. */
    private static final int LATITUDE_STEPS = 2;

    private final Vector3 origin = new Vector3(SEMI_MAJOR_AXIS_METRES, 0, 0);
    private double sinLatitude;
    private double cosLatitude = 1;
    private double sinLongitude;
    private double cosLongitude = 1;
    private double heightMetres;

    /** Moves this frame to an ECEF position, and returns it. The Earth's centre has no latitude, and gives NaN. */
    public LocalFrame moveTo(Vector3 ecefMetres) {
        origin.set(ecefMetres);
        double z = origin.z();
        double fromAxis = Math.sqrt(origin.x() * origin.x() + origin.y() * origin.y());
        sinLongitude = fromAxis == 0 ? 0 : origin.y() / fromAxis;
        cosLongitude = fromAxis == 0 ? 1 : origin.x() / fromAxis;

        // Bowring (1976), with each angle kept as a rise over a run.
        double rise = z;
        double run = fromAxis * (1 - ECCENTRICITY_SQUARED);
        for (int step = 0; step < LATITUDE_STEPS; step++) {
            double reducedRise = rise * (1 - FLATTENING);
            double scale = 1 / Math.sqrt(reducedRise * reducedRise + run * run);
            double sin = reducedRise * scale;
            double cos = run * scale;
            rise = z + SECOND_ECCENTRICITY_SQUARED * SEMI_MINOR_AXIS_METRES * sin * sin * sin;
            run = fromAxis - ECCENTRICITY_SQUARED * SEMI_MAJOR_AXIS_METRES * cos * cos * cos;
        }
        double slant = Math.sqrt(rise * rise + run * run);
        sinLatitude = rise / slant;
        cosLatitude = run / slant;
        heightMetres = fromAxis * cosLatitude + z * sinLatitude - SEMI_MAJOR_AXIS_METRES * curvatureFactor();
        return this;
    }

    /** Moves this frame to a geodetic position, and returns it. North and east are positive. */
    public LocalFrame moveTo(double latitudeDegrees, double longitudeDegrees, double ellipsoidHeightMetres) {
        sinLatitude = Elementary.sin(latitudeDegrees * RADIANS_PER_DEGREE);
        cosLatitude = Elementary.cos(latitudeDegrees * RADIANS_PER_DEGREE);
        sinLongitude = Elementary.sin(longitudeDegrees * RADIANS_PER_DEGREE);
        cosLongitude = Elementary.cos(longitudeDegrees * RADIANS_PER_DEGREE);

        heightMetres = ellipsoidHeightMetres;
        double normal = SEMI_MAJOR_AXIS_METRES / curvatureFactor();
        double fromAxis = (normal + heightMetres) * cosLatitude;
        origin.set(
                fromAxis * cosLongitude,
                fromAxis * sinLongitude,
                (normal * (1 - ECCENTRICITY_SQUARED) + heightMetres) * sinLatitude);
        return this;
    }

    /** Makes every coordinate NaN, to show that the place is not known. */
    public void forget() {
        origin.setUnknown();
        sinLatitude = Double.NaN;
        cosLatitude = Double.NaN;
        sinLongitude = Double.NaN;
        cosLongitude = Double.NaN;

        heightMetres = Double.NaN;
    }

    private double curvatureFactor() {
        return Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude * sinLatitude);
    }

    /**
     * Returns the ECEF position in metres, with NaN components if the place is not known. The vector belongs to this
     * frame and moves with it, so do not change it.
     */
    public Vector3 origin() {
        return origin;
    }

    /** Returns the geodetic latitude, from -90 to 90 with north positive, or NaN if the place is not known. */
    public double latitudeDegrees() {
        return Elementary.atan2(sinLatitude, cosLatitude) * DEGREES_PER_RADIAN;
    }

    /** Returns the longitude, from -180 to 180 with east positive, or NaN if the place is not known. */
    public double longitudeDegrees() {
        return Elementary.atan2(sinLongitude, cosLongitude) * DEGREES_PER_RADIAN;
    }

    /** Returns the height above the WGS 84 ellipsoid, not above sea level, or NaN if the place is not known. */
    public double heightMetres() {
        return heightMetres;
    }

    /** Turns an ECEF direction or displacement, in place, into east, north and up, and returns it. */
    public Vector3 toLocal(Vector3 vector) {
        double x = vector.x();
        double y = vector.y();
        double z = vector.z();
        double outward = cosLongitude * x + sinLongitude * y;
        return vector.set(
                cosLongitude * y - sinLongitude * x,
                cosLatitude * z - sinLatitude * outward,
                cosLatitude * outward + sinLatitude * z);
    }

    /** Turns a direction or displacement in east, north and up, in place, into ECEF, and returns it. */
    public Vector3 toEcef(Vector3 vector) {
        double outward = cosLatitude * vector.z() - sinLatitude * vector.y();
        return vector.set(
                cosLongitude * outward - sinLongitude * vector.x(),
                sinLongitude * outward + cosLongitude * vector.x(),
                cosLatitude * vector.y() + sinLatitude * vector.z());
    }

    /** Returns the angle above the horizon, from -90 to 90, of a direction given in east, north and up. */
    public static double elevationDegrees(Vector3 local) {
        double east = local.x();
        double north = local.y();
        double level = Math.sqrt(east * east + north * north);
        return Elementary.atan2(local.z(), level) * DEGREES_PER_RADIAN;
    }

    /** Returns the angle clockwise from true north, from 0 to 360, of a direction given in east, north and up. */
    public static double azimuthDegrees(Vector3 local) {
        double degrees = Elementary.atan2(local.x(), local.y()) * DEGREES_PER_RADIAN;
        return degrees < 0 ? degrees + 360 : degrees;
    }
}
