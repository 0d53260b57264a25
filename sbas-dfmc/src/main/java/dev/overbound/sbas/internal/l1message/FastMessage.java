package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/**
 * Types 2 to 5, each with the fast corrections and user differential range error indicators (UDREI) of one block of 13
 * places in the mask; type 6, with every UDREI; and the first half of type 24, with six places of a block. Immutable.
 */
// [impl->req~l1.fast-correction~1]
public final strictfp class FastMessage {
    public static final int FIRST_TYPE = 2;
    public static final int INTEGRITY_TYPE = 6;
    public static final int MIXED_TYPE = 24;

    public static final int BLOCKS = 4;
    public static final int BLOCK_SIZE = 13;
    public static final double STEP_METRES = 0.125;

    public static final int NOT_MONITORED = 14;
    public static final int DO_NOT_USE = 15;

    /** The IODF that marks an alarm. The others count round. */
    public static final int ALARM = 3;

    /** The layout of types 2 to 5. */
    public static final FastMessage WHOLE = new FastMessage(BLOCK_SIZE, 14, 16, 18);

    /** The layout of type 24. */
    public static final FastMessage MIXED = new FastMessage(6, 114, 110, 14);

    /** The block that a type 24 is for. */
    public static final BitField MIXED_BLOCK = unsigned(112, 2);

    /** A row in type 6, by block. */
    public static final BitField INTEGRITY_IODF = unsigned(14, 2);

    /** A row in type 6, by place in the mask. */
    public static final BitField INTEGRITY_UDREI = unsigned(22, 4);

    private static final double[] VARIANCE_BY_UDREI = {
        0.0520, 0.0924, 0.1444, 0.2830, 0.4678, 0.8315, 1.2992, 1.8709, 2.5465, 3.3260, 5.1968, 20.7870, 230.9661,
        2078.695
    };

    /** The length of the two rows. */
    public final int places;

    public final BitField iodf;
    public final BitField iodp;
    public final BitField correctionMetres;
    public final BitField udrei;

    private FastMessage(int places, int iodfBit, int iodpBit, int correctionBit) {
        this.places = places;
        iodf = unsigned(iodfBit, 2);
        iodp = unsigned(iodpBit, 2);
        correctionMetres = signed(correctionBit, 12).scaled(STEP_METRES);
        udrei = unsigned(correctionMetres.firstBit(places), 4);
    }

    /** Returns the layout of a type that has fast corrections, or null for any other. */
    public static FastMessage of(int type) {
        return type == MIXED_TYPE ? MIXED : type >= FIRST_TYPE && type < INTEGRITY_TYPE ? WHOLE : null;
    }

    /** Returns the block, from 0 to 3, of a frame that has fast corrections. */
    public static int blockOf(int type, byte[] frame) {
        return type == MIXED_TYPE ? MIXED_BLOCK.count(frame) : type - FIRST_TYPE;
    }

    /** Returns σ_UDRE for a UDREI from 0 to 13. */
    public static double sigmaMetres(int udrei) {
        return Math.sqrt(VARIANCE_BY_UDREI[udrei]);
    }
}
