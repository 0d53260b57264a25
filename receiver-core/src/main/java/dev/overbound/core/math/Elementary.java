package dev.overbound.core.math;

/**
 * Elementary functions that give the same bits on every JVM and allocate nothing.
 *
 * <p>{@code Math} may use the processor's own routines, and {@code StrictMath} allocates. These use only
 * {@code + - * /} and {@code sqrt}, which IEEE 754 fixes to the last bit: an exact argument reduction, then a Taylor
 * series cut where its next term is below rounding. Outside its domain each returns NaN.
 */
// [impl->req~core.elementary-accuracy~1]
public final strictfp class Elementary {
    /** The factor that turns degrees into radians. */
    public static final double RADIANS_PER_DEGREE = Math.PI / 180;

    /** The factor that turns radians into degrees. */
    public static final double DEGREES_PER_RADIAN = 180 / Math.PI;

    /** Adding and then subtracting this rounds a double below 2^51 to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double TWO_TO_52 = 0x1p52;

    // The high part ends in zero bits, so that its product with an exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG2_E = 1.4426950408889634;
    private static final double SQRT_2 = 1.4142135623730951;
    private static final double EXP_OVERFLOW = 709.782712893384;
    private static final double EXP_UNDERFLOW = -745.2;
    private static final int EXPONENT_BIAS = 1023;
    private static final int MANTISSA_BITS = 52;

    /** atan(k / 8). */
    private static final double[] ATAN_OF_EIGHTHS = {
        0.0,
        0.12435499454676144,
        0.24497866312686414,
        0.35877067027057225,
        0.4636476090008061,
        0.5585993153435624,
        0.6435011087932844,
        0.7188299996216245,
        0.7853981633974483
    };

    private Elementary() {}

    /** Returns the sine of an angle, or NaN if the angle's magnitude exceeds 10⁶ radians. */
    public static double sin(double radians) {
        return Angle.sineAfterQuarterTurns(radians, 0);
    }

    /** Returns the cosine of an angle, or NaN if the angle's magnitude exceeds 10⁶ radians. */
    public static double cos(double radians) {
        return Angle.sineAfterQuarterTurns(radians, 1);
    }

    /** Returns the tangent of an angle, or NaN if the angle's magnitude exceeds 10⁶ radians. */
    public static double tan(double radians) {
        return sin(radians) / cos(radians);
    }

    /** Returns the arc sine in radians, from -π/2 to π/2, or NaN if x is outside -1 to 1. */
    public static double asin(double x) {
        return atan2(x, Math.sqrt((1 - x) * (1 + x)));
    }

    /** Returns the arc tangent in radians, from -π/2 to π/2. */
    public static double atan(double x) {
        return atan2(x, 1);
    }

    /**
     * Returns the angle of the point (x, y) in radians, from -π to π. It is 0 at the origin, and NaN when both
     * coordinates are infinite.
     */
    public static double atan2(double y, double x) {
        double across = Math.abs(y);
        double along = Math.abs(x);
        if (across == 0 && along == 0) {
            return 0;
        }
        double angle = across <= along ? atanToOne(across / along) : Math.PI / 2 - atanToOne(along / across);
        if (x < 0) {
            angle = Math.PI - angle;
        }
        return y < 0 ? -angle : angle;
    }

    private static double atanToOne(double x) {
        // The first interval is wider, so that no result is a small difference of two larger terms.
        int eighths = x < 0.1 ? 0 : (int) (8 * x + 0.2);
        double node = eighths * 0.125;
        double t = (x - node) / (1 + x * node);
        double z = t * t;
        double tail = 1.0 / 9 - z * (1.0 / 11 - z * (1.0 / 13 - z * (1.0 / 15)));
        return ATAN_OF_EIGHTHS[eighths] + (t - t * z * (1.0 / 3 - z * (1.0 / 5 - z * (1.0 / 7 - z * tail))));
    }

    /** Returns e to the power x. It is infinite where that overflows, and 0 where it underflows. */
    public static double exp(double x) {
        if (x > EXP_OVERFLOW) {
            return Double.POSITIVE_INFINITY;
        }
        if (x < EXP_UNDERFLOW) {
            return 0;
        }
        double twos = nearestWhole(x * LOG2_E);
        double r = (x - twos * LN2_HIGH) - twos * LN2_LOW;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
        double middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
        double high = (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800L));
        double mantissa = 1 + (r + r2 * (low + r4 * (middle + r4 * high)));
        if (twos > -1000 && twos < 1000) {
            return mantissa * powerOfTwo((int) twos);
        }
        // Two factors, because one would leave the exponent's range at either end.
        int half = (int) twos >> 1;
        return mantissa * powerOfTwo(half) * powerOfTwo((int) twos - half);
    }

    /** Returns the natural logarithm. It is negative infinity at 0, and NaN below 0. */
    public static double log(double x) {
        if (!(x > 0 && x <= Double.MAX_VALUE)) {
            return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
        }
        boolean subnormal = x < Double.MIN_NORMAL;
        long bits = Double.doubleToLongBits(subnormal ? x * TWO_TO_52 : x);
        int twos = (int) (bits >> MANTISSA_BITS) - EXPONENT_BIAS;
        double mantissa = Double.longBitsToDouble(bits - ((long) twos << MANTISSA_BITS));
        if (subnormal) {
            twos -= MANTISSA_BITS;
        }
        if (mantissa > SQRT_2) {
            mantissa *= 0.5;
            twos++;
        }
        // log(1 + f) = 2 atanh(s), arranged so that the exact f carries most of the result.
        double f = mantissa - 1;
        double s = f / (2 + f);
        double z = s * s;
        double tail = 2.0 / 13 + z * (2.0 / 15 + z * (2.0 / 17 + z * (2.0 / 19 + z * (2.0 / 21))));
        double series = z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * (2.0 / 9 + z * (2.0 / 11 + z * tail)))));
        return twos * LN2_HIGH + (f - (s * (f - series) - twos * LN2_LOW));
    }

    /**
     * Returns a positive base raised to a power, or NaN if the base is negative. The error grows with the result's
     * logarithm, by about two ulps for each unit of it.
     */
    public static double pow(double base, double exponent) {
        return exp(exponent * log(base));
    }

    /** Returns exactly 2 to the power of an exponent, which must be from -1022 to 1023. */
    public static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + EXPONENT_BIAS) << MANTISSA_BITS);
    }

    /** Returns the nearest whole number, and the even one in a tie. The magnitude of x must be below 2⁵¹. */
    public static double nearestWhole(double x) {
        return (x + ROUNDER) - ROUNDER;
    }

    /** Returns the greatest whole number that is not above x. NaN and the infinities are returned as they are. */
    public static double floor(double x) {
        if (!(Math.abs(x) < TWO_TO_52)) {
            return x;
        }
        double towardZero = (long) x;
        return towardZero > x ? towardZero - 1 : towardZero;
    }

    /** Returns whether x is neither infinite nor NaN. */
    public static boolean isFinite(double x) {
        return Math.abs(x) <= Double.MAX_VALUE;
    }
}
