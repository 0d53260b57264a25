package dev.overbound.core.chip;

import dev.overbound.core.time.GpsTime;

/** The time tags of chips' messages. */
final class ChipTime {
    static final long MILLISECOND = GpsTime.SECOND / 1000;

    /** A later week is near the end of valid GPS time, and a far later one would overflow. */
    private static final int LAST_WEEK = 7000;

    private ChipTime() {}

    /** The GPS time, or {@link GpsTime#NEVER} for what chips send while they do not know it, week 0 included. */
    // [impl->req~chip.unknown-time~1]
    static long of(int week, long nanosOfWeek) {
        boolean known = week > 0 && week <= LAST_WEEK && nanosOfWeek >= 0 && nanosOfWeek <= GpsTime.WEEK;
        return known ? week * GpsTime.WEEK + nanosOfWeek : GpsTime.NEVER;
    }
}
