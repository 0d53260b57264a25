package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/** Type 18, which says which points of a band the source uses, and type 26, with the delays of 15 of those points. */
// [impl->req~l1.grid-issues~1]
public final strictfp class GridMessage {
    public static final int MASK_TYPE = 18;
    public static final int DELAYS_TYPE = 26;

    public static final int BANDS = 11;
    public static final int POINTS_PER_BAND = 201;
    public static final int POINTS_PER_BLOCK = 15;
    public static final int BLOCKS_PER_BAND = 14;

    /** The count of delay that means do not use. */
    public static final int DO_NOT_USE = 511;

    /** The grid ionospheric vertical error indicator (GIVEI) that means not monitored. */
    public static final int NOT_MONITORED = 15;

    public static final BitField BANDS_SENT = unsigned(14, 4);
    public static final BitField MASK_BAND = unsigned(18, 4);
    public static final BitField MASK_IODI = unsigned(22, 2);

    /** A row, by point of the band. */
    public static final BitField IN_MASK = unsigned(24, 1);

    public static final BitField DELAYS_BAND = unsigned(14, 4);
    public static final BitField BLOCK = unsigned(18, 4);
    public static final BitField DELAYS_IODI = unsigned(217, 2);

    /** A row of vertical delays on L1, by point of the block. */
    public static final BitField DELAY_METRES = unsigned(22, 9).scaled(0.125).every(13);

    /** A row, by point of the block. */
    public static final BitField GIVEI = unsigned(31, 4).every(13);

    private static final double[] VARIANCE_BY_GIVEI = {
        0.0084, 0.0333, 0.0749, 0.1331, 0.2079, 0.2994, 0.4075, 0.5322, 0.6735, 0.8315, 1.1974, 1.8709, 3.3260, 20.7870,
        187.0826
    };

    private GridMessage() {}

    /** Returns σ_GIVE for a GIVEI from 0 to 14. */
    public static double sigmaMetres(int givei) {
        return Math.sqrt(VARIANCE_BY_GIVEI[givei]);
    }
}
