package dev.overbound.sbas.internal.grid;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.l1message.GridMessage;

/**
 * The two latest issues of each band's mask. A slot is one issue of one band. They are kept in flat arrays, which take
 * half the room of an object for each.
 */
// [impl->req~l1.grid-issues~1]
final class GridMasks {
    static final int ISSUES = 2;
    static final int NONE = -1;

    private static final long TIME_OUT_NANOS = 1200 * GpsTime.SECOND;
    private static final int SLOTS = GridMessage.BANDS * ISSUES;
    private static final int WORDS = 4;

    private final long[] bits = new long[SLOTS * WORDS];
    private final long[] receivedNanos = new long[SLOTS];
    private final byte[] iodis = new byte[SLOTS];
    private int bandsSent;

    void clear() {
        for (int slot = 0; slot < SLOTS; slot++) {
            receivedNanos[slot] = GpsTime.NEVER;
            iodis[slot] = NONE;
        }
    }

    /** Takes a band's mask. Returns the IODI whose delays no longer have the points that they were sent for, or NONE. */
    int take(int band, byte[] frame, long timeNanos) {
        int iodi = GridMessage.MASK_IODI.count(frame);
        int newest = newestSlot(band);
        int slot = iodis[newest] == iodi ? newest : newest ^ 1;
        boolean changed = iodis[slot] != iodi;
        for (int word = 0; word < WORDS; word++) {
            long read = 0;
            for (int bit = word * Long.SIZE;
                    bit < Math.min((word + 1) * Long.SIZE, GridMessage.POINTS_PER_BAND);
                    bit++) {
                read |= (long) GridMessage.IN_MASK.count(frame, bit) << bit;
            }
            changed |= read != bits[slot * WORDS + word];
            bits[slot * WORDS + word] = read;
        }
        int outdated = changed ? iodis[slot] : NONE;
        iodis[slot] = (byte) iodi;
        receivedNanos[slot] = timeNanos;
        bandsSent = GridMessage.BANDS_SENT.count(frame);
        return outdated;
    }

    /** Returns the slot of a band's newest mask (age 0) or the one before (age 1), or NONE if that is not live. */
    int slot(int band, int age, long nowNanos) {
        int slot = newestSlot(band) ^ age;
        return TimeOut.isFresh(receivedNanos[slot], nowNanos, TIME_OUT_NANOS) ? slot : NONE;
    }

    int iodi(int slot) {
        return iodis[slot];
    }

    boolean holds(int slot, int bit) {
        return (bits[slot * WORDS + bit / Long.SIZE] >>> bit & 1) != 0;
    }

    /** Returns a point's rank among the mask's points, or NONE if the mask lacks it. */
    int rank(int slot, int bit) {
        if (!holds(slot, bit)) {
            return NONE;
        }
        int word = slot * WORDS + bit / Long.SIZE;
        int rank = Long.bitCount(bits[word] & (1L << bit) - 1);
        for (int before = slot * WORDS; before < word; before++) {
            rank += Long.bitCount(bits[before]);
        }
        return rank;
    }

    /** Returns whether as many bands have a live mask as the source says that it sends. */
    boolean areComplete(long nowNanos) {
        int live = 0;
        for (int band = 0; band < GridMessage.BANDS; band++) {
            live += slot(band, 0, nowNanos) == NONE ? 0 : 1;
        }
        return live >= Math.max(bandsSent, 1);
    }

    private int newestSlot(int band) {
        int first = band * ISSUES;
        return receivedNanos[first] >= receivedNanos[first + 1] ? first : first + 1;
    }

    void keep(SavedState state) {
        state.keepAll(bits);
        state.keepAll(receivedNanos);
        state.keepAll(iodis);
        bandsSent = state.keep(bandsSent);
    }
}
