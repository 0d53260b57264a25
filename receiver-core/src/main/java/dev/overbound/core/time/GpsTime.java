package dev.overbound.core.time;

/**
 * Arithmetic on GPS time, which is held in a {@code long} as whole nanoseconds since the start of 6 January 1980. GPS
 * time has no leap seconds.
 */
// [impl->req~core.gps-time~1]
public final strictfp class GpsTime {
    /** One second, in nanoseconds. */
    public static final long SECOND = 1_000_000_000L;

    /** One day, in nanoseconds. */
    public static final long DAY = 86_400 * SECOND;

    /** One week, in nanoseconds. */
    public static final long WEEK = 7 * DAY;

    /**
     * The time of something that has not happened. It is before every valid time, yet near enough that an age counted
     * from it does not overflow.
     */
    public static final long NEVER = -(1L << 61);

    /** The end of valid time, in the year 2126. */
    private static final long LAST = 1L << 62;

    /** From 1 January 1980, which starts a four-year cycle with its leap year. */
    private static final int EPOCH_DAY_OF_CYCLE = 5;

    private static final int DAYS_IN_CYCLE = 4 * 365 + 1;

    private GpsTime() {}

    /**
     * Returns whether a time is from 6 January 1980 to the year 2126. Receivers refuse any other time, because an age
     * counted from it could overflow.
     */
    public static boolean isValid(long timeNanos) {
        return timeNanos >= 0 && timeNanos < LAST;
    }

    /** Returns the GPS time of a second in a week. The week is counted from 1980, and not modulo 1,024. */
    public static long of(int week, double secondsOfWeek) {
        return week * WEEK + nanos(secondsOfWeek);
    }

    /** Converts seconds to the nearest whole number of nanoseconds. NaN gives 0. */
    public static long nanos(double seconds) {
        long whole = (long) seconds;
        double fraction = (seconds - whole) * SECOND;
        return whole * SECOND + (long) (fraction < 0 ? fraction - 0.5 : fraction + 0.5);
    }

    /** Converts nanoseconds to seconds. Use it on intervals: a whole GPS time loses its nanoseconds in a double. */
    public static double seconds(long nanos) {
        return nanos / (double) SECOND;
    }

    /** Returns the GPS week of a valid time, counted from 1980 and not modulo 1,024. */
    public static int week(long timeNanos) {
        return (int) (timeNanos / WEEK);
    }

    /** Returns the seconds from the start of its GPS week to a valid time. */
    public static double secondsOfWeek(long timeNanos) {
        return seconds(timeNanos % WEEK);
    }

    /**
     * Returns the day of the year, which is 1 on 1 January. It is right until February 2100, and at most a day out
     * after that.
     */
    public static int dayOfYear(long timeNanos) {
        int dayOfCycle = (int) ((timeNanos / DAY + EPOCH_DAY_OF_CYCLE) % DAYS_IN_CYCLE);
        return dayOfCycle < 366 ? dayOfCycle + 1 : (dayOfCycle - 366) % 365 + 1;
    }

    /**
     * Unwraps a time that was sent modulo a period, such as a time of week. Of all the times that it could mean, this
     * returns the one nearest the reference.
     */
    public static long nearest(long referenceNanos, long wrappedNanos, long periodNanos) {
        long ahead = (wrappedNanos - referenceNanos) % periodNanos;
        if (2 * ahead >= periodNanos) {
            ahead -= periodNanos;
        } else if (2 * ahead < -periodNanos) {
            ahead += periodNanos;
        }
        return referenceNanos + ahead;
    }
}
