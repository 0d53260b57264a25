package dev.overbound.sbas.correction;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.MaskMessage;

/** One issue of a source's satellite mask. */
// [impl->req~sbas.mask~1]
final class SatelliteMask {
    private static final long TIME_OUT_NANOS = 600 * GpsTime.SECOND;

    /** The {@link Satellite#index()} of each member, in the order of the mask. */
    private final byte[] members = new byte[MaskMessage.MOST_SATELLITES];

    private final boolean[] isMember = new boolean[Satellite.COUNT];
    private int size;
    private int issue;
    private long receivedNanos = GpsTime.NEVER;

    /** Takes a type 31. One with too many satellites leaves no mask, and gives false. */
    boolean read(byte[] frame, long timeNanos) {
        clear();
        size = 0;
        for (int slot = 1; slot <= MaskMessage.SLOTS; slot++) {
            boolean set = MaskMessage.IN_MASK.count(frame, slot - 1) == 1;
            Satellite satellite = MaskMessage.satelliteIn(slot);
            if (satellite != Satellite.UNKNOWN) {
                isMember[satellite.index()] = set;
            }
            if (set) {
                if (size == members.length) {
                    return false;
                }
                members[size++] = (byte) satellite.index();
            }
        }
        issue = MaskMessage.IODM.count(frame);
        receivedNanos = timeNanos;
        return true;
    }

    void clear() {
        receivedNanos = GpsTime.NEVER;
    }

    boolean isFresh(long nowNanos) {
        return TimeOut.isFresh(receivedNanos, nowNanos, TIME_OUT_NANOS);
    }

    boolean hasIssue(int iodm, long nowNanos) {
        return issue == iodm && isFresh(nowNanos);
    }

    boolean holds(Satellite satellite, long nowNanos) {
        return isMember[satellite.index()] && isFresh(nowNanos);
    }

    int size() {
        return size;
    }

    /** Returns the member with this index, counted from 0, or {@link Satellite#UNKNOWN} for another constellation's. */
    Satellite at(int index) {
        return Satellite.atIndex(members[index]);
    }
}
