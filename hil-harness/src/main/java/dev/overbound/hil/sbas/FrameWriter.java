package dev.overbound.hil.sbas;

import dev.overbound.core.bits.BitField;
import dev.overbound.core.bits.Bits;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;

/** Encodes a 250-bit SBAS frame, field by field. A value that does not fit its field is refused, never cut. */
public final class FrameWriter {
    private final byte[] frame;

    /** Starts from a copy of a frame. */
    public FrameWriter(byte[] frame) {
        this.frame = frame.clone();
    }

    /** Starts an L5 frame of this type, with every other bit 0. */
    public static FrameWriter ofType(int type) {
        return new FrameWriter(new byte[Frame.BYTES]).put(Frame.TYPE, type);
    }

    /**
     * Starts an L1 frame of this type, with every other bit 0.
     *
     * @since 0.2.0
     */
    public static FrameWriter ofL1Type(int type) {
        return new FrameWriter(new byte[Frame.BYTES]).put(L1Frame.TYPE, type);
    }

    /** Sets a field of an L5 message to a count of steps. */
    public FrameWriter put(dev.overbound.sbas.message.BitField field, long count) {
        return put(field, 0, count);
    }

    /** Sets one field of a row of an L5 message to a count of steps. */
    public FrameWriter put(dev.overbound.sbas.message.BitField field, int index, long count) {
        return put((BitField) field, index, count);
    }

    /**
     * Sets any field to a count of steps.
     *
     * @since 0.2.0
     */
    public FrameWriter put(BitField field, long count) {
        return put(field, 0, count);
    }

    /**
     * Sets one field of any row to a count of steps.
     *
     * @since 0.2.0
     */
    public FrameWriter put(BitField field, int index, long count) {
        if (!holds(field, count)) {
            throw new IllegalArgumentException(count + " does not fit the field at bit " + field.firstBit(index));
        }
        Bits.MSB_FIRST.put(frame, field.firstBit(index), field.width(), count);
        return this;
    }

    FrameWriter putValue(BitField field, double value) {
        return putValue(field, 0, value);
    }

    /** Sets one field of a row to the step nearest a value. */
    FrameWriter putValue(BitField field, int index, double value) {
        return put(field, index, countOf(field, value));
    }

    /** Whether {@link #putValue} would take this value. */
    static boolean fits(BitField field, double value) {
        return holds(field, countOf(field, value));
    }

    /** The frame's 32 bytes, with its CRC. */
    public byte[] seal() {
        put(Frame.CRC, Crc24q.of(frame, Frame.CRC.firstBit(0)));
        return frame.clone();
    }

    private static long countOf(BitField field, double value) {
        return Double.isNaN(value) ? Long.MAX_VALUE : Math.round((value - field.valueOf(0)) / field.step());
    }

    private static boolean holds(BitField field, long count) {
        long least = field.isSigned() ? -(1L << field.width() - 1) : 0;
        return count >= least && count < least + (1L << field.width());
    }
}
