package dev.overbound.sbas.correction;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.status.Mode;

/** One satellite's dual-frequency range error indicator, and its age. */
final class Dfrei {
    private static final long TIME_OUT_NANOS = 12 * GpsTime.SECOND;

    // A DFREI that has timed out for approach can still be confirmed for en route, so each mode has its own time.
    private long approachNanos = GpsTime.NEVER;
    private long enRouteNanos = GpsTime.NEVER;
    private byte broadcast;
    private boolean bumped;

    // [impl->req~sbas.dfrei~1]
    void set(int dfrei, long timeNanos) {
        broadcast = (byte) dfrei;
        bumped = false;
        approachNanos = timeNanos;
        enRouteNanos = timeNanos;
    }

    /** Takes the source's word that it is unchanged, or bumped. That cannot revive one that has timed out. */
    // [impl->req~sbas.dfreci~1]
    void confirm(boolean bump, long timeNanos) {
        bumped |= bump;
        if (isFresh(timeNanos, Mode.APPROACH)) {
            approachNanos = timeNanos;
        }
        if (isFresh(timeNanos, Mode.EN_ROUTE)) {
            enRouteNanos = timeNanos;
        }
    }

    void timeOut() {
        set(0, GpsTime.NEVER);
    }

    // [impl->req~sbas.dfrei-timeout~1]
    boolean isFresh(long nowNanos, Mode mode) {
        return TimeOut.isFresh(
                mode == Mode.APPROACH ? approachNanos : enRouteNanos, nowNanos, TimeOut.inMode(TIME_OUT_NANOS, mode));
    }

    int value() {
        return Math.min(bumped ? broadcast + 1 : broadcast, IntegrityMessage.DO_NOT_USE);
    }

    void keep(SavedState state) {
        approachNanos = state.keep(approachNanos);
        enRouteNanos = state.keep(enRouteNanos);
        broadcast = state.keep(broadcast);
        bumped = state.keep(bumped);
    }
}
