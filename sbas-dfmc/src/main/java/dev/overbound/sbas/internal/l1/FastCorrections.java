package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;

/** One satellite's last few fast corrections, numbered from 0 for the latest, and its UDREI. */
final strictfp class FastCorrections {
    static final long UDREI_TIME_OUT_NANOS = 12 * GpsTime.SECOND;
    static final int NONE = -1;

    /** Enough to reach back beyond the four copies of an alarm. */
    private static final int DEPTH = 6;

    /** A correction that is this much older than the latest is beyond every time-out. */
    private static final int MOST_SECONDS = 255;

    /** Each correction is 16 bits of its count, 8 of its IODF, and 8 of its seconds before the latest. */
    private final int[] history = new int[DEPTH];

    private long latestNanos;
    private long udreiNanos;
    private byte size;
    private byte udrei;
    private boolean udreiFromAlarm;
    private byte place;
    private byte lastIodf;
    private byte degradationIndicator;

    void clear() {
        size = 0;
        udrei = 0;
        udreiNanos = GpsTime.NEVER;
        place = NONE;
        degradationIndicator = NONE;
    }

    /** Takes the satellite's entry in a type 2 to 5 or 24, which had it at this place in its mask. */
    // [impl->req~l1.fast-correction~1]
    void take(int maskPlace, int iodf, int count, int indicator, long timeNanos) {
        if (timeNanos <= udreiNanos) {
            return;
        }
        int seconds = (int) Math.min((timeNanos - latestNanos) / GpsTime.SECOND, MOST_SECONDS);
        size = (byte) Math.min(size + 1, DEPTH);
        for (int i = size - 1; i > 0; i--) {
            history[i] = history[i - 1] & ~MOST_SECONDS | Math.min(secondsBefore(i - 1) + seconds, MOST_SECONDS);
        }
        history[0] = count << 16 | iodf << 8;
        latestNanos = timeNanos;
        place = (byte) maskPlace;
        lastIodf = (byte) iodf;
        takeUdrei(indicator, false, timeNanos);
    }

    void takeUdrei(int indicator, boolean fromAlarm, long timeNanos) {
        if (timeNanos > udreiNanos) {
            udreiNanos = timeNanos;
            udreiFromAlarm = fromAlarm;
            setUdrei(indicator);
        }
    }

    /** Takes a UDREI that may be another satellite's, so it counts only if it is worse, and refreshes nothing. */
    void raiseUdrei(int indicator) {
        setUdrei(Math.max(udrei, indicator));
    }

    // [impl->req~l1.alarm~1]
    private void setUdrei(int indicator) {
        udrei = (byte) indicator;
        if (udrei >= FastMessage.NOT_MONITORED) {
            size = 0;
        }
    }

    /** Takes type 7's indicator, or NONE. A longer time-out does not bring back corrections that had timed out. */
    // [impl->req~l1.fast-degradation~1]
    void takeDegradation(int indicator, long timeNanos) {
        if (indicator < degradationIndicator && timeNanos - latestNanos > timeOutNanos()) {
            size = 0;
        }
        degradationIndicator = (byte) indicator;
    }

    /** Forgets the place, so that no type 6 is read for the satellite until its next fast correction. */
    void unplace() {
        place = NONE;
    }

    int place() {
        return place;
    }

    /** Returns the IODF of the last message that had the satellite, even if its correction was not kept. */
    int lastIodf() {
        return lastIodf;
    }

    int udrei() {
        return udrei;
    }

    long udreiNanos() {
        return udreiNanos;
    }

    /** Returns the arrival that goes with t_u, from which ε_fc grows. A type 6 that is an alarm does not move it on. */
    long degradesFromNanos() {
        return udreiFromAlarm ? latestNanos : udreiNanos;
    }

    long latestNanos() {
        return latestNanos;
    }

    boolean hasDegradation() {
        return degradationIndicator != NONE;
    }

    double metresPerSecondSquared() {
        return FastDegradationMessage.metresPerSecondSquared(degradationIndicator);
    }

    long timeOutNanos() {
        return FastDegradationMessage.timeOutNanos(degradationIndicator);
    }

    int size() {
        return size;
    }

    double metres(int number) {
        return (history[number] >> 16) * FastMessage.STEP_METRES;
    }

    int iodf(int number) {
        return history[number] >> 8 & 0xFF;
    }

    int secondsBefore(int number) {
        return history[number] & MOST_SECONDS;
    }

    void keep(SavedState state) {
        state.keepAll(history);
        latestNanos = state.keep(latestNanos);
        udreiNanos = state.keep(udreiNanos);
        size = state.keep(size);
        udrei = state.keep(udrei);
        udreiFromAlarm = state.keep(udreiFromAlarm);
        place = state.keep(place);
        lastIodf = state.keep(lastIodf);
        degradationIndicator = state.keep(degradationIndicator);
    }
}
