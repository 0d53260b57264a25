package dev.overbound.core.multimode;

import dev.overbound.core.bits.Bits;
import dev.overbound.core.bits.Crc32q;
import dev.overbound.core.bits.SavedState;
import dev.overbound.core.tracking.Tracker;

/** The bytes of a warm start: a layout number, what the tracker and each service keep, and a CRC over all of that. */
// [impl->req~multimode.warm-start~1]
final class WarmStart {
    /** Raise it when any class changes what it keeps, so that bytes from an older release are refused. */
    private static final int FORMAT = 1;

    private final Tracker tracker;
    private final Candidate<?>[] candidates;
    private final SavedState state = new SavedState();
    private final int layout;
    private final int checkedLength;

    WarmStart(Tracker tracker, Candidate<?>[] candidates) {
        this.tracker = tracker;
        this.candidates = candidates.clone();
        int sources = 0;
        for (Candidate<?> candidate : candidates) {
            sources |= 1 << candidate.source().ordinal();
        }
        layout = FORMAT << Byte.SIZE | sources;
        walk();
        checkedLength = state.length();
    }

    int length() {
        return checkedLength + Integer.BYTES;
    }

    boolean save(byte[] into) {
        if (into == null || into.length < length()) {
            return false;
        }
        state.startSaving(into);
        walk();
        state.keep(crcOf(into));
        state.startSaving(null);
        return true;
    }

    boolean restore(byte[] from, int length) {
        if (from == null || length != length() || from.length < length) {
            return false;
        }
        boolean sound = intAt(from, 0) == layout && intAt(from, checkedLength) == crcOf(from);
        if (sound) {
            state.startRestoring(from);
            walk();
            state.startSaving(null);
        }
        return sound;
    }

    private void walk() {
        state.keep(layout);
        tracker.keep(state);
        for (Candidate<?> candidate : candidates) {
            candidate.service().keep(state);
        }
    }

    private int crcOf(byte[] bytes) {
        return Crc32q.of(bytes, 0, checkedLength);
    }

    private static int intAt(byte[] bytes, int offset) {
        return (int) Bits.LSB_FIRST.signed(bytes, Byte.SIZE * offset, Integer.SIZE);
    }
}
