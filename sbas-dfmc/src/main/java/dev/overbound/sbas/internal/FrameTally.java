package dev.overbound.sbas.internal;

import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.FrameStatus;

/** The running counts of frames, by what became of them and by type. */
// [impl->req~sbas.counters~1]
public final class FrameTally {
    private final long[] byStatus = new long[FrameStatus.values().length];
    private final long[] byType = new long[Frame.TYPES];

    /** A bit for each PRN. */
    private long legacy;

    FrameTally() {}

    void add(int prn, FrameStatus status) {
        byStatus[status.ordinal()]++;
        if (status == FrameStatus.LEGACY) {
            legacy |= 1L << prn - Frame.FIRST_PRN;
        }
    }

    void addType(int type) {
        byType[type]++;
    }

    public long withStatus(FrameStatus status) {
        return byStatus[status.ordinal()];
    }

    public long ofType(int type) {
        return type >= 0 && type < Frame.TYPES ? byType[type] : 0;
    }

    public boolean sentLegacyFrames(int prn) {
        return prn >= Frame.FIRST_PRN && prn <= Frame.LAST_PRN && (legacy >> prn - Frame.FIRST_PRN & 1) == 1;
    }
}
