package dev.overbound.sbas.correction;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.status.Mode;

/**
 * Each satellite's dual-frequency range error indicator, and its age. They are kept in flat arrays, which take half the
 * room of an object for each.
 */
final class Dfreis {
    private static final long TIME_OUT_NANOS = 12 * GpsTime.SECOND;

    // A DFREI that has timed out for approach can still be confirmed for en route, so each mode has its own time.
    private final long[] approachNanos = new long[Satellite.COUNT];
    private final long[] enRouteNanos = new long[Satellite.COUNT];
    private final byte[] broadcast = new byte[Satellite.COUNT];
    private final boolean[] bumped = new boolean[Satellite.COUNT];

    Dfreis() {
        timeOut();
    }

    // [impl->req~sbas.dfrei~1]
    void set(Satellite satellite, int dfrei, long timeNanos) {
        int i = satellite.index();
        broadcast[i] = (byte) dfrei;
        bumped[i] = false;
        approachNanos[i] = timeNanos;
        enRouteNanos[i] = timeNanos;
    }

    /** Takes the source's word that it is unchanged, or bumped. That cannot revive one that has timed out. */
    // [impl->req~sbas.dfreci~1]
    void confirm(Satellite satellite, boolean bump, long timeNanos) {
        int i = satellite.index();
        bumped[i] |= bump;
        if (isFresh(satellite, timeNanos, Mode.APPROACH)) {
            approachNanos[i] = timeNanos;
        }
        if (isFresh(satellite, timeNanos, Mode.EN_ROUTE)) {
            enRouteNanos[i] = timeNanos;
        }
    }

    void timeOut() {
        for (int i = 0; i < Satellite.COUNT; i++) {
            set(Satellite.atIndex(i), 0, GpsTime.NEVER);
        }
    }

    // [impl->req~sbas.dfrei-timeout~1]
    boolean isFresh(Satellite satellite, long nowNanos, Mode mode) {
        long[] heardNanos = mode == Mode.APPROACH ? approachNanos : enRouteNanos;
        return TimeOut.isFresh(heardNanos[satellite.index()], nowNanos, TimeOut.inMode(TIME_OUT_NANOS, mode));
    }

    int value(Satellite satellite) {
        int i = satellite.index();
        int dfrei = bumped[i] ? broadcast[i] + 1 : broadcast[i];
        return dfrei < IntegrityMessage.DO_NOT_USE ? dfrei : IntegrityMessage.DO_NOT_USE;
    }

    void keep(SavedState state) {
        state.keepAll(approachNanos);
        state.keepAll(enRouteNanos);
        state.keepAll(broadcast);
        state.keepAll(bumped);
    }
}
