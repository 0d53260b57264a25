package dev.overbound.hil.format.ems;

import dev.overbound.core.bits.Bits;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.Arrays;
import java.util.HexFormat;

/** What it takes to give a frame of RINEX-B or of RTKLIB's log the CRC and the time tag that EMS has. */
final class ForeignFrame {
    /** So many bytes hold a frame's data, and the first 6 bits of its CRC. */
    static final int DATA_BYTES = 29;

    private static final int KEPT_CRC_BITS = 6;
    private static final int MAX_PRN = 255;

    private ForeignFrame() {}

    static int prn(Line line, String word) {
        int prn = word.matches("\\d{1,3}") ? Integer.parseInt(word) : 0;
        if (prn < 1 || prn > MAX_PRN) {
            throw line.error("expected a PRN, found " + InputException.quote(word));
        }
        return prn;
    }

    static byte[] bytes(Line line, String digits) {
        if (!digits.matches("(\\p{XDigit}{2})++")) {
            throw line.error("expected pairs of hex digits, found " + InputException.quote(digits));
        }
        return HexFormat.of().parseHex(digits);
    }

    /**
     * Returns the 250 bits. A CRC that was cut off is computed, unless the bits of it that were kept disagree: they are
     * either the real ones or zeros.
     */
    static byte[] whole(byte[] bytes) {
        byte[] frame = Arrays.copyOf(bytes, Frame.BYTES);
        frame[Frame.BYTES - 1] &= (byte) (0xFF << (Byte.SIZE * Frame.BYTES - Frame.BITS));
        int dataBits = Frame.CRC.firstBit(0);
        long crc = Crc24q.of(frame, dataBits);
        long kept = Bits.MSB_FIRST.unsigned(frame, dataBits, KEPT_CRC_BITS);
        if (bytes.length < Frame.BYTES && (kept == 0 || kept == crc >> Crc24q.BITS - KEPT_CRC_BITS)) {
            Bits.MSB_FIRST.put(frame, dataBits, Crc24q.BITS, crc);
        }
        return frame;
    }

    /**
     * Returns the second in which an L1 frame ended. Writers tag it up to 2 s early, and its preamble, which has a cycle
     * of 3 s, tells by how much. A frame with no such preamble keeps its tag.
     */
    static long l1TagNanos(long taggedSecond, byte[] frame) {
        for (long second = taggedSecond; second < taggedSecond + L1Frame.CYCLE; second++) {
            if (L1Frame.preamble(second) == L1Frame.PREAMBLE.count(frame)) {
                return second * GpsTime.SECOND;
            }
        }
        return taggedSecond * GpsTime.SECOND;
    }

    static long nearestSecond(long timeNanos) {
        return (timeNanos + GpsTime.SECOND / 2) / GpsTime.SECOND;
    }
}
