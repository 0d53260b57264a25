package dev.overbound.gbas.vdb;

import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.LnavWords;

/**
 * The 16-bit CRC by which a station proves that it holds the same GPS ephemeris as the aircraft. Its polynomial, its
 * mask and its byte order are model-recalled, and no test vector is known. Not thread-safe.
 */
// [impl->req~vdb.ephemeris-crc~1]
public final class EphemerisCrc {
    /** For words 3 to 10 of subframes 1 to 3. It leaves out what may change within one issue of data. */
    private static final int[] MASK = {
        0x000003, 0x000000, 0x000000, 0x000000, 0x0000FF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFC,
        0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFF00,
        0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFF, 0xFFFFFC
    };

    private final byte[] words = new byte[LnavWords.BYTES];

    /** Takes the memory in which an ephemeris is packed. */
    public EphemerisCrc() {}

    /**
     * Returns the CRC of a GPS ephemeris, as {@link CorrectionMessage#ephemerisCrc()} gives it from a station that
     * sends the high byte first.
     */
    public int of(Ephemeris ephemeris) {
        LnavWords.pack(ephemeris, words);
        int crc = 0;
        for (int i = 0; i < words.length; i++) {
            // Eight steps of the division by x^16 + x^12 + x^5 + 1 at once, for a byte taken from its lowest bit up.
            int low = (crc ^ words[i] & MASK[i / 3] >> 8 * (2 - i % 3)) & 0xFF;
            int quotient = (low ^ low << 4) & 0xFF;
            crc = crc >>> 8 ^ quotient << 8 ^ quotient << 3 ^ quotient >> 4;
        }
        return crc;
    }

    /**
     * Returns a CRC with its two bytes exchanged, as from a station that sends the low byte first. The 2006 edition of
     * Annex 10 has that order.
     */
    public static int swapped(int crc) {
        return (crc & 0xFF) << 8 | crc >> 8 & 0xFF;
    }
}
