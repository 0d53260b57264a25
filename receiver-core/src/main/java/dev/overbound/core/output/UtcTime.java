package dev.overbound.core.output;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;

/** A UTC date and time of day. Its fields mean nothing unless it is known. */
// [impl->req~output.utc~1]
final class UtcTime {
    /** From 1 March of the year 0 to 6 January 1980. Years that start in March have their leap day last. */
    private static final int DAYS_BEFORE_GPS = 723_125;

    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_IN_4_YEARS = 1461;

    /** From March to July, and again from August to December. */
    private static final int DAYS_IN_5_MONTHS = 153;

    boolean known;
    int yearOfCentury;
    int month;
    int day;
    int hour;
    int minute;

    /** It is 60 in a leap second. */
    int second;

    long nanos;

    /** Rounds to a whole number of steps before it splits the time, or 59.999 s would come out as 60.00. */
    void set(long gpsNanos, long stepNanos, IonosphereUtc utc) {
        long roundedNanos = nearest(gpsNanos, stepNanos);
        known = GpsTime.isValid(gpsNanos) && gpsNanos >= GpsTime.DAY && utc.hasUtc();
        if (!known) {
            return;
        }
        long utcNanos = nearest(utc.utcNanos(roundedNanos), stepNanos);
        int secondOfDay = (int) (utcNanos % GpsTime.DAY / GpsTime.SECOND);
        nanos = utcNanos % GpsTime.SECOND;
        hour = secondOfDay / 3600;
        minute = secondOfDay / 60 % 60;
        second = secondOfDay % 60 + (utc.isLeapSecond(roundedNanos) ? 1 : 0);
        setDate((int) (utcNanos / GpsTime.DAY) + DAYS_BEFORE_GPS);
    }

    private void setDate(int days) {
        int dayOfCentury = (4 * days + 3) % DAYS_IN_400_YEARS / 4;
        int yearFromMarch = (4 * dayOfCentury + 3) / DAYS_IN_4_YEARS;
        int dayOfYear = (4 * dayOfCentury + 3) % DAYS_IN_4_YEARS / 4;
        int monthFromMarch = (5 * dayOfYear + 2) / DAYS_IN_5_MONTHS;
        day = (5 * dayOfYear + 2) % DAYS_IN_5_MONTHS / 5 + 1;
        month = (monthFromMarch + 2) % 12 + 1;
        yearOfCentury = (yearFromMarch + (month <= 2 ? 1 : 0)) % 100;
    }

    private static long nearest(long timeNanos, long stepNanos) {
        return (timeNanos + stepNanos / 2) / stepNanos * stepNanos;
    }
}
