package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;
import dev.overbound.sbas.message.Frame;

/** What all L1 frames share. Their length and CRC are those of {@link Frame}; their preamble and type are not. */
// [impl->req~l1.frame~1]
public final class L1Frame {
    public static final BitField PREAMBLE = unsigned(0, 8);
    public static final BitField TYPE = unsigned(8, 6);

    /** The type of the satellite mask. */
    public static final int MASK_TYPE = 1;

    /** The mask's row of bits, from slot 1. Its issue, the IODP, follows them. */
    public static final BitField IN_MASK = unsigned(14, 1);

    public static final BitField MASK_IODP = unsigned(224, 2);

    /** The most satellites that a mask can hold. */
    public static final int MOST_SATELLITES = 51;

    /** The length of the cycle of preambles, in frames. */
    public static final int CYCLE = 3;

    /** The 212 bits of data, in four parts. */
    private static final BitField DATA = unsigned(14, 53);

    private static final int[] PREAMBLES = {0xC6, 0x53, 0x9A};

    private L1Frame() {}

    /** Returns the preamble of the frame that ends in this second of GPS time. */
    public static int preamble(long second) {
        return PREAMBLES[(int) (second % CYCLE)];
    }

    /** Returns the type that a type 0 stands for in test mode: 2, or 0 itself if all its data is zero. */
    // [impl->req~l1.test-mode~1]
    public static int carriedType(byte[] frame) {
        for (int part = 0; part < 4; part++) {
            if (DATA.value(frame, part) != 0) {
                return FastMessage.FIRST_TYPE;
            }
        }
        return Frame.DO_NOT_USE_TYPE;
    }
}
