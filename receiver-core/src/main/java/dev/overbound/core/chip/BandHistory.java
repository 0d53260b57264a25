package dev.overbound.core.chip;

import dev.overbound.core.measurement.Signal;
import dev.overbound.core.time.GpsTime;

/** One band of one satellite: its best reading in the open epoch, and enough of its last carrier to judge the lock. */
final class BandHistory {
    private final Reading best = new Reading();
    private int bestWorth;
    private long lastNanos = GpsTime.NEVER;
    private int lastLockMillis;
    private int lastOrigin;

    /** Returns false if the same signal was already given with another code, so that neither can be trusted. */
    boolean offer(Reading reading) {
        int worth = reading.worth();
        if (worth > bestWorth) {
            best.set(reading);
            bestWorth = worth;
            return true;
        }
        return worth < bestWorth || !(reading.codeMetres < best.codeMetres || reading.codeMetres > best.codeMetres);
    }

    boolean isEmpty() {
        return bestWorth == 0;
    }

    /** Writes the reading, if there is one, and empties the band for the next epoch. */
    // [impl->req~chip.lock~1]
    void close(long timeNanos, Signal signal) {
        if (isEmpty()) {
            return;
        }
        bestWorth = 0;
        boolean locked = false;
        if (!Double.isNaN(best.carrierMetres)) {
            long gapNanos = timeNanos - lastNanos;
            locked = best.halfCycleResolved
                    && best.carrierOrigin == lastOrigin
                    && best.lockMillis >= lastLockMillis
                    && gapNanos > 0
                    && gapNanos <= best.lockMillis * ChipTime.MILLISECOND;
            // Resolving the half cycle may step the carrier, so no later one continues an unresolved one.
            lastNanos = best.halfCycleResolved ? timeNanos : GpsTime.NEVER;
            lastLockMillis = best.lockMillis;
            lastOrigin = best.carrierOrigin;
        }
        signal.set(best.codeMetres, best.carrierMetres, best.cn0DbHz, locked);
    }
}
