package dev.overbound.core.bits;

/**
 * The CRC that guards SBF blocks. Its polynomial is 0x1021, it starts at 0, and it takes each byte's top bit first.
 *
 * @since 0.2.0
 */
// [impl->req~chip.framing~1]
public final class Crc16 {
    private Crc16() {}

    /** Returns the CRC of {@code length} bytes from {@code offset}. The caller checks the bounds. */
    public static int of(byte[] bytes, int offset, int length) {
        int crc = 0;
        for (int i = offset; i < offset + length; i++) {
            // The polynomial has so few terms that a whole byte goes in with three shifts, and needs no table.
            int top = (crc >> 8 ^ bytes[i]) & 0xFF;
            top ^= top >> 4;
            crc = (crc << 8 ^ top << 12 ^ top << 5 ^ top) & 0xFFFF;
        }
        return crc;
    }
}
