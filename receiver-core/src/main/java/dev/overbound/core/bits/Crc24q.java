package dev.overbound.core.bits;

/** CRC-24Q, which guards SBAS frames and Galileo pages. It starts at 0 and takes bits in {@link Bits#MSB_FIRST}. */
// [impl->req~core.crc~1]
public final class Crc24q {
    /** The length of the CRC in bits. */
    public static final int BITS = 24;

    private static final int POLYNOMIAL = 0x1864CFB;
    private static final int[] OF_BYTE = new int[256];

    static {
        for (int value = 0; value < OF_BYTE.length; value++) {
            OF_BYTE[value] = shiftIn(0, value, 8);
        }
    }

    private Crc24q() {}

    /** Returns the CRC of the first {@code bitCount} bits. Over a message and its own CRC it is 0. */
    public static int of(byte[] bytes, int bitCount) {
        int crc = 0;
        int whole = bitCount >> 3;
        for (int i = 0; i < whole; i++) {
            crc = crc << 8 & 0xFFFFFF ^ OF_BYTE[(crc >> 16 ^ bytes[i]) & 0xFF];
        }
        return (bitCount & 7) == 0 ? crc : shiftIn(crc, bytes[whole], bitCount & 7);
    }

    /** Takes in the top bits of a byte, one at a time. */
    private static int shiftIn(int before, int value, int bitCount) {
        int crc = before;
        for (int bit = 0; bit < bitCount; bit++) {
            int feedback = (crc >> (BITS - 1) ^ value >> (7 - bit)) & 1;
            crc = (crc << 1 ^ -feedback & POLYNOMIAL) & 0xFFFFFF;
        }
        return crc;
    }
}
