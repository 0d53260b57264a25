package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/**
 * One satellite's long-term correction within type 25 or 24. Those types are made of halves, so every field is a row
 * with an entry for each half; type 24 has only the second. A half holds two satellites without rates (velocity code 0)
 * or one with them (code 1). Immutable.
 */
// [impl->req~l1.long-term~1]
public final strictfp class LongTermMessage {
    public static final int TYPE = 25;
    public static final int HALVES = 2;

    public static final double POSITION_STEP_METRES = 0.125;
    public static final double CLOCK_STEP_SECONDS = 0x1p-31;

    public static final BitField VELOCITY_CODE = inHalf(unsigned(14, 1));

    /** The first satellite of a half with velocity code 0. */
    public static final LongTermMessage FIRST = new LongTermMessage(15, 9, 10, 117);

    /** The second satellite of a half with velocity code 0. */
    public static final LongTermMessage SECOND = new LongTermMessage(66, 9, 10, 117);

    /** The only satellite of a half with velocity code 1, to which the five fields below belong. */
    public static final LongTermMessage WITH_RATES = new LongTermMessage(15, 11, 11, 118);

    public static final BitField X_METRES_PER_SECOND = inHalf(signed(73, 8).scaled(0x1p-11));
    public static final BitField Y_METRES_PER_SECOND = inHalf(signed(81, 8).scaled(0x1p-11));
    public static final BitField Z_METRES_PER_SECOND = inHalf(signed(89, 8).scaled(0x1p-11));
    public static final BitField CLOCK_DRIFT = inHalf(signed(97, 8).scaled(0x1p-39));

    /** t₀, from which the rates run. */
    public static final BitField SECOND_OF_DAY = inHalf(unsigned(105, 13).scaled(16));

    /** The satellite's place in the mask, counted from 1. Place 0 carries nothing. */
    public final BitField place;

    public final BitField iode;
    public final BitField xMetres;
    public final BitField yMetres;
    public final BitField zMetres;
    public final BitField clockSeconds;
    public final BitField iodp;

    private LongTermMessage(int firstBit, int positionBits, int clockBits, int iodpBit) {
        int positionBit = firstBit + 14;
        place = inHalf(unsigned(firstBit, 6));
        iode = inHalf(unsigned(firstBit + 6, 8));
        xMetres = inHalf(signed(positionBit, positionBits).scaled(POSITION_STEP_METRES));
        yMetres = inHalf(signed(positionBit + positionBits, positionBits).scaled(POSITION_STEP_METRES));
        zMetres = inHalf(signed(positionBit + 2 * positionBits, positionBits).scaled(POSITION_STEP_METRES));
        clockSeconds = inHalf(signed(positionBit + 3 * positionBits, clockBits).scaled(CLOCK_STEP_SECONDS));
        iodp = inHalf(unsigned(iodpBit, 2));
    }

    private static BitField inHalf(BitField first) {
        return first.every(106);
    }
}
