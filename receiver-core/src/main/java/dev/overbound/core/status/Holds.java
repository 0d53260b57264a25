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

    /** The ordinal of each satellite's cause, plus one; 0 if it was never held. */
    private final byte[] causes = new byte[Satellite.COUNT];

    public Holds(double durationSeconds) {
        durationNanos = GpsTime.nanos(durationSeconds);
    }

    /** Starts the satellite's time again. While it is held, its first cause stays. */
    // [impl->req~core.monitor-hold~1]
    // [impl->req~core.exclusion-hold~1]
    public void hold(Satellite satellite, SatelliteStatus cause, long timeNanos) {
        if (cause(satellite, timeNanos) == null) {
            causes[satellite.index()] = (byte) (cause.ordinal() + 1);
        }
        trippedNanos[satellite.index()] = timeNanos;
    }

    /** Why the satellite is held, or null if it is not. */
    public SatelliteStatus cause(Satellite satellite, long timeNanos) {
        return endedWithin(satellite, timeNanos, 0) ? CAUSES[causes[satellite.index()] - 1] : null;
    }

    /** Whether the satellite is held, or was until no longer ago than this. */
    public boolean endedWithin(Satellite satellite, long timeNanos, long agoNanos) {
        int i = satellite.index();
        return causes[i] > 0 && Math.abs(timeNanos - trippedNanos[i]) <= durationNanos + agoNanos;
    }

    /**
     * Saves or restores the holds, so that a loss of power does not end them.
     *
     * @since 0.2.0
     */
    public void keep(SavedState state) {
        state.keepAll(trippedNanos);
        for (int i = 0; i < causes.length; i++) {
            causes[i] = (byte) Math.min(state.keep(causes[i]), CAUSES.length);
        }
    }
}
