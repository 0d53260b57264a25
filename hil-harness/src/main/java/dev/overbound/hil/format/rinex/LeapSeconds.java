package dev.overbound.hil.format.rinex;

import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Times;

/** GPS time minus UTC, up to the leap second before 2017. */
public final class LeapSeconds {
    /** The year and month that began after each one. */
    private static final int[] STEPS = {
        198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601,
        200901, 201207, 201507, 201701
    };

    private LeapSeconds() {}

    /**
     * The count at a UTC date and time, given as {@link Times#of} gives it. After the table's last step, a larger count
     * from the file's header is believed.
     */
    public static int at(long utcNanos, int fromHeader) {
        int count = 0;
        while (count < STEPS.length && utcNanos >= stepNanos(count)) {
            count++;
        }
        return count == STEPS.length ? Math.max(count, fromHeader) : count;
    }

    /**
     * Gives a record the count at the time when it was received, and the next leap second if the table has it.
     *
     * @param fromHeader a file's count, or 0
     * @since 0.2.0
     */
    public static void fill(IonosphereUtc parameters, int fromHeader) {
        long timeNanos = parameters.receivedNanos;
        int count = at(timeNanos - at(timeNanos, fromHeader) * GpsTime.SECOND, fromHeader);
        parameters.leapSeconds = count;
        if (count < STEPS.length) {
            parameters.nextLeapSeconds = count + 1;
            parameters.leapNanos = stepNanos(count) + (count + 1) * GpsTime.SECOND;
        }
    }

    private static long stepNanos(int index) {
        return Times.of(STEPS[index] / 100, STEPS[index] % 100, 1, 0, 0, 0);
    }
}
