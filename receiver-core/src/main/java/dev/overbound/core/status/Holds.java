package dev.overbound.core.status;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/**
 * Keeps satellites out for a time after a monitor has tripped, even if they are lost and tracked again meanwhile.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class Holds {
    private static final SatelliteStatus[] CAUSES = SatelliteStatus.values();

    private final long durationNanos;
    private final long[] trippedNanos = new long[Satellite.COUNT];
    private final SatelliteStatus[] causes = new SatelliteStatus[Satellite.COUNT];

    public Holds(double durationSeconds) {
        durationNanos = GpsTime.nanos(durationSeconds);
    }

    /** Starts the satellite's time again. While it is held, its first cause stays. */
    public void hold(Satellite satellite, SatelliteStatus cause, long timeNanos) {
        if (cause(satellite, timeNanos) == null) {
            causes[satellite.index()] = cause;
        }
        trippedNanos[satellite.index()] = timeNanos;
    }

    /** Why the satellite is held, or null if it is not. */
    public SatelliteStatus cause(Satellite satellite, long timeNanos) {
        return endedWithin(satellite, timeNanos, 0) ? causes[satellite.index()] : null;
    }

    /** Whether the satellite is held, or was until no longer ago than this. */
    public boolean endedWithin(Satellite satellite, long timeNanos, long agoNanos) {
        int i = satellite.index();
        return causes[i] != null && Math.abs(timeNanos - trippedNanos[i]) <= durationNanos + agoNanos;
    }

    /**
     * Saves or restores the holds, so that a loss of power does not end them.
     *
     * @since 0.2.0
     */
    public void keep(SavedState state) {
        for (int i = 0; i < causes.length; i++) {
            trippedNanos[i] = state.keep(trippedNanos[i]);
            int cause = state.keep((byte) (causes[i] == null ? -1 : causes[i].ordinal()));
            causes[i] = cause >= 0 && cause < CAUSES.length ? CAUSES[cause] : null;
        }
    }
}
