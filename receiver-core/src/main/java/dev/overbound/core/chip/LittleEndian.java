package dev.overbound.core.chip;

/** The numbers of UBX and SBF, named as their manuals name them: a kind and a size in bytes. */
final class LittleEndian {
    private LittleEndian() {}

    static int u1(byte[] bytes, int at) {
        return bytes[at] & 0xFF;
    }

    static int u2(byte[] bytes, int at) {
        return u1(bytes, at) | u1(bytes, at + 1) << 8;
    }

    static long u4(byte[] bytes, int at) {
        return u2(bytes, at) | (long) u2(bytes, at + 2) << 16;
    }

    static double f8(byte[] bytes, int at) {
        return Double.longBitsToDouble(u4(bytes, at) | u4(bytes, at + 4) << 32);
    }
}
