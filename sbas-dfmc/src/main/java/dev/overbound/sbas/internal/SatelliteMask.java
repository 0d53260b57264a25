package dev.overbound.sbas.internal;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.message.MaskMessage;

/** One issue of a source's satellite mask: a type 31 on L5, or a type 1 on L1. */
// [impl->req~sbas.mask~1]
public final class SatelliteMask {
    private static final long TIME_OUT_NANOS = 600 * GpsTime.SECOND;

    /** The {@link Satellite#index()} of each member, in the order of the mask. */
    private final byte[] members;

    private final boolean[] isMember = new boolean[Satellite.COUNT];
    private int size;
    private int issue;
    private long receivedNanos = GpsTime.NEVER;

    SatelliteMask(int mostSatellites) {
        members = new byte[mostSatellites];
    }

    /** Takes a mask's bits, which end where its issue starts. Too many satellites leave no mask, and give false. */
    boolean read(byte[] frame, BitField inMask, long timeNanos) {
        clear();
        size = 0;
        for (int slot = 1; inMask.firstBit(slot - 1) < MaskMessage.IODM.firstBit(0); slot++) {
            boolean set = inMask.count(frame, slot - 1) == 1;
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

    boolean hasIssue(int named, long nowNanos) {
        return issue == named && isFresh(nowNanos);
    }

    boolean holds(Satellite satellite, long nowNanos) {
        return isMember[satellite.index()] && isFresh(nowNanos);
    }

    /** Returns the number of members, of every constellation. */
    public int size() {
        return size;
    }

    /** Returns the member with this index, counted from 0, or {@link Satellite#UNKNOWN} if it is none that is ranged on. */
    public Satellite at(int index) {
        return index >= 0 && index < size ? Satellite.atIndex(members[index]) : Satellite.UNKNOWN;
    }

    void keep(SavedState state) {
        state.keepAll(members);
        state.keepAll(isMember);
        size = state.keep(size);
        issue = state.keep(issue);
        receivedNanos = state.keep(receivedNanos);
    }
}
