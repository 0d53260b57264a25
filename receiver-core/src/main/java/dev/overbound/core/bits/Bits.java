package dev.overbound.core.bits;

/** Fields of up to 64 bits in a byte array, in either of the two orders that the signals use. Callers check bounds. */
// [impl->req~core.bit-fields~1]
public enum Bits {
    /** The first bit sent is the top bit of byte 0, and the top bit of its field: GPS, Galileo and SBAS. */
    MSB_FIRST,
    /** The first bit sent is bit 0 of byte 0, and the lowest bit of its field: the GBAS broadcast and FAS blocks. */
    LSB_FIRST;

    /** Reads a field as a plain whole number. Bits count from 0, in the order in which they are sent. */
    public long unsigned(byte[] bytes, int firstBit, int width) {
        long value = 0;
        // Whole bytes are put in place. What they hold beside the field falls off one end, and is masked at the other.
        for (int done = -(firstBit & 7); done < width; done += 8) {
            long whole = bytes[(firstBit + done) >> 3] & 0xFF;
            int place = place(done, 8, width);
            value |= place < 0 ? whole >> -place : whole << place;
        }
        return width == Long.SIZE ? value : value & (1L << width) - 1;
    }

    /** Reads a field in two's complement. */
    public long signed(byte[] bytes, int firstBit, int width) {
        return unsigned(bytes, firstBit, width) << (64 - width) >> (64 - width);
    }

    /** Writes the low {@code width} bits of the value. */
    public void put(byte[] bytes, int firstBit, int width, long value) {
        for (int done = 0, count; done < width; done += count) {
            int bit = firstBit + done;
            count = Math.min(8 - (bit & 7), width - done);
            int place = place(bit & 7, count, 8);
            int mask = (1 << count) - 1 << place;
            int part = (int) (value >> place(done, count, width)) << place;
            bytes[bit >> 3] = (byte) (bytes[bit >> 3] & ~mask | part & mask);
        }
    }

    /** The lowest place, in a byte or a field of this width, of {@code count} bits that are sent after some others. */
    private int place(int sentBefore, int count, int width) {
        return this == MSB_FIRST ? width - sentBefore - count : sentBefore;
    }
}
