package dev.overbound.hil.simulation.internal;

import static dev.overbound.core.math.Elementary.DEGREES_PER_RADIAN;
import static dev.overbound.core.math.Elementary.RADIANS_PER_DEGREE;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Angle;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;

/**
 * The attitude that follows from a trajectory in still air: the nose points along the path, and every turn is
 * coordinated. Too slow to fly, the aircraft is level; at rest, it keeps its heading. Ask in order of time.
 */
final class AttitudeModel {
    /** Differences over this long to each side smooth a recorded path's noise, and a sudden turn's roll. */
    private static final double SPAN_SECONDS = 1;

    private static final double LEAST_MOVING_SPEED = 0.5;

    private final Trajectory trajectory;
    private double headingDegrees;

    AttitudeModel(Trajectory trajectory, double headingAtRestDegrees) {
        this.trajectory = trajectory;
        headingDegrees = headingAtRestDegrees;
    }

    Event.Attitude at(long timeNanos) {
        LocalFrame here = new LocalFrame().moveTo(trajectory.positionAt(timeNanos));
        long span = GpsTime.nanos(SPAN_SECONDS);
        Vector3 ahead = here.toLocal(trajectory.positionAt(timeNanos + span).subtract(here.origin()));
        Vector3 behind = here.toLocal(trajectory.positionAt(timeNanos - span).subtract(here.origin()));
        Vector3 velocity = new Vector3().set(ahead).subtract(behind).scale(1 / (2 * SPAN_SECONDS));
        Vector3 acceleration = ahead.add(behind).scale(1 / (SPAN_SECONDS * SPAN_SECONDS));
        double speed = Math.sqrt(velocity.x() * velocity.x() + velocity.y() * velocity.y());
        if (speed >= LEAST_MOVING_SPEED) {
            headingDegrees = LocalFrame.azimuthDegrees(velocity);
        }
        // A little under the least speed of a leg, so that rounding cannot level the wings in a turn at that speed.
        if (speed < 0.9 * Autopilot.LEAST_FLYING_SPEED) {
            return new Event.Attitude(timeNanos, headingDegrees, 0, 0);
        }
        double rightward = (acceleration.x() * velocity.y() - acceleration.y() * velocity.x()) / speed;
        double roll = Elementary.atan2(rightward, Aeroplane.GRAVITY) * DEGREES_PER_RADIAN;
        return new Event.Attitude(timeNanos, headingDegrees, LocalFrame.elevationDegrees(velocity), roll);
    }

    /** The sine of a ray's elevation above the plane of the wings. */
    static double sinAboveWings(Event.Attitude attitude, Ray ray) {
        Angle bearing = new Angle().set((ray.azimuthDegrees() - attitude.headingDegrees()) * RADIANS_PER_DEGREE);
        Angle elevation = new Angle().set(ray.elevationDegrees() * RADIANS_PER_DEGREE);
        Angle pitch = new Angle().set(attitude.pitchDegrees() * RADIANS_PER_DEGREE);
        Angle roll = new Angle().set(attitude.rollDegrees() * RADIANS_PER_DEGREE);
        double abovePitched = pitch.cos() * elevation.sin() - pitch.sin() * elevation.cos() * bearing.cos();
        return roll.cos() * abovePitched + roll.sin() * elevation.cos() * bearing.sin();
    }
}
