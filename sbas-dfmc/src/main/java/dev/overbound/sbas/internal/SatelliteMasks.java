package dev.overbound.sbas.internal;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.sbas.message.MaskMessage;
import dev.overbound.sbas.status.FrameStatus;

/** A source's newest mask and the one before it. Each message is read through its own, so a change costs nothing. */
// [impl->req~sbas.mask-change~1]
// [impl->req~l1.mask-change~1]
public final class SatelliteMasks {
    private final BitField inMask;
    private SatelliteMask newest;
    private SatelliteMask previous;

    /** Takes the row of bits that says which slots are in a mask, and how many may be. */
    public SatelliteMasks(BitField inMask, int mostSatellites) {
        this.inMask = inMask;
        newest = new SatelliteMask(mostSatellites);
        previous = new SatelliteMask(mostSatellites);
    }

    /** Takes a mask message. */
    public FrameStatus take(byte[] frame, long timeNanos) {
        if (!newest.hasIssue(MaskMessage.IODM.count(frame), timeNanos)) {
            SatelliteMask spare = previous;
            previous = newest;
            newest = spare;
        }
        return newest.read(frame, inMask, timeNanos) ? FrameStatus.ACCEPTED : FrameStatus.MALFORMED;
    }

    /** Forgets both masks. */
    public void clear() {
        newest.clear();
        previous.clear();
    }

    /** Returns the live mask with this issue, or null. */
    public SatelliteMask withIssue(int issue, long nowNanos) {
        SatelliteMask named = newest.hasIssue(issue, nowNanos) ? newest : previous;
        return named.hasIssue(issue, nowNanos) ? named : null;
    }

    /** Returns the newest mask that is live, or null. */
    public SatelliteMask newest(long nowNanos) {
        SatelliteMask mask = newest.isFresh(nowNanos) ? newest : previous;
        return mask.isFresh(nowNanos) ? mask : null;
    }

    /** Returns whether the satellite is in either live mask. */
    public boolean hold(Satellite satellite, long nowNanos) {
        return newest.holds(satellite, nowNanos) || previous.holds(satellite, nowNanos);
    }

    /** Saves or restores both masks. */
    public void keep(SavedState state) {
        newest.keep(state);
        previous.keep(state);
    }
}
