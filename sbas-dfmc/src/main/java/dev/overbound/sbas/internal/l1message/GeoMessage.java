package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/** Types 9 and 17: the SBAS satellite's own orbit, and the almanacs. The receiver takes only the provider from them. */
// [impl->req~l1.provider~1]
public final strictfp class GeoMessage {
    public static final int ORBIT_TYPE = 9;
    public static final int ALMANAC_TYPE = 17;
    public static final int ALMANACS = 3;

    public static final BitField SECOND_OF_DAY = unsigned(22, 13).scaled(16);

    /** The user range accuracy index. At 15 the satellite must not be ranged on. */
    public static final BitField URA = unsigned(35, 4);

    // Each of the first three pairs is a row of x and y, and then z, which has a scale of its own.
    public static final BitField XY_METRES = signed(39, 30).scaled(0.08);
    public static final BitField Z_METRES = signed(99, 25).scaled(0.4);
    public static final BitField XY_METRES_PER_SECOND = signed(124, 17).scaled(0.000625);
    public static final BitField Z_METRES_PER_SECOND = signed(158, 18).scaled(0.004);
    public static final BitField XY_METRES_PER_SECOND_SQUARED = signed(176, 10).scaled(0.0000125);
    public static final BitField Z_METRES_PER_SECOND_SQUARED = signed(196, 10).scaled(0.0000625);
    public static final BitField CLOCK_SECONDS = signed(206, 12).scaled(0x1p-31);
    public static final BitField CLOCK_DRIFT = signed(218, 8).scaled(0x1p-40);

    // Each of these is a row in type 17, by almanac. One with PRN 0 is empty.
    public static final BitField PRN = unsigned(16, 8).every(67);
    public static final BitField PROVIDER = unsigned(24, 4).every(67);
    public static final BitField STATUS = unsigned(28, 4).every(67);
    public static final BitField ALMANAC_X_METRES = signed(32, 15).scaled(2600).every(67);
    public static final BitField ALMANAC_Y_METRES = signed(47, 15).scaled(2600).every(67);
    public static final BitField ALMANAC_Z_METRES = signed(62, 9).scaled(26_000).every(67);
    public static final BitField ALMANAC_X_METRES_PER_SECOND =
            signed(71, 3).scaled(10).every(67);
    public static final BitField ALMANAC_Y_METRES_PER_SECOND =
            signed(74, 3).scaled(10).every(67);
    public static final BitField ALMANAC_Z_METRES_PER_SECOND =
            signed(77, 4).scaled(60).every(67);

    public static final BitField ALMANAC_SECOND_OF_DAY = unsigned(215, 11).scaled(64);

    private GeoMessage() {}
}
