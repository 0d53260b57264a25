package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.signed;
import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/** Type 27: the regions in which, and outside which, every σ_UDRE is to be multiplied by a δ_UDRE. */
// [impl->req~l1.service-regions~1]
public final strictfp class ServiceMessage {
    public static final int TYPE = 27;
    public static final int MOST_MESSAGES = 8;
    public static final int MOST_REGIONS = 5;

    /** The issue of the set of messages. */
    public static final BitField IODS = unsigned(14, 3);

    /** The number of the set's last message, counted from 0. */
    public static final BitField LAST_NUMBER = unsigned(17, 3);

    public static final BitField NUMBER = unsigned(20, 3);
    public static final BitField REGIONS = unsigned(23, 3);
    public static final BitField PRIORITY = unsigned(26, 2);
    public static final BitField INSIDE = unsigned(28, 4);
    public static final BitField OUTSIDE = unsigned(32, 4);

    // Each of these is a row, by region.
    public static final BitField LATITUDE_1_DEGREES = signed(36, 8).every(35);
    public static final BitField LONGITUDE_1_DEGREES = signed(44, 9).every(35);
    public static final BitField LATITUDE_2_DEGREES = signed(53, 8).every(35);
    public static final BitField LONGITUDE_2_DEGREES = signed(61, 9).every(35);
    public static final BitField IS_RECTANGLE = unsigned(70, 1).every(35);

    private static final double[] DELTA_UDRE = {1, 1.1, 1.25, 1.5, 2, 3, 4, 5, 6, 8, 10, 20, 30, 40, 50, 100};

    private ServiceMessage() {}

    /** Returns the δ_UDRE that an indicator stands for. */
    public static double deltaUdre(int indicator) {
        return DELTA_UDRE[indicator];
    }
}
