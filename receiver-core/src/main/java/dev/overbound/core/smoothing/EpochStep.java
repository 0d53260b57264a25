package dev.overbound.core.smoothing;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;

/** What lies between the last epoch and this one, for all satellites alike: the interval, a gap, a clock step. */
final strictfp class EpochStep {
    /** The longest interval that filters and slip tests work across: 30 s, and some slack. */
    private static final double LONGEST_SECONDS = 35;

    private static final double GAP_INTERVALS = 1.5;

    /** After this many epochs in a row with a wrong time, it is the last accepted time that was wrong. */
    private static final int MOST_REFUSED = 3;

    private final double gapSeconds;
    private final long rideThroughNanos;
    private long timeNanos = GpsTime.NEVER;
    /** A signal whose last sample is older than this starts again. */
    private long bridgedFromNanos;

    private double intervalSeconds = LONGEST_SECONDS;
    private double usualSeconds = LONGEST_SECONDS;
    private double carrierSpanSeconds = LONGEST_SECONDS;
    private int refused;
    private double carrierOffsetMetres;

    EpochStep(Settings settings) {
        gapSeconds = settings.get(CommonSettings.GAP_SECONDS);
        rideThroughNanos = GpsTime.nanos(settings.get(CommonSettings.RIDE_THROUGH_SECONDS));
    }

    /**
     * Returns false for a time that cannot follow the last one.
     *
     * @param tags has taken the new epoch's carriers
     */
    // [impl->req~core.epoch-order~1]
    // [impl->req~core.screening~2]
    boolean advanceTo(long newTimeNanos, TimeTagCheck tags) {
        if (!GpsTime.isValid(newTimeNanos) || newTimeNanos == timeNanos) {
            return false;
        }
        double seconds = GpsTime.seconds(newTimeNanos - timeNanos);
        boolean wrong = seconds < 0 || tags.contradicts(seconds, intervalSeconds);
        if (wrong && ++refused <= MOST_REFUSED) {
            return false;
        }
        boolean follows = !wrong && seconds <= LONGEST_SECONDS;
        boolean gap = seconds > Math.max(gapSeconds, GAP_INTERVALS * intervalSeconds);
        bridgedFromNanos =
                follows ? Math.min(newTimeNanos - rideThroughNanos, gap ? newTimeNanos : timeNanos) : Long.MAX_VALUE;
        usualSeconds = Math.min(intervalSeconds, follows ? seconds : LONGEST_SECONDS);
        intervalSeconds = follows ? seconds : LONGEST_SECONDS;
        timeNanos = newTimeNanos;
        refused = 0;
        return true;
    }

    /** Whether a filter whose last sample was at this time may go on with this epoch's. */
    // [impl->req~core.ride-through~1]
    boolean bridges(long lastSampleNanos) {
        return lastSampleNanos >= bridgedFromNanos;
    }

    void addClockStep(double metres) {
        carrierOffsetMetres += metres;
    }

    void setCarrierSpan(double seconds) {
        carrierSpanSeconds = seconds;
    }

    long timeNanos() {
        return timeNanos;
    }

    double intervalSeconds() {
        return intervalSeconds;
    }

    /** The shorter of the last two intervals, which one pause does not lengthen. */
    double usualSeconds() {
        return usualSeconds;
    }

    /** The time over which most carriers' changes are taken: the interval, or more after an epoch that lacked them. */
    double carrierSpanSeconds() {
        return carrierSpanSeconds;
    }

    double carrierOffsetMetres() {
        return carrierOffsetMetres;
    }
}
