package dev.overbound.core.chip;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/**
 * Finds the week of an RTCM stream, whose ranges carry only a time of week. Ephemerides name a week, but a source may
 * repeat one that is days old, so only one whose t_oe is near the ranges' time of week is believed.
 */
// [impl->req~chip.rtcm-week~1]
final class RtcmCalendar {
    /** No ephemeris in use has a t_oe further from now. */
    private static final long FRESH_NANOS = 4 * 3600 * GpsTime.SECOND;

    /** A GPS ephemeris with an earlier t_oe in its week was first sent in the week before, and names that one. */
    private static final long SENT_LAST_WEEK_NANOS = 3600 * GpsTime.SECOND;

    /** GPS sends its week modulo 1,024, and Galileo counts from the second such era. */
    private static final long ERA_NANOS = 1024 * GpsTime.WEEK;

    /** With nothing else to go by, a GPS week is taken to lie between January 2016 and August 2035. */
    private static final long MIDDLE_OF_ASSUMED_ERA_NANOS = 2390 * GpsTime.WEEK;

    private long nowNanos = GpsTime.NEVER;
    private long nanosOfWeek = GpsTime.NEVER;

    /** The latest t_oe that came while the stream had no date. */
    private long waitingOrbitNanos = GpsTime.NEVER;

    /** The week that the caller gave for the first ranges, or 0. */
    private int givenWeek;

    /** The last satellite whose fresh ephemeris named a later week than the stream's, and by how much. */
    private Satellite dissenter = Satellite.UNKNOWN;

    private long dissentNanos;

    boolean setWeek(int week) {
        if (ChipTime.of(week, 0) == GpsTime.NEVER) {
            return false;
        }
        givenWeek = week;
        nowNanos = GpsTime.NEVER;
        return true;
    }

    /** Returns the GPS time of ranges with this time of week, or {@link GpsTime#NEVER} while the week is unknown. */
    long advanceTo(long newNanosOfWeek) {
        nanosOfWeek = newNanosOfWeek;
        if (nowNanos != GpsTime.NEVER) {
            nowNanos = GpsTime.nearest(nowNanos, nanosOfWeek, GpsTime.WEEK);
        } else if (givenWeek != 0) {
            nowNanos = ChipTime.of(givenWeek, nanosOfWeek);
        } else {
            nowNanos = impliedNanos(waitingOrbitNanos);
        }
        return nowNanos;
    }

    /** Returns an ephemeris's t_oe as GPS time, from its own fields, and learns what it can from them. */
    long onEphemeris(Satellite satellite, int week, long orbitNanosOfWeek) {
        boolean gps = satellite.constellation() == Constellation.GPS;
        long orbitNanos = week * GpsTime.WEEK + orbitNanosOfWeek;
        if (gps) {
            orbitNanos += orbitNanosOfWeek < SENT_LAST_WEEK_NANOS ? GpsTime.WEEK : 0;
            orbitNanos = GpsTime.nearest(eraReferenceNanos(), orbitNanos, ERA_NANOS);
        } else {
            orbitNanos += ERA_NANOS;
        }
        // Around the week's turn, sources differ on whether the week is that of the t_oe or of its sending.
        boolean nearTurn = Math.min(orbitNanosOfWeek, GpsTime.WEEK - orbitNanosOfWeek) <= FRESH_NANOS;
        if (nearTurn && Math.abs(orbitNanos - GpsTime.WEEK - nowNanos) <= FRESH_NANOS) {
            return orbitNanos - GpsTime.WEEK;
        }
        if (nowNanos != GpsTime.NEVER) {
            correctWeek(satellite, impliedNanos(orbitNanos) - nowNanos);
        } else if (gps || orbitNanosOfWeek - nanosOfWeek < GpsTime.WEEK - FRESH_NANOS || nanosOfWeek < 0) {
            waitingOrbitNanos = Math.max(waitingOrbitNanos, orbitNanos);
        }
        return orbitNanos;
    }

    private long eraReferenceNanos() {
        if (nowNanos != GpsTime.NEVER) {
            return nowNanos;
        }
        return givenWeek != 0 ? givenWeek * GpsTime.WEEK : MIDDLE_OF_ASSUMED_ERA_NANOS;
    }

    /** The time of the last ranges if an ephemeris with this t_oe is fresh, or else {@link GpsTime#NEVER}. */
    private long impliedNanos(long orbitNanos) {
        long timeNanos = GpsTime.nearest(orbitNanos, nanosOfWeek, GpsTime.WEEK);
        return orbitNanos > 0 && Math.abs(timeNanos - orbitNanos) <= FRESH_NANOS ? timeNanos : GpsTime.NEVER;
    }

    /**
     * An ephemeris that is whole weeks old looks fresh, so the date may be too early, but never too late. Two satellites
     * that agree on a later week move it. Only Galileo can name another era, which may also be an earlier one.
     */
    private void correctWeek(Satellite satellite, long errorNanos) {
        if (errorNanos <= 0 && errorNanos != -ERA_NANOS) {
            return;
        }
        if (errorNanos == dissentNanos && satellite != dissenter) {
            nowNanos += errorNanos;
            dissentNanos = 0;
        } else {
            dissenter = satellite;
            dissentNanos = errorNanos;
        }
    }
}
