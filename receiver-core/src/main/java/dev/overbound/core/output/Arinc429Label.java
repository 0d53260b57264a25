package dev.overbound.core.output;

import dev.overbound.core.math.Elementary;

/**
 * The words that are sent, each with its octal label and, for a binary word, its range and its number of bits. The
 * ranges are in the units that the buses use: degrees, feet, knots, nautical miles, seconds and DDM.
 */
// [impl->req~output.arinc~1]
enum Arinc429Label {
    LATITUDE("110", 180, 20),
    LONGITUDE("111", 180, 20),
    FINE_LATITUDE("120", 180 * 0x1p-20, 11),
    FINE_LONGITUDE("121", 180 * 0x1p-20, 11),
    SEA_HEIGHT("076", 131_072, 20),
    /** Its scale is model-recalled. */
    ELLIPSOID_HEIGHT("370", 131_072, 20),
    HDOP("101", 1024, 15),
    VDOP("102", 1024, 15),
    TRACK("103", 180, 15),
    GROUND_SPEED("112", 4096, 15),
    /** In feet a minute. That up is positive is model-recalled. */
    VERTICAL_SPEED("165", 32_768, 15),
    NORTH_SPEED("166", 4096, 15),
    EAST_SPEED("174", 4096, 15),
    HORIZONTAL_LIMIT("130", 16, 17),
    /** Some units read 18 bits. With the lowest of them left 0, both kinds read the same limit. */
    VERTICAL_LIMIT("133", 32_768, 17),
    HORIZONTAL_MERIT("247", 16, 18),
    VERTICAL_MERIT("136", 32_768, 18),
    /** Hours, minutes and seconds in fields of their own. */
    TIME("150", 0x1p17, 17),
    TIME_FRACTION("140", 1, 20),
    FINE_TIME_FRACTION("141", 0x1p-20, 10),
    DECIMAL_TIME("125"),
    DATE("260"),
    STATUS("273"),

    LOCALIZER("173", 0.4, 12),
    GLIDE_SLOPE("174", 0.8, 12),
    /** This label and the next are model-recalled. */
    LATERAL_DISTANCE("116", 24_000, 18),
    VERTICAL_DISTANCE("117", 1024, 14);

    /** Bits 11 to 29, with which a word that is not binary is filled as the caller says. */
    private static final int WHOLE_FIELD_BITS = 18;

    /** The place of bit 29, the sign, where bit 1 has place 0. */
    private static final int SIGN_PLACE = 28;

    private final int reversedLabel;
    private final double range;
    private final int bits;

    Arinc429Label(String octal) {
        this(octal, Double.NaN, WHOLE_FIELD_BITS);
    }

    Arinc429Label(String octal, double range, int bits) {
        // The label's highest bit is sent first, and the data's lowest.
        reversedLabel = Integer.reverse(Integer.parseInt(octal, 8)) >>> 24;
        this.range = range;
        this.bits = bits;
    }

    boolean isBinary() {
        return !Double.isNaN(range);
    }

    /** A word of 20 bits needs the two that otherwise name the source. */
    boolean hasRoomForSource() {
        return bits <= WHOLE_FIELD_BITS;
    }

    /** The value in counts, not rounded. */
    strictfp double counts(double value) {
        return value / range * Elementary.powerOfTwo(bits);
    }

    int mostCount() {
        return (1 << bits) - 1;
    }

    /** The label, and the count in two's complement with its sign in bit 29. */
    int place(int count) {
        return reversedLabel | (count & (2 << bits) - 1) << SIGN_PLACE - bits;
    }
}
