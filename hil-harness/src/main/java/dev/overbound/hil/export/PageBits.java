package dev.overbound.hil.export;

import dev.overbound.core.bits.Bits;
import dev.overbound.core.bits.Crc24q;

/** A navigation page that is being written, one field after another, top bit first. */
final class PageBits {
    /** The value of π with which GPS and Galileo define their messages. */
    private static final double SEMICIRCLE_RADIANS = 3.1415926535898;

    private final byte[] bytes = new byte[32];
    private int length;

    PageBits count(int width, long count) {
        Bits.MSB_FIRST.put(bytes, length, width, count);
        return skip(width);
    }

    /** The lowest bit is worth 2 to this power. */
    PageBits scaled(int width, int power, double value) {
        return count(width, Math.round(Math.scalb(value, -power)));
    }

    PageBits angle(int width, int power, double radians) {
        return scaled(width, power, radians / SEMICIRCLE_RADIANS);
    }

    PageBits skip(int width) {
        length += width;
        return this;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Leaves zeros up to this bit, and puts the CRC there. */
    byte[] withCrcAt(int bit) {
        length = bit;
        return count(Crc24q.BITS, Crc24q.of(bytes, bit)).bytes();
    }
}
