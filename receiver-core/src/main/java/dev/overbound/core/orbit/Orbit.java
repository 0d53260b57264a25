package dev.overbound.core.orbit;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;
import static dev.overbound.core.frames.Wgs84.ROTATION_RADIANS_PER_SECOND;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Angle;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.time.GpsTime;

/**
 * The broadcast orbit and clock model that GPS and Galileo share: Keplerian elements with harmonic corrections. It
 * keeps only scratch angles between calls, so one instance serves every satellite, on one thread.
 */
// [impl->req~core.orbit~1]
public final strictfp class Orbit {
    // The square roots of each system's own gravitational constant, in m^1.5/s.
    private static final double GPS_ROOT_MU = Math.sqrt(Wgs84.GRAVITY_CUBIC_METRES_PER_SECOND_SQUARED);
    private static final double GALILEO_ROOT_MU = Math.sqrt(3.986004418e14);

    /** Enough for Newton's method up to the largest eccentricity that can be broadcast, 0.5. */
    private static final int KEPLER_STEPS = 6;

    /** After a step this short the error is below e × 1e-13 rad: under a micrometre. */
    private static final double KEPLER_DONE_RADIANS = 4e-7;

    private final Angle anomaly = new Angle();
    private final Angle argument = new Angle();
    private final Angle inclination = new Angle();
    private final Angle node = new Angle();

    /**
     * Writes a satellite's position, velocity and clock at a GPS time into {@code state}. It does not check that the
     * ephemeris is healthy, or valid at that time.
     */
    public void stateAt(Ephemeris ephemeris, long timeNanos, SatelliteState state) {
        evaluate(ephemeris, timeNanos, 0, state);
    }

    /**
     * Writes into {@code state} a satellite's position, velocity and clock at the instant when it sent a signal. That
     * instant follows from the signal's pseudorange, and its time of reception by the receiver's own clock.
     */
    public void stateAtTransmission(
            Ephemeris ephemeris, long receiverTimeNanos, double pseudorangeMetres, SatelliteState state) {
        double flightSeconds = pseudorangeMetres * (1 / LIGHT_METRES_PER_SECOND);
        double sinceClockTime = GpsTime.seconds(receiverTimeNanos - ephemeris.clockTimeNanos) - flightSeconds;
        evaluate(ephemeris, receiverTimeNanos, flightSeconds + clockSeconds(ephemeris, sinceClockTime), state);
    }

    /** Returns the rate of the mean anomaly, with the ephemeris's correction Δn included. */
    public static double meanMotionRadiansPerSecond(Ephemeris eph) {
        double root = eph.rootSemiMajorAxis;
        return rootMu(eph) / (root * root * root) + eph.meanMotionOffsetRadiansPerSecond;
    }

    private static double rootMu(Ephemeris eph) {
        return eph.satellite.constellation() == Constellation.GPS ? GPS_ROOT_MU : GALILEO_ROOT_MU;
    }

    private void evaluate(Ephemeris eph, long timeNanos, double earlierSeconds, SatelliteState state) {
        double t = GpsTime.seconds(timeNanos - eph.orbitTimeNanos) - earlierSeconds;
        double rootMu = rootMu(eph);
        double a = eph.rootSemiMajorAxis * eph.rootSemiMajorAxis;
        double e = eph.eccentricity;
        double meanMotion = meanMotionRadiansPerSecond(eph);
        double nodeRate = eph.nodeRadiansPerSecond - ROTATION_RADIANS_PER_SECOND;
        anomaly.set(eph.meanAnomalyRadians + meanMotion * t);
        argument.set(eph.perigeeRadians);
        node.set(eph.nodeRadians
                + nodeRate * t
                - ROTATION_RADIANS_PER_SECOND * GpsTime.secondsOfWeek(eph.orbitTimeNanos));
        solveKepler(e);

        double sinAnomaly = anomaly.sin();
        double cosAnomaly = anomaly.cos();
        double axisOverRadius = 1 / (1 - e * cosAnomaly);
        double minorOverMajor = Math.sqrt(1 - e * e);
        double anomalyRate = meanMotion * axisOverRadius;
        double trueAnomalyRate = anomalyRate * minorOverMajor * axisOverRadius;
        argument.turn(minorOverMajor * sinAnomaly * axisOverRadius, (cosAnomaly - e) * axisOverRadius);

        double sin2 = 2 * argument.sin() * argument.cos();
        double cos2 = 1 - 2 * argument.sin() * argument.sin();
        double sin2Rate = 2 * trueAnomalyRate * cos2;
        double cos2Rate = -2 * trueAnomalyRate * sin2;
        argument.turn(eph.cusRadians * sin2 + eph.cucRadians * cos2);
        double argumentRate = trueAnomalyRate + eph.cusRadians * sin2Rate + eph.cucRadians * cos2Rate;
        double radius = a * (1 - e * cosAnomaly) + eph.crsMetres * sin2 + eph.crcMetres * cos2;
        double radiusRate = a * e * sinAnomaly * anomalyRate + eph.crsMetres * sin2Rate + eph.crcMetres * cos2Rate;
        inclination.set(eph.inclinationRadians
                + eph.inclinationRadiansPerSecond * t
                + eph.cisRadians * sin2
                + eph.cicRadians * cos2);
        double inclinationRate =
                eph.inclinationRadiansPerSecond + eph.cisRadians * sin2Rate + eph.cicRadians * cos2Rate;
        double sinArgument = argument.sin();
        double cosArgument = argument.cos();
        double sinInclination = inclination.sin();
        double cosInclination = inclination.cos();
        double sinNode = node.sin();
        double cosNode = node.cos();

        // In the orbit's plane, with x toward the ascending node; then tilted, and turned to the node's longitude.
        double x = radius * cosArgument;
        double y = radius * sinArgument;
        double xRate = radiusRate * cosArgument - y * argumentRate;
        double yRate = radiusRate * sinArgument + x * argumentRate;
        double level = y * cosInclination;
        double z = y * sinInclination;
        double alongRate = xRate - level * nodeRate;
        double levelRate = yRate * cosInclination - z * inclinationRate + x * nodeRate;
        state.position().set(x * cosNode - level * sinNode, x * sinNode + level * cosNode, z);
        state.velocity()
                .set(
                        alongRate * cosNode - levelRate * sinNode,
                        alongRate * sinNode + levelRate * cosNode,
                        yRate * sinInclination + level * inclinationRate);

        double sinceClockTime = t + GpsTime.seconds(eph.orbitTimeNanos - eph.clockTimeNanos);
        double relativity =
                -2 / (LIGHT_METRES_PER_SECOND * LIGHT_METRES_PER_SECOND) * rootMu * e * eph.rootSemiMajorAxis;
        state.setClock(
                clockSeconds(eph, sinceClockTime) + relativity * sinAnomaly,
                eph.clockDrift + 2 * eph.clockDriftPerSecond * sinceClockTime + relativity * cosAnomaly * anomalyRate);
    }

    /** Turns {@link #anomaly} from the mean anomaly to the eccentric one. */
    private void solveKepler(double e) {
        double aheadOfMean = 0;
        for (int i = 0; i < KEPLER_STEPS; i++) {
            double step = (e * anomaly.sin() - aheadOfMean) / (1 - e * anomaly.cos());
            aheadOfMean += step;
            anomaly.turn(step);
            if (Math.abs(step) < KEPLER_DONE_RADIANS) {
                return;
            }
        }
    }

    private static double clockSeconds(Ephemeris eph, double sinceClockTime) {
        return eph.clockBiasSeconds + sinceClockTime * (eph.clockDrift + sinceClockTime * eph.clockDriftPerSecond);
    }
}
