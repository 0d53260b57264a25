package dev.overbound.core.orbit;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Vector3;

/**
 * Where a satellite is at one instant, in the ECEF frame of that instant, and what its clock reads. The object is
 * mutable, and {@link Orbit} fills it.
 */
public final strictfp class SatelliteState {
    /**
     * How many numbers {@link #writeTo} writes.
     *
     * @since 0.2.0
     */
    public static final int NUMBERS = 8;

    private final Vector3 position = new Vector3();
    private final Vector3 velocity = new Vector3();
    private double clockMetres;
    private double clockMetresPerSecond;

    /**
     * Returns the ECEF position in metres. The vector belongs to this state, and a service adds its correction to it.
     */
    public Vector3 position() {
        return position;
    }

    /** Returns the ECEF velocity in metres per second. The vector belongs to this state. */
    public Vector3 velocity() {
        return velocity;
    }

    /**
     * Sets this position and clock to those that another state had some seconds earlier, which is right to half a metre
     * at 30 s. The velocity and the clock's rate are left as they were.
     */
    public void rewind(SatelliteState from, double seconds) {
        Vector3 p = from.position;
        Vector3 v = from.velocity;
        double spin = Wgs84.ROTATION_RADIANS_PER_SECOND;
        double squared = p.dot(p);
        // The acceleration, from gravity and the frame's turning.
        position.set(spin * (spin * p.x() + 2 * v.y()), spin * (spin * p.y() - 2 * v.x()), 0)
                .addScaled(p, -Wgs84.GRAVITY_CUBIC_METRES_PER_SECOND_SQUARED / (squared * Math.sqrt(squared)));
        position.scale(0.5 * seconds * seconds).addScaled(v, -seconds).add(p);
        clockMetres = from.clockMetres - seconds * from.clockMetresPerSecond;
    }

    /**
     * Returns how far the satellite's clock is ahead, times the speed of light. It includes relativity but no group
     * delay. Add it to a pseudorange.
     */
    public double clockMetres() {
        return clockMetres;
    }

    /** Returns the rate at which {@link #clockMetres()} changes. */
    public double clockMetresPerSecond() {
        return clockMetresPerSecond;
    }

    /**
     * Copies this state into {@link #NUMBERS} places of an array, from an offset on.
     *
     * @since 0.2.0
     */
    public void writeTo(double[] numbers, int offset) {
        numbers[offset] = position.x();
        numbers[offset + 1] = position.y();
        numbers[offset + 2] = position.z();
        numbers[offset + 3] = velocity.x();
        numbers[offset + 4] = velocity.y();
        numbers[offset + 5] = velocity.z();
        numbers[offset + 6] = clockMetres;
        numbers[offset + 7] = clockMetresPerSecond;
    }

    /**
     * Takes the state that {@link #writeTo} wrote there.
     *
     * @since 0.2.0
     */
    public void readFrom(double[] numbers, int offset) {
        position.set(numbers[offset], numbers[offset + 1], numbers[offset + 2]);
        velocity.set(numbers[offset + 3], numbers[offset + 4], numbers[offset + 5]);
        clockMetres = numbers[offset + 6];
        clockMetresPerSecond = numbers[offset + 7];
    }

    void setClock(double seconds, double drift) {
        clockMetres = seconds * Wgs84.LIGHT_METRES_PER_SECOND;
        clockMetresPerSecond = drift * Wgs84.LIGHT_METRES_PER_SECOND;
    }

    /**
     * Returns the length in metres of the path of a signal sent in this state, allowing for the Earth's turn during its
     * flight.
     *
     * @param antenna the antenna's ECEF position, in metres
     * @param lineOfSight takes the ECEF unit vector from the antenna to the satellite
     */
    // [impl->req~core.earth-rotation~1]
    public double pathFrom(Vector3 antenna, Vector3 lineOfSight) {
        double x = position.x();
        double y = position.y();
        double antennaX = antenna.x();
        double antennaY = antenna.y();
        double dx = x - antennaX;
        double dy = y - antennaY;
        double dz = position.z() - antenna.z();
        // The turn is under 1e-5 rad, so two terms of its series leave less than a nanometre.
        double turn = Math.sqrt(dx * dx + dy * dy + dz * dz)
                * (Wgs84.ROTATION_RADIANS_PER_SECOND / Wgs84.LIGHT_METRES_PER_SECOND);
        double cos = 1 - 0.5 * turn * turn;
        dx = cos * x + turn * y - antennaX;
        dy = cos * y - turn * x - antennaY;
        double metres = Math.sqrt(dx * dx + dy * dy + dz * dz);
        double perMetre = 1 / metres;
        lineOfSight.set(dx * perMetre, dy * perMetre, dz * perMetre);
        return metres;
    }
}
