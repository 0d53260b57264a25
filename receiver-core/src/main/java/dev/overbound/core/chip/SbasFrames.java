package dev.overbound.core.chip;

import dev.overbound.core.bits.Crc24q;

/** Checks SBAS frames, and gives each the time at which the receivers expect it. */
// [impl->req~chip.sbas-frames~1]
final class SbasFrames {
    private static final int FIRST_PRN = 120;
    private static final int LAST_PRN = 158;
    private static final int FRAME_BITS = 250;

    /** A frame's last bit leaves the satellite on a whole second, and travels for about this long. */
    private static final long TRAVEL_NANOS = 120 * ChipTime.MILLISECOND;

    private final ChipListener listener;
    private final Notices notices;
    private final byte[] timed = new byte[Pages.BYTES];

    SbasFrames(ChipListener listener, Notices notices) {
        this.listener = listener;
        this.notices = notices;
    }

    /** Takes a frame whose last bit left the satellite at a known time. */
    void onTimed(int band, int prn, long sentNanos, byte[] words, int at) {
        if (unpack(prn, words, at, timed)) {
            deliver(band, prn, sentNanos, timed);
        }
    }

    /** Joins the words into the frame, and returns whether it is a sound one from an SBAS satellite. */
    boolean unpack(int prn, byte[] words, int at, byte[] frame) {
        if (prn < FIRST_PRN || prn > LAST_PRN) {
            return false;
        }
        Pages.join(words, at, frame);
        frame[frame.length - 1] &= (byte) (0xFF << 8 * frame.length - FRAME_BITS);
        if (Crc24q.of(frame, FRAME_BITS) != 0) {
            notices.add(ChipNotice.BAD_PAGE);
            return false;
        }
        return true;
    }

    void deliver(int band, int prn, long sentNanos, byte[] frame) {
        if (band == Reading.L1) {
            listener.onL1Frame(prn, sentNanos + TRAVEL_NANOS, frame);
        } else {
            listener.onL5Frame(prn, sentNanos + TRAVEL_NANOS, frame);
        }
    }
}
