package dev.overbound.sbas.message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.time.GpsTime;

/**
 * What all frames share: 250 bits in 32 bytes, top bit first, with a preamble, a type and a CRC.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.frame~1]
public final class Frame {
    public static final int BYTES = 32;
    public static final int BITS = 250;

    public static final int FIRST_PRN = 120;
    public static final int LAST_PRN = 158;

    /** The flight from a geostationary satellite: a frame arrives this long after a whole second. */
    public static final long FLIGHT_NANOS = 120_000_000;

    /** A frame applies from the second in which its first bit left the satellite, this long before it arrives. */
    public static final long APPLICABILITY_NANOS = GpsTime.SECOND + FLIGHT_NANOS;

    public static final BitField PREAMBLE = new BitField(unsigned(0, 4));
    public static final BitField TYPE = new BitField(unsigned(4, 6));
    public static final BitField CRC = new BitField(unsigned(226, Crc24q.BITS));

    public static final int TYPES = 64;
    public static final int DO_NOT_USE_TYPE = 0;
    public static final int NULL_TYPE = 63;

    private static final byte[] PREAMBLES = {0b0101, 0b1100, 0b0110, 0b1001, 0b0011, 0b1010};

    private Frame() {}

    public static boolean passesCrc(byte[] frame) {
        return Crc24q.of(frame, BITS) == 0;
    }

    /** The preamble at a place in the cycle of six, counted from 0 and without end. */
    public static int preamble(long place) {
        return PREAMBLES[(int) (place % PREAMBLES.length)];
    }

    /** Whether the second preamble is the one that comes so many frames after the first. */
    public static boolean preambleFollows(int earlier, int later, long frames) {
        for (int place = 0; place < PREAMBLES.length; place++) {
            if (PREAMBLES[place] == earlier) {
                return preamble(place + frames) == later;
            }
        }
        return false;
    }

    /** Whether it starts as an L1 frame does. So do some L5 frames of types 40 to 43, so one proves nothing. */
    public static boolean hasLegacyPreamble(byte[] frame) {
        int preamble = frame[0] & 0xFF;
        return preamble == 0x53 || preamble == 0x9A || preamble == 0xC6;
    }
}
