package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.l1message.ServiceMessage;
import dev.overbound.sbas.message.Frame;

/** The type 27 messages of one issue. */
// [impl->req~l1.service-regions~1]
final strictfp class RegionSet {
    private static final long TIME_OUT_NANOS = GpsTime.DAY;

    private final byte[][] frames = new byte[ServiceMessage.MOST_MESSAGES][Frame.BYTES];
    private final long[] receivedNanos = new long[ServiceMessage.MOST_MESSAGES];
    private int iods;
    private int size;

    void clear() {
        size = 0;
        for (int i = 0; i < receivedNanos.length; i++) {
            receivedNanos[i] = GpsTime.NEVER;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Returns whether the message is one of this set's. */
    boolean goesWith(byte[] frame) {
        return iods == ServiceMessage.IODS.count(frame) && size == ServiceMessage.LAST_NUMBER.count(frame) + 1;
    }

    void take(byte[] frame, long timeNanos) {
        int number = ServiceMessage.NUMBER.count(frame);
        iods = ServiceMessage.IODS.count(frame);
        size = ServiceMessage.LAST_NUMBER.count(frame) + 1;
        System.arraycopy(frame, 0, frames[number], 0, Frame.BYTES);
        receivedNanos[number] = timeNanos;
    }

    boolean isComplete(long nowNanos) {
        for (int i = 0; i < size; i++) {
            if (!isLive(i, nowNanos)) {
                return false;
            }
        }
        return size > 0;
    }

    /** Among the regions that hold the place the highest priority wins, and then the smallest value. With no message it is 1. */
    double deltaUdre(double latitude, double longitude, long nowNanos) {
        int priority = -1;
        int inside = 0;
        int outside = 0;
        for (int i = 0; i < size; i++) {
            byte[] frame = frames[i];
            if (isLive(i, nowNanos)) {
                outside = Math.max(outside, ServiceMessage.OUTSIDE.count(frame));
                int own = ServiceMessage.PRIORITY.count(frame);
                if (own >= priority && holds(frame, latitude, longitude)) {
                    int indicator = ServiceMessage.INSIDE.count(frame);
                    inside = own > priority ? indicator : Math.min(inside, indicator);
                    priority = own;
                }
            }
        }
        return ServiceMessage.deltaUdre(priority < 0 ? outside : inside);
    }

    private boolean isLive(int number, long nowNanos) {
        return TimeOut.isFresh(receivedNanos[number], nowNanos, TIME_OUT_NANOS);
    }

    private static boolean holds(byte[] frame, double latitude, double longitude) {
        for (int region = 0; region < ServiceMessage.REGIONS.count(frame); region++) {
            double y = share(
                    latitude,
                    ServiceMessage.LATITUDE_1_DEGREES.value(frame, region),
                    ServiceMessage.LATITUDE_2_DEGREES.value(frame, region));
            double x = share(
                    longitude,
                    ServiceMessage.LONGITUDE_1_DEGREES.value(frame, region),
                    ServiceMessage.LONGITUDE_2_DEGREES.value(frame, region));
            // A triangle's third corner has the first latitude and the second longitude, as in gLAB.
            double mostY = ServiceMessage.IS_RECTANGLE.count(frame, region) == 1 ? 1 : x;
            if (x >= 0 && x <= 1 && y >= 0 && y <= mostY) {
                return true;
            }
        }
        return false;
    }

    /** Returns how far an angle is along the way from the first corner's to the second's. */
    private static double share(double degrees, double first, double second) {
        return (degrees - first) / (second - first);
    }

    void keep(SavedState state) {
        for (byte[] frame : frames) {
            state.keepAll(frame);
        }
        state.keepAll(receivedNanos);
        iods = state.keep(iods);
        size = state.keep(size);
    }
}
