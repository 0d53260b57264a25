package dev.overbound.hil.simulation.internal;

import static dev.overbound.core.math.Elementary.DEGREES_PER_RADIAN;
import static dev.overbound.core.math.Elementary.RADIANS_PER_DEGREE;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Angle;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;

/**
 * A point that flies in still air as an airliner would: it banks to turn, and changes its bank, speed and climb no
 * faster than a passenger would like. Each step is added to its path. Heights are above the ellipsoid.
 */
final class Aeroplane {
    static final double GRAVITY = 9.80665;
    static final double STEP_SECONDS = 0.2;
    static final double ROLL_DEGREES_PER_SECOND = 5;
    static final double VERTICAL_METRES_PER_SECOND_SQUARED = 1;

    private static final double ALONG_METRES_PER_SECOND_SQUARED = 1.8;

    private final SampledPath path;
    private final LocalFrame place = new LocalFrame();
    private long timeNanos;
    private double headingDegrees;
    private double bankDegrees;
    private double metresPerSecond;
    private double climbMetresPerSecond;

    Aeroplane(SampledPath path, long startNanos, Vector3 start, double headingDegrees, double metresPerSecond) {
        this.path = path;
        this.headingDegrees = headingDegrees;
        this.metresPerSecond = metresPerSecond;
        timeNanos = startNanos;
        place.moveTo(start);
        path.add(timeNanos, start);
    }

    /** Flies one step, toward a speed over the ground, a bank to the right and a rate of climb. */
    void step(double wantedSpeed, double wantedBank, double wantedClimb) {
        metresPerSecond = toward(metresPerSecond, wantedSpeed, ALONG_METRES_PER_SECOND_SQUARED);
        bankDegrees = toward(bankDegrees, wantedBank, ROLL_DEGREES_PER_SECOND);
        climbMetresPerSecond = toward(climbMetresPerSecond, wantedClimb, VERTICAL_METRES_PER_SECOND_SQUARED);
        headingDegrees += turnDegreesPerSecond() * STEP_SECONDS;
        if (metresPerSecond > 0) {
            double height = place.heightMetres() + climbMetresPerSecond * STEP_SECONDS;
            Angle heading = new Angle().set(headingDegrees * RADIANS_PER_DEGREE);
            Vector3 run = new Vector3(heading.sin(), heading.cos(), 0).scale(metresPerSecond * STEP_SECONDS);
            place.moveTo(place.toEcef(run).add(place.origin()));
            place.moveTo(place.latitudeDegrees(), place.longitudeDegrees(), height);
        }
        timeNanos += GpsTime.nanos(STEP_SECONDS);
        path.add(timeNanos, place.origin());
    }

    private static double toward(double value, double wanted, double perSecond) {
        return limited(wanted, value - perSecond * STEP_SECONDS, value + perSecond * STEP_SECONDS);
    }

    static double limited(double value, double least, double most) {
        return Math.min(Math.max(value, least), most);
    }

    double turnDegreesPerSecond() {
        return metresPerSecond > 0
                ? GRAVITY * Elementary.tan(bankDegrees * RADIANS_PER_DEGREE) / metresPerSecond * DEGREES_PER_RADIAN
                : 0;
    }

    /** The bank that turns at this rate. */
    double bankFor(double degreesPerSecond) {
        return Elementary.atan(degreesPerSecond * RADIANS_PER_DEGREE * metresPerSecond / GRAVITY) * DEGREES_PER_RADIAN;
    }

    /** The true heading toward an ECEF point. */
    double bearingDegrees(Vector3 point) {
        return LocalFrame.azimuthDegrees(place.toLocal(new Vector3().set(point).subtract(place.origin())));
    }

    LocalFrame place() {
        return place;
    }

    long timeNanos() {
        return timeNanos;
    }

    /** It counts whole turns too. */
    double headingDegrees() {
        return headingDegrees;
    }

    double bankDegrees() {
        return bankDegrees;
    }

    double metresPerSecond() {
        return metresPerSecond;
    }

    double climbMetresPerSecond() {
        return climbMetresPerSecond;
    }
}
