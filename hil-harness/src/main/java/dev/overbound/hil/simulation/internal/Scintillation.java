package dev.overbound.hil.simulation.internal;

import dev.overbound.core.atmosphere.Dipole;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.hil.simulation.Ray;

/**
 * Where equatorial scintillation is, and how strong. It fills the belt within 20 degrees of the magnetic equator, and
 * fades out by 30. Patches drift across each satellite's signals, for about half of the time. The shape is invented
 * to exercise a receiver, and is no climatology: it knows nothing of the hour or the season. Immutable.
 */
public final class Scintillation {
    private static final double FULL_WITHIN_DEGREES = 20;
    private static final double NONE_BEYOND_DEGREES = 30;
    private static final double LEAST_PERIOD_SECONDS = 1200;
    private static final double MOST_PERIOD_SECONDS = 2400;

    /** Keeps these draws apart from the simulation's own, which have the same seed. */
    private static final long DRAWS_KEY = -20;

    private final double peakS4;
    private final long seed;
    private final Dipole dipole = new Dipole();

    /** The S4 index is that of L1, in the middle of a patch. */
    public Scintillation(double peakS4, long seed) {
        this.peakS4 = peakS4;
        this.seed = seed;
    }

    boolean isOn() {
        return peakS4 > 0;
    }

    /** The S4 index on L1. Receivers near each other see the same patches. */
    double s4(Satellite satellite, long timeNanos, Ray ray) {
        if (!isOn()) {
            return 0;
        }
        Draws patch = new Draws(seed).fork(DRAWS_KEY).fork(satellite.index());
        long periodNanos = GpsTime.nanos(patch.between(LEAST_PERIOD_SECONDS, MOST_PERIOD_SECONDS));
        double turns = patch.uniform() + timeNanos % periodNanos / (double) periodNanos;
        double belt = (NONE_BEYOND_DEGREES
                        - Math.abs(magneticLatitudeDegrees(ray.piercePoint().position())))
                / (NONE_BEYOND_DEGREES - FULL_WITHIN_DEGREES);
        return peakS4 * Aeroplane.limited(belt, 0, 1) * Math.max(0, Elementary.sin(2 * Math.PI * turns));
    }

    /** Under a dipole, the tangent of the field's dip is twice that of the latitude. */
    private double magneticLatitudeDegrees(Vector3 ecefMetres) {
        Vector3 field = dipole.fieldAt(ecefMetres, new Vector3());
        double up = field.dot(ecefMetres) / ecefMetres.length();
        return Elementary.atan2(-up, 2 * Math.sqrt(field.dot(field) - up * up)) * Elementary.DEGREES_PER_RADIAN;
    }
}
