package dev.overbound.sbas.correction;

import dev.overbound.sbas.internal.FrameTally;
import dev.overbound.sbas.status.FrameStatus;

/** Counts what became of every frame since the receiver was made. The counts go on as frames arrive. */
public final class FrameCounts {
    private final FrameTally tally;

    /**
     * Makes a view of a receiver's tally.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public FrameCounts(FrameTally tally) {
        this.tally = tally;
    }

    /** Returns how many frames had this status. Each frame has one, so the counts add up to the frames given. */
    public long withStatus(FrameStatus status) {
        return tally.withStatus(status);
    }

    /**
     * Returns how many frames of this message type came from sources that had proved to be of the receiver's service,
     * or 0 for a type outside 0 to 63. What a type 0 carries counts as type 0.
     */
    public long ofType(int type) {
        return tally.ofType(type);
    }

    /** Returns whether the SBAS satellite with this PRN has been seen to send L1 frames to a DFMC receiver. */
    public boolean sentLegacyFrames(int prn) {
        return tally.sentLegacyFrames(prn);
    }
}
