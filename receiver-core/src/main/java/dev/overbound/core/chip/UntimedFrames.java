package dev.overbound.core.chip;

import dev.overbound.core.time.GpsTime;

/**
 * Gives UBX's SBAS frames, which have no time tag, the second on which they were sent. That second is no earlier than the
 * one nearest the epoch before the frame and no later than the epoch after it, and the preamble tells each three seconds
 * apart. So a frame waits for the next epoch, which is the first that could use it, and is refused unless exactly one
 * second fits. The epoch before it alone would give a second that is too early whenever epochs are lost.
 */
// [impl->req~chip.sbas-frames~1]
final class UntimedFrames {
    /** Four satellites' frames for longer than the three seconds in which they can be told apart. */
    static final int MOST_WAITING = 16;

    private static final int CYCLE_SECONDS = 3;

    /** The preambles of the frames that end on seconds 0, 1 and 2 of every three, from the lowest byte up. */
    private static final int PREAMBLES = 0x9A53C6;

    private final SbasFrames frames;
    private final Notices notices;
    private final byte[][] waiting = new byte[MOST_WAITING][Pages.BYTES];
    private final int[] prns = new int[MOST_WAITING];
    private int count;
    private long earliestSecond;

    UntimedFrames(SbasFrames frames, Notices notices) {
        this.frames = frames;
        this.notices = notices;
    }

    /** Takes a frame that follows an epoch with a known time. */
    void add(int prn, byte[] words, int at) {
        if (count == MOST_WAITING) {
            notices.add(ChipNotice.FRAME_TIME);
        } else if (frames.unpack(prn, words, at, waiting[count])) {
            prns[count++] = prn;
        }
    }

    /** Hands over the frames that came since the last epoch. The time is {@link GpsTime#NEVER} if it is not known. */
    void onEpoch(long timeNanos) {
        release(timeNanos / GpsTime.SECOND);
        earliestSecond = (timeNanos + GpsTime.SECOND / 2) / GpsTime.SECOND;
    }

    /** With no epoch to follow, only a frame that fits the last epoch's own second is believed. */
    void finish() {
        release(earliestSecond);
    }

    private void release(long latestSecond) {
        for (int i = 0; i < count; i++) {
            long second = firstSecondFor(waiting[i][0]);
            if (second <= latestSecond && second + CYCLE_SECONDS > latestSecond) {
                frames.deliver(Reading.L1, prns[i], second * GpsTime.SECOND, waiting[i]);
            } else {
                notices.add(ChipNotice.FRAME_TIME);
            }
        }
        count = 0;
    }

    /** It is later than any epoch for a byte that is no preamble. */
    private long firstSecondFor(byte preamble) {
        for (long second = earliestSecond; second < earliestSecond + CYCLE_SECONDS; second++) {
            if (preamble == (byte) (PREAMBLES >> Byte.SIZE * (second % CYCLE_SECONDS))) {
                return second;
            }
        }
        return Long.MAX_VALUE;
    }
}
