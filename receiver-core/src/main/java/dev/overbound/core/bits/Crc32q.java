package dev.overbound.core.bits;

/** CRC-32Q, which guards VDB and FAS blocks. It starts at 0, and is appended with its low byte first. */
// [impl->req~core.crc~1]
public final class Crc32q {
    /** The length of the CRC in bytes. */
    public static final int BYTES = 4;

    /** 0x814141AB with its bits reversed, for bytes in {@link Bits#LSB_FIRST}. */
    private static final int REFLECTED_POLYNOMIAL = 0xD5828281;

    private static final int[] OF_BYTE = new int[256];

    /** What a byte leaves in the CRC when one more has followed it. */
    private static final int[] OF_EARLIER_BYTE = new int[256];

    static {
        for (int value = 0; value < OF_BYTE.length; value++) {
            int crc = value;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >>> 1 ^ -(crc & 1) & REFLECTED_POLYNOMIAL;
            }
            OF_BYTE[value] = crc;
        }
        for (int value = 0; value < OF_BYTE.length; value++) {
            OF_EARLIER_BYTE[value] = update(OF_BYTE[value], 0);
        }
    }

    private Crc32q() {}

    /** Returns the CRC of {@code length} bytes from the offset. Over a block and its own CRC it is 0. */
    public static int of(byte[] bytes, int offset, int length) {
        int crc = 0;
        int last = offset + length - 1;
        int i = offset;
        // Two bytes at a time, since their look-ups need not wait for each other.
        for (; i < last; i += 2) {
            crc = crc >>> 16 ^ OF_EARLIER_BYTE[(crc ^ bytes[i]) & 0xFF] ^ OF_BYTE[(crc >>> 8 ^ bytes[i + 1]) & 0xFF];
        }
        return i == last ? update(crc, bytes[last]) : crc;
    }

    /** Takes in one more byte: the low eight bits of {@code value}. */
    public static int update(int crc, int value) {
        return crc >>> 8 ^ OF_BYTE[(crc ^ value) & 0xFF];
    }
}
