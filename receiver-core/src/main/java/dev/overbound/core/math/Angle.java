package dev.overbound.core.math;

/**
 * An angle held as its sine and cosine, which share one argument reduction. Mutable and not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~core.elementary-accuracy~1]
public final strictfp class Angle {
    /** Beyond this the reduction by quarter turns is no longer exact, and the sine and cosine are NaN. */
    public static final double MAX_RADIANS = 1e6;

    // π/2 in three parts (Cody and Waite); the first two have 33 bits, so their multiples are exact.
    private static final double QUARTER_TURN_HIGH = 0x1.921fb544p0;
    private static final double QUARTER_TURN_MIDDLE = 0x1.0b4611a6p-34;
    private static final double QUARTER_TURN_LOW = 0x1.3198a2e037073p-69;

    /** Below this, the short series in {@link #turn} are exact to rounding. */
    private static final double SMALL_RADIANS = 0.03;

    private double sin;
    private double cos = 1;

    public double sin() {
        return sin;
    }

    public double cos() {
        return cos;
    }

    public Angle set(double radians) {
        double quarters = quarterTurns(radians);
        double rest = remainder(radians, quarters);
        double s = sinOfRemainder(rest);
        double c = cosOfRemainder(rest);
        int quadrant = (int) quarters;
        boolean odd = (quadrant & 1) != 0;
        double sign = 1 - (quadrant & 2);
        return set(sign * (odd ? c : s), sign * (odd ? -s : c));
    }

    /** The caller vouches that the two lie on the unit circle. */
    public Angle set(double sine, double cosine) {
        sin = sine;
        cos = cosine;
        return this;
    }

    /** Adds to the angle. A small turn, such as a step of Kepler's equation, costs less than {@link #set}. */
    public Angle turn(double radians) {
        if (!(Math.abs(radians) <= SMALL_RADIANS)) {
            return turn(Elementary.sin(radians), Elementary.cos(radians));
        }
        double z = radians * radians;
        return turn(
                radians - radians * z * (1.0 / 6 - z * (1.0 / 120 - z * (1.0 / 5040))),
                1 - z * (1.0 / 2 - z * (1.0 / 24 - z * (1.0 / 720))));
    }

    /** Adds the angle that has this sine and cosine. */
    public Angle turn(double sine, double cosine) {
        return set(sin * cosine + cos * sine, cos * cosine - sin * sine);
    }

    static double sineAfterQuarterTurns(double radians, int extraQuarters) {
        double quarters = quarterTurns(radians);
        double rest = remainder(radians, quarters);
        int quadrant = (int) quarters + extraQuarters;
        return (1 - (quadrant & 2)) * ((quadrant & 1) == 0 ? sinOfRemainder(rest) : cosOfRemainder(rest));
    }

    private static double quarterTurns(double radians) {
        return Math.abs(radians) <= MAX_RADIANS ? Elementary.nearestWhole(radians * (2 / Math.PI)) : Double.NaN;
    }

    private static double remainder(double radians, double quarters) {
        return ((radians - quarters * QUARTER_TURN_HIGH) - quarters * QUARTER_TURN_MIDDLE)
                - quarters * QUARTER_TURN_LOW;
    }

    // Both series are summed in pairs (Estrin), which a processor can overlap.
    private static double sinOfRemainder(double x) {
        double z = x * x;
        double z2 = z * z;
        double low = (1.0 / 6 - z * (1.0 / 120)) + z2 * (1.0 / 5040 - z * (1.0 / 362880));
        double high =
                (1.0 / 39916800 - z * (1.0 / 6227020800L)) + z2 * (1.0 / 1307674368000L - z * (1.0 / 355687428096000L));
        return x - x * z * (low + z2 * z2 * high);
    }

    private static double cosOfRemainder(double x) {
        double z = x * x;
        double z2 = z * z;
        double low = (1.0 / 24 - z * (1.0 / 720)) + z2 * (1.0 / 40320 - z * (1.0 / 3628800));
        double high = (1.0 / 479001600 - z * (1.0 / 87178291200L)) + z2 * (1.0 / 20922789888000L);
        return 1 - (0.5 * z - z2 * (low + z2 * z2 * high));
    }
}
