package dev.overbound.verification.speed;

import static dev.overbound.core.bits.Bits.MSB_FIRST;

import dev.overbound.core.bits.Crc16;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.chip.ChipFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Makes a chip's log longer, for timing: each copy has its time tags moved on, so that no decoder takes it for a repeat.
 * The ranges stay as they were, and so give no position.
 */
final class RepeatedLog {
    private static final long DAY_MILLIS = 86_400_000;
    private static final long WEEK_MILLIS = 7 * DAY_MILLIS;

    private static final int UBX_RAWX = 0x1502;
    private static final int SBF_LEAST_BYTES = 16;
    private static final int FIRST_MSM = 1071;
    private static final int LAST_MSM = 1137;
    private static final int GLONASS_MSM = 108;
    private static final int MSM_TIME_BIT = 48;

    private RepeatedLog() {}

    /** Returns a copy in which every sound frame of the format is later by so much. */
    static byte[] later(byte[] log, ChipFormat format, long millis) {
        byte[] copy = log.clone();
        for (int at = 0; at < copy.length; ) {
            ByteBuffer rest =
                    ByteBuffer.wrap(copy, at, copy.length - at).slice().order(ByteOrder.LITTLE_ENDIAN);
            at += switch (format) {
                case UBX -> moveUbx(rest, millis);
                case SBF -> moveSbf(rest, millis);
                case RTCM3 -> moveRtcm(rest, millis);
            };
        }
        return copy;
    }

    /** This and the two below return the length of the frame at the start, or 1 if there is none. */
    private static int moveUbx(ByteBuffer frame, long millis) {
        int length = frame.limit() > 6 && frame.getChar(0) == 0x62B5 ? 8 + frame.getChar(4) : Integer.MAX_VALUE;
        if (length > frame.limit() || frame.getChar(length - 2) != ubxCheck(frame, length)) {
            return 1;
        }
        if (frame.getChar(2) == UBX_RAWX) {
            double seconds = frame.getDouble(6) + millis / 1000.0;
            int weeks = (int) (1000 * seconds / WEEK_MILLIS);
            frame.putDouble(6, seconds - weeks * (WEEK_MILLIS / 1000.0))
                    .putChar(14, (char) (frame.getChar(14) + weeks));
            frame.putChar(length - 2, ubxCheck(frame, length));
        }
        return length;
    }

    private static char ubxCheck(ByteBuffer frame, int length) {
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 2; i < length - 2; i++) {
            sum += frame.get(i);
            sumOfSums += sum;
        }
        return (char) (sumOfSums << 8 | sum & 0xFF);
    }

    private static int moveSbf(ByteBuffer frame, long millis) {
        int length = frame.limit() > 8 && frame.get(0) == '$' && frame.get(1) == '@' ? frame.getChar(6) : 0;
        if (length < SBF_LEAST_BYTES || length > frame.limit() || frame.getChar(2) != sbfCheck(frame, length)) {
            return 1;
        }
        // An unknown time is all ones.
        if (frame.getInt(8) >= 0) {
            long time = frame.getInt(8) + millis;
            frame.putInt(8, (int) (time % WEEK_MILLIS)).putChar(12, (char) (frame.getChar(12) + time / WEEK_MILLIS));
            frame.putChar(2, sbfCheck(frame, length));
        }
        return length;
    }

    private static char sbfCheck(ByteBuffer frame, int length) {
        return (char) Crc16.of(frame.array(), frame.arrayOffset() + 4, length - 4);
    }

    private static int moveRtcm(ByteBuffer rest, long millis) {
        boolean starts = rest.limit() > 3 && rest.get(0) == (byte) 0xD3;
        int length = starts ? 6 + (Character.reverseBytes(rest.getChar(1)) & 0x3FF) : Integer.MAX_VALUE;
        if (length > rest.limit()) {
            return 1;
        }
        byte[] frame = new byte[length];
        rest.get(0, frame);
        if (Crc24q.of(frame, 8 * length) != 0) {
            return 1;
        }
        long type = MSB_FIRST.unsigned(frame, 24, 12);
        if (type >= FIRST_MSM && type <= LAST_MSM) {
            long field = MSB_FIRST.unsigned(frame, MSM_TIME_BIT, 30);
            // GLONASS gives the day of the week in three bits, and then the time of day.
            boolean glonass = type / 10 == GLONASS_MSM;
            long time = ((glonass ? (field >> 27) * DAY_MILLIS + field % (1 << 27) : field) + millis) % WEEK_MILLIS;
            MSB_FIRST.put(frame, MSM_TIME_BIT, 30, glonass ? time / DAY_MILLIS << 27 | time % DAY_MILLIS : time);
            int checked = 8 * length - Crc24q.BITS;
            MSB_FIRST.put(frame, checked, Crc24q.BITS, Crc24q.of(frame, checked));
            rest.put(0, frame);
        }
        return length;
    }
}
