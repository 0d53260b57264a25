package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/** One of the two satellites of type 28: the shape of the covariance of its orbit and clock error. Immutable. */
// [impl->req~l1.delta-udre~1]
public final strictfp class CovarianceMessage {
    public static final int TYPE = 28;

    public static final BitField IODP = unsigned(14, 2);

    public static final CovarianceMessage FIRST = new CovarianceMessage(16);
    public static final CovarianceMessage SECOND = new CovarianceMessage(121);

    /** The satellite's place in the mask, counted from 1. Place 0 carries nothing. */
    public final BitField place;

    /** The power of two that scales the matrix E. */
    public final BitField scaleExponent;

    /** A row: E11, E22, E33 and E44. */
    public final BitField diagonal;

    /** A row: E12, E13, E14, E23, E24 and E34. */
    public final BitField offDiagonal;

    private CovarianceMessage(int firstBit) {
        place = unsigned(firstBit, 6);
        scaleExponent = unsigned(firstBit + 6, 3).offset(-5);
        diagonal = unsigned(firstBit + 9, 9);
        offDiagonal = signed(firstBit + 45, 10);
    }
}
