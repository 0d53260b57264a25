package dev.overbound.hil.format.ems.internal;

import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.internal.l1message.LongTermMessage;
import java.util.ArrayList;
import java.util.List;

/** Where an L1 frame of type 24 or 25 has one satellite's long-term correction. */
public record LongTermEntry(byte[] frame, LongTermMessage layout, int half) {
    /** Returns the entries of an L1 frame that name a satellite: none, unless it is of type 24 or 25. */
    public static List<LongTermEntry> in(byte[] frame) {
        int type = L1Frame.TYPE.count(frame);
        int firstHalf = type == LongTermMessage.TYPE ? 0 : type == FastMessage.MIXED_TYPE ? 1 : LongTermMessage.HALVES;
        List<LongTermEntry> entries = new ArrayList<>(0);
        for (int half = firstHalf; half < LongTermMessage.HALVES; half++) {
            if (LongTermMessage.VELOCITY_CODE.count(frame, half) == 1) {
                entries.add(new LongTermEntry(frame, LongTermMessage.WITH_RATES, half));
            } else {
                entries.add(new LongTermEntry(frame, LongTermMessage.FIRST, half));
                entries.add(new LongTermEntry(frame, LongTermMessage.SECOND, half));
            }
        }
        entries.removeIf(entry -> entry.place() == 0);
        return entries;
    }

    /** Returns the satellite's place in the mask, counted from 1. */
    public int place() {
        return layout.place.count(frame, half);
    }

    public int iodp() {
        return layout.iodp.count(frame, half);
    }

    public int iode() {
        return layout.iode.count(frame, half);
    }
}
