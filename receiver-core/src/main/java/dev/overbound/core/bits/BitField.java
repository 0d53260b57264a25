package dev.overbound.core.bits;

import dev.overbound.core.math.Elementary;

/**
 * Where a message keeps one number, or a row of like numbers, and what it is worth: an offset plus a whole count of
 * steps. Start from {@link #unsigned} or {@link #signed}, and refine that:
 *
 * <pre>{@code
 * static final BitField CLOCK_METRES = BitField.signed(61, 12).scaled(0.03125);
 * }</pre>
 *
 * <p>A field is immutable. Making or refining one allocates, and belongs to construction; reading and writing do not.
 * The caller checks that the message is long enough.
 *
 * @since 0.2.0
 */
// [impl->req~core.bit-fields~1]
public strictfp class BitField {
    /** The value of π with which GPS and Galileo define their messages. */
    private static final double SEMICIRCLE_RADIANS = 3.1415926535898;

    private final Bits order;
    private final int firstBit;
    private final int width;
    private final int strideBits;
    private final boolean signed;
    private final double offset;
    private final double step;

    private BitField(Bits order, int firstBit, int width, int strideBits, boolean signed, double offset, double step) {
        this.order = order;
        this.firstBit = firstBit;
        this.width = width;
        this.strideBits = strideBits;
        this.signed = signed;
        this.offset = offset;
        this.step = step;
    }

    /** Copies a field, for a subclass that gives it another type. */
    protected BitField(BitField field) {
        this(field.order, field.firstBit, field.width, field.strideBits, field.signed, field.offset, field.step);
    }

    /** Returns a plain whole number of up to 63 bits, top bit first. Bits count from 0. */
    public static BitField unsigned(int firstBit, int width) {
        return new BitField(Bits.MSB_FIRST, firstBit, width, width, false, 0, 1);
    }

    /** Returns a whole number in two's complement, of up to 64 bits, top bit first. Bits count from 0. */
    public static BitField signed(int firstBit, int width) {
        return new BitField(Bits.MSB_FIRST, firstBit, width, width, true, 0, 1);
    }

    /** Returns this field with a lowest bit that is worth {@code newStep}. */
    public final BitField scaled(double newStep) {
        return new BitField(order, firstBit, width, strideBits, signed, offset, newStep);
    }

    /** Returns this field as an angle that is sent in steps of so many semicircles, and read in radians. */
    public final BitField semicircles(double stepSemicircles) {
        return new BitField(order, firstBit, width, strideBits, signed, offset, SEMICIRCLE_RADIANS * stepSemicircles);
    }

    /** Returns this field with a count of zero that stands for {@code newOffset}. */
    public final BitField offset(double newOffset) {
        return new BitField(order, firstBit, width, strideBits, signed, newOffset, step);
    }

    /** Returns a row of such fields that start this many bits apart. Without it, a row has no bits between them. */
    public final BitField every(int newStrideBits) {
        return new BitField(order, firstBit, width, newStrideBits, signed, offset, step);
    }

    /** Returns this field in the order {@link Bits#LSB_FIRST}, which is also that of little-endian bytes. */
    public final BitField lsbFirst() {
        return new BitField(Bits.LSB_FIRST, firstBit, width, strideBits, signed, offset, step);
    }

    /** Returns the count of steps. Of a field that is too wide for an {@code int}, it is the low 32 bits. */
    public final int count(byte[] message) {
        return count(message, 0);
    }

    /** Returns the count of steps in one field of the row, which is numbered from 0. */
    public final int count(byte[] message, int index) {
        return (int) read(message, index);
    }

    /** Returns the offset plus the count of steps. */
    public final double value(byte[] message) {
        return value(message, 0);
    }

    /** Returns the value of one field of the row, which is numbered from 0. */
    public final double value(byte[] message, int index) {
        return offset + step * read(message, index);
    }

    /** Returns the value that a count of steps stands for. */
    public final double valueOf(int count) {
        return offset + step * count;
    }

    /** Writes the count of steps that is nearest the value. One that does not fit loses its high bits. */
    public final void write(byte[] message, double value) {
        write(message, 0, value);
    }

    /** Writes one field of the row, which is numbered from 0. */
    public final void write(byte[] message, int index, double value) {
        order.put(message, firstBit(index), width, (long) Elementary.nearestWhole((value - offset) / step));
    }

    /** Returns what the lowest bit is worth. */
    public final double step() {
        return step;
    }

    /** Returns the bit at which one field of the row starts. */
    public final int firstBit(int index) {
        return firstBit + index * strideBits;
    }

    /** Returns the number of bits in the field. */
    public final int width() {
        return width;
    }

    /** Returns whether the field is in two's complement. */
    public final boolean isSigned() {
        return signed;
    }

    private long read(byte[] message, int index) {
        return signed ? order.signed(message, firstBit(index), width) : order.unsigned(message, firstBit(index), width);
    }
}
