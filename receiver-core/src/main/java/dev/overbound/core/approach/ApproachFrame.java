package dev.overbound.core.approach;

import static dev.overbound.core.math.Elementary.DEGREES_PER_RADIAN;
import static dev.overbound.core.math.Elementary.RADIANS_PER_DEGREE;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;

/**
 * The flat axes of one approach, in metres. From the landing threshold point (LTP), x runs level along the runway, y to
 * the left and z up the ellipsoid's normal, so an aircraft on final has a negative x. A frame is mutable and not
 * thread-safe.
 */
// [impl->req~approach.frame~1]
public final strictfp class ApproachFrame {
    /** The azimuth reference point (GARP), where a localizer would stand, is this far beyond the FPAP. */
    private static final double GARP_BEYOND_FPAP_METRES = 305;

    private static final double HELIPORT_COURSE_WIDTH_METRES = 38;

    /** An FPAP nearer than this gives no direction. */
    private static final double LEAST_LENGTH_METRES = 1;

    private final LocalFrame threshold = new LocalFrame();
    private final LocalFrame alignmentPoint = new LocalFrame();
    private final Vector3 forward = new Vector3();
    private final Vector3 left = new Vector3();
    private final Vector3 up = new Vector3();
    private boolean defined;
    private double courseDegrees;
    private double glidePathRadians;
    private double glidePathTangent;
    private double interceptMetres;
    private double garpMetres;
    private double courseHalfAngleRadians;

    /**
     * Lays the axes of the approach in a FAS block. If the block is not a straight-in path that could be flown, this
     * returns false and leaves the frame with no approach.
     */
    public boolean set(FasBlock fas) {
        threshold.moveTo(fas.ltpLatitudeDegrees, fas.ltpLongitudeDegrees, fas.ltpHeightMetres);
        alignmentPoint.moveTo(
                fas.ltpLatitudeDegrees + fas.fpapDeltaLatitudeDegrees,
                fas.ltpLongitudeDegrees + fas.fpapDeltaLongitudeDegrees,
                fas.ltpHeightMetres);
        threshold.toLocal(forward.set(alignmentPoint.origin()).subtract(threshold.origin()));
        double lengthMetres = forward.set(forward.x(), forward.y(), 0).length();
        courseDegrees = LocalFrame.azimuthDegrees(forward);
        threshold.toEcef(forward.scale(1 / lengthMetres));
        threshold.toEcef(up.set(0, 0, 1));
        left.set(up).cross(forward);

        glidePathRadians = fas.glidePathDegrees * RADIANS_PER_DEGREE;
        glidePathTangent = Elementary.tan(glidePathRadians);
        interceptMetres = fas.crossingHeightMetres / glidePathTangent;
        garpMetres = lengthMetres + GARP_BEYOND_FPAP_METRES;
        double widthMetres = fas.runwayNumber == 0 ? HELIPORT_COURSE_WIDTH_METRES : fas.courseWidthMetres;
        courseHalfAngleRadians = Elementary.atan(widthMetres / garpMetres);

        defined = fas.operationType == FasBlock.STRAIGHT_IN
                && Math.abs(fas.ltpLatitudeDegrees) <= 90
                && Math.abs(fas.ltpLongitudeDegrees) <= 180
                && lengthMetres >= LEAST_LENGTH_METRES
                && fas.glidePathDegrees > 0
                && fas.glidePathDegrees < 90
                && fas.crossingHeightMetres >= 0
                && widthMetres > 0;
        return defined;
    }

    /** Forgets the approach. */
    public void clear() {
        defined = false;
    }

    /** Returns whether this frame holds an approach. Without one, no other result means anything. */
    public boolean isDefined() {
        return defined;
    }

    /** Returns the place of the landing threshold point. The object belongs to this frame, so do not change it. */
    public LocalFrame threshold() {
        return threshold;
    }

    /** Turns an ECEF position, in place, into x, y and z on these axes, and returns it. */
    public Vector3 toApproach(Vector3 position) {
        return directionToApproach(position.subtract(threshold.origin()));
    }

    /** Turns an ECEF direction or displacement, in place, onto these axes. */
    Vector3 directionToApproach(Vector3 vector) {
        return vector.set(vector.dot(forward), vector.dot(left), vector.dot(up));
    }

    /** Turns a position on these axes, in place, into an ECEF position, and returns it. */
    public Vector3 toEcef(Vector3 position) {
        return directionToEcef(position).add(threshold.origin());
    }

    /** Turns a direction or displacement on these axes, in place, into ECEF, and returns it. */
    public Vector3 directionToEcef(Vector3 vector) {
        double x = vector.x();
        double y = vector.y();
        double z = vector.z();
        return vector.set(forward).scale(x).addScaled(left, y).addScaled(up, z);
    }

    /** Returns the true course at the threshold, from 0 to 360 clockwise from north. */
    public double courseDegrees() {
        return courseDegrees;
    }

    /** Returns the angle of the glide path above the level. */
    public double glidePathDegrees() {
        return glidePathRadians * DEGREES_PER_RADIAN;
    }

    /** Returns the tangent of the glide path angle, which is the height lost for each metre flown over the ground. */
    public double glidePathTangent() {
        return glidePathTangent;
    }

    /** The x of the glide path intercept point (GPIP), where the path meets the level of the LTP. */
    double interceptMetres() {
        return interceptMetres;
    }

    /** The x of the azimuth reference point (GARP). */
    double garpMetres() {
        return garpMetres;
    }

    /**
     * Returns the z of the glide path at this x. It is negative beyond the point where the path meets the threshold's
     * level.
     */
    public double pathHeightMetres(double xMetres) {
        return (interceptMetres - xMetres) * glidePathTangent;
    }

    double glidePathRadians() {
        return glidePathRadians;
    }

    /** Lateral full scale, seen from the GARP. */
    double courseHalfAngleRadians() {
        return courseHalfAngleRadians;
    }
}
