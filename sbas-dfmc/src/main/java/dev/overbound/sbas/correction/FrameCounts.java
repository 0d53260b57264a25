package dev.overbound.sbas.correction;

import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.FrameStatus;

/** Counts what became of every frame since the receiver was made. The counts go on as frames arrive. */
// [impl->req~sbas.counters~1]
public final class FrameCounts {
    private final long[] byStatus = new long[FrameStatus.values().length];
    private final long[] byType = new long[Frame.TYPES];
    private final boolean[] legacy = new boolean[Sources.COUNT];

    FrameCounts() {}

    void add(int prn, FrameStatus status) {
        byStatus[status.ordinal()]++;
        if (status == FrameStatus.LEGACY) {
            legacy[prn - Frame.FIRST_PRN] = true;
        }
    }

    void addType(int type) {
        byType[type]++;
    }

    /** Returns how many frames had this status. Each frame has one, so the counts add up to the frames given. */
    public long withStatus(FrameStatus status) {
        return byStatus[status.ordinal()];
    }

    /**
     * Returns how many frames of this message type came from sources that had proved to be DFMC, or 0 for a type
     * outside 0 to 63. What a type 0 carries counts as type 0.
     */
    public long ofType(int type) {
        return type >= 0 && type < Frame.TYPES ? byType[type] : 0;
    }

    /** Returns whether the SBAS satellite with this PRN has been seen to send L1 frames. */
    public boolean sentLegacyFrames(int prn) {
        return prn >= Frame.FIRST_PRN && prn <= Frame.LAST_PRN && legacy[prn - Frame.FIRST_PRN];
    }
}
