package dev.overbound.sbas.internal;

import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.Mode;

/** The one test of age that every kind of data goes through. */
public final class TimeOut {
    /** Firmware may hand in a frame before the epoch that was measured just ahead of it, but not by more than this. */
    private static final long MOST_AHEAD_NANOS = GpsTime.SECOND;

    private TimeOut() {}

    /** Returns whether data is no older than the limit, and not from the future. */
    // [impl->req~sbas.future-data~1]
    public static boolean isFresh(long receivedNanos, long nowNanos, long limitNanos) {
        long age = nowNanos - receivedNanos;
        return age <= limitNanos && age >= -MOST_AHEAD_NANOS;
    }

    /** Returns the time since a message began to apply, which is a little before it arrived. */
    public static double ageSeconds(long receivedNanos, long nowNanos) {
        return GpsTime.seconds(nowNanos - receivedNanos + Frame.APPLICABILITY_NANOS);
    }

    /** Returns a time-out for the mode. En route, everything but the masks and the grid lasts half as long again. */
    public static long inMode(long approachNanos, Mode mode) {
        return mode == Mode.APPROACH ? approachNanos : approachNanos + approachNanos / 2;
    }
}
