package dev.overbound.core.chip;

import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.time.GpsTime;

/** Checks SBAS frames, and gives each the time at which the receivers expect it. */
// [impl->req~chip.sbas-frames~1]
final class SbasFrames {
    private static final int FIRST_PRN = 120;
    private static final int LAST_PRN = 158;
    private static final int FRAME_BITS = 250;

    /** A frame's last bit leaves the satellite on a whole second, and travels for about this long. */
    private static final long TRAVEL_NANOS = 120 * ChipTime.MILLISECOND;

    /** The L1 preambles of the frames that end on seconds 0, 1 and 2 of every three, from the lowest byte up. */
    private static final int PREAMBLES = 0x9A53C6;

    private final ChipListener listener;
    private final Notices notices;
    private final byte[] frame = new byte[Pages.BYTES];
    private final long[] lastSeconds = new long[LAST_PRN - FIRST_PRN + 1];

    SbasFrames(ChipListener listener, Notices notices) {
        this.listener = listener;
        this.notices = notices;
    }

    /** Takes a frame whose last bit left the satellite at a known time. */
    void onTimed(int band, int prn, long sentNanos, byte[] words, int at) {
        if (!take(prn, words, at)) {
            return;
        }
        if (band == Reading.L1) {
            listener.onL1Frame(prn, sentNanos + TRAVEL_NANOS, frame);
        } else {
            listener.onL5Frame(prn, sentNanos + TRAVEL_NANOS, frame);
        }
    }

    /**
     * Takes a frame that was sent on the whole second nearest the epoch before it. If epochs were lost that second is
     * too early: the preamble shows an error of one or two seconds, and a second that was given out before shows three.
     */
    void onUntimedL1(int prn, long epochNanos, byte[] words, int at) {
        if (!take(prn, words, at)) {
            return;
        }
        long second = (epochNanos + GpsTime.SECOND / 2) / GpsTime.SECOND;
        if (frame[0] != (byte) (PREAMBLES >> 8 * (second % 3)) || second == lastSeconds[prn - FIRST_PRN]) {
            notices.add(ChipNotice.FRAME_TIME);
            return;
        }
        lastSeconds[prn - FIRST_PRN] = second;
        listener.onL1Frame(prn, second * GpsTime.SECOND + TRAVEL_NANOS, frame);
    }

    private boolean take(int prn, byte[] words, int at) {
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
}
