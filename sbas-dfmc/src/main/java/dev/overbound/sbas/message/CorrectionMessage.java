package dev.overbound.sbas.message;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

/**
 * Type 32: one satellite's orbit and clock correction, with the shape of its covariance.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.correction-message~1]
public final strictfp class CorrectionMessage {
    public static final int TYPE = 32;

    /** Slot 0 carries nothing. */
    public static final BitField SLOT = new BitField(unsigned(10, 8));

    /** The issue of the ephemeris that is corrected. */
    public static final BitField IODN = new BitField(unsigned(18, 10));

    /** A row: δx, δy and δz, in ECEF. */
    public static final BitField POSITION_METRES = new BitField(signed(28, 11).scaled(0.0625));

    /** δB. */
    public static final BitField CLOCK_METRES = new BitField(signed(61, 12).scaled(0.03125));

    /** A row: the rates of δx, δy and δz. */
    public static final BitField VELOCITY_METRES_PER_SECOND =
            new BitField(signed(73, 8).scaled(0x1p-11));

    public static final BitField CLOCK_METRES_PER_SECOND =
            new BitField(signed(97, 9).scaled(0x1p-12));

    /** t_D, from which the rates run. */
    public static final BitField SECOND_OF_DAY = new BitField(unsigned(106, 13).scaled(16));

    /** The power of two that scales the matrix E. */
    public static final BitField SCALE_EXPONENT = new BitField(unsigned(119, 3).offset(-5));

    /** A row: E11, E22, E33 and E44. */
    public static final BitField DIAGONAL = new BitField(unsigned(122, 9));

    /** A row: E12, E13, E14, E23, E24 and E34. */
    public static final BitField OFF_DIAGONAL = new BitField(signed(158, 10));

    public static final BitField DFREI = new BitField(unsigned(218, 4));

    /** δR_corr, the share of R_corr that applies while the correction is young. */
    public static final BitField RATE_SHARE = new BitField(unsigned(222, 4).scaled(1.0 / 15));

    private CorrectionMessage() {}
}
