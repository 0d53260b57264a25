package dev.overbound.hil.simulation;

import static dev.overbound.core.math.Elementary.RADIANS_PER_DEGREE;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Angle;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;

/** A straight descent that crosses a runway's threshold at 15 m. Immutable. */
public final class GlidePath {
    private static final double CROSSING_HEIGHT_METRES = 15;
    private static final double HOLD_RADIUS_METRES = 2000;

    private final LocalFrame threshold;
    private final Angle course;
    private final double slope;

    /** The course is clockwise from true north. */
    public GlidePath(Vector3 thresholdEcefMetres, double courseDegrees, double angleDegrees) {
        threshold = new LocalFrame().moveTo(thresholdEcefMetres);
        course = new Angle().set(courseDegrees * RADIANS_PER_DEGREE);
        slope = Elementary.tan(angleDegrees * RADIANS_PER_DEGREE);
    }

    /**
     * A flight that leaves a distance from the threshold at a time. Until then it circles level through that point,
     * which lets the filters settle, and after touching down it rolls on.
     */
    public Trajectory flown(double distanceMetres, double groundMetresPerSecond, long descentNanos) {
        return time -> {
            double flownMetres = groundMetresPerSecond * GpsTime.seconds(time - descentNanos);
            if (flownMetres >= 0) {
                return onPath(distanceMetres - flownMetres);
            }
            Angle turn = new Angle().set(flownMetres / HOLD_RADIUS_METRES);
            return point(
                    HOLD_RADIUS_METRES * turn.sin() - distanceMetres,
                    HOLD_RADIUS_METRES * (1 - turn.cos()),
                    heightMetres(distanceMetres));
        };
    }

    /** The ECEF point of the path at a distance before the threshold. */
    public Vector3 onPath(double distanceMetres) {
        return point(-distanceMetres, 0, heightMetres(distanceMetres));
    }

    /** An ECEF point from the threshold: along the runway, to its left, and up. */
    public Vector3 point(double forwardMetres, double leftMetres, double upMetres) {
        Vector3 local = new Vector3(
                forwardMetres * course.sin() - leftMetres * course.cos(),
                forwardMetres * course.cos() + leftMetres * course.sin(),
                upMetres);
        return threshold.toEcef(local).add(threshold.origin());
    }

    /**
     * Returns an ECEF position as {@link #point} takes it: along the runway in x, to its left in y, and up in z.
     *
     * @since 0.2.0
     */
    public Vector3 onRunwayAxes(Vector3 ecefMetres) {
        Vector3 local = threshold.toLocal(new Vector3().set(ecefMetres).subtract(threshold.origin()));
        return local.set(
                local.x() * course.sin() + local.y() * course.cos(),
                local.y() * course.sin() - local.x() * course.cos(),
                local.z());
    }

    private double heightMetres(double distanceMetres) {
        return Math.max(0, CROSSING_HEIGHT_METRES + slope * distanceMetres);
    }
}
