package dev.overbound.hil.sbas;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;

/** The errors of one ephemeris at a reference time, with their rates, as a correction of either band has them. */
record ErrorTrend(
        double secondOfDay,
        Vector3 orbitMetres,
        double clockMetres,
        Vector3 orbitMetresPerSecond,
        double clockMetresPerSecond) {
    /** The reference time of a correction is a multiple of 16 s. */
    private static final long STEP_NANOS = 16 * GpsTime.SECOND;

    /** The rates are the mean over the time that a correction is usually in use. */
    private static final long RATE_SECONDS = 64;

    static ErrorTrend of(BroadcastErrors errors, Ephemeris ephemeris, long timeNanos) {
        long referenceNanos = timeNanos / STEP_NANOS * STEP_NANOS;
        Vector3 orbit = new Vector3();
        Vector3 laterOrbit = new Vector3();
        double clock = errors.errorOf(ephemeris, referenceNanos, orbit);
        double laterClock = errors.errorOf(ephemeris, referenceNanos + RATE_SECONDS * GpsTime.SECOND, laterOrbit);
        return new ErrorTrend(
                GpsTime.seconds(referenceNanos % GpsTime.DAY),
                orbit,
                clock,
                laterOrbit.subtract(orbit).scale(1.0 / RATE_SECONDS),
                (laterClock - clock) / RATE_SECONDS);
    }
}
