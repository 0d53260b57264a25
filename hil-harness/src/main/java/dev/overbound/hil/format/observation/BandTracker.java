package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Signal;
import java.util.List;

/**
 * Follows one satellite on one band. It stays with a signal for as long as no other gives more, because two signals
 * differ by a bias and their carriers by part of a cycle; and it never passes a change of signal as continuous.
 */
final class BandTracker {
    private static final int LOST_LOCK = 1;

    /** Bit 2, anti-spoofing or BOC tracking, says nothing about the count of cycles. */
    private static final int HALF_CYCLE = 2;

    /** RINEX 2 allows any unit for strength. Above this it cannot be dB-Hz. */
    private static final double MAX_CN0_DB_HZ = 70;

    private String current = "";
    private long lastEpoch = Long.MIN_VALUE;
    private boolean unbroken;

    /** Whether the band was there in the given epoch of the stream. */
    boolean wasSeenIn(long epoch) {
        return lastEpoch == epoch;
    }

    static boolean breaksLock(int indicator) {
        return (indicator & (LOST_LOCK | HALF_CYCLE)) != 0;
    }

    void breakLock() {
        unbroken = false;
    }

    /** @param afresh whether to take the best signal even if another is being followed */
    Tracking track(List<OfferedSignal> candidates, Row row, long epoch, boolean afresh) {
        boolean continued = wasSeenIn(epoch - 1);
        OfferedSignal chosen = choose(candidates, row, continued && !afresh);
        if (chosen == null) {
            return Tracking.NONE;
        }
        double cycles = row.value(chosen.carrier());
        int indicator = row.lossOfLock(chosen.carrier());
        boolean whole = !Double.isNaN(cycles) && (indicator & HALF_CYCLE) == 0;
        boolean locked = continued && unbroken && whole && !breaksLock(indicator) && current.equals(chosen.name());
        current = chosen.name();
        lastEpoch = epoch;
        unbroken = whole;
        double strength = row.value(chosen.strength());
        return new Tracking(
                current,
                row.value(chosen.code()),
                cycles * chosen.wavelengthMetres(),
                strength > 0 && strength <= MAX_CN0_DB_HZ ? strength : Signal.CN0_NOT_REPORTED,
                locked);
    }

    private OfferedSignal choose(List<OfferedSignal> candidates, Row row, boolean loyal) {
        OfferedSignal best = null;
        int bestWorth = 0;
        for (OfferedSignal candidate : candidates) {
            int worth = (Double.isNaN(row.value(candidate.code())) ? 0 : 2)
                    + (Double.isNaN(row.value(candidate.carrier())) ? 0 : 1);
            if (worth > bestWorth || worth > 0 && worth == bestWorth && loyal && current.equals(candidate.name())) {
                best = candidate;
                bestWorth = worth;
            }
        }
        return best;
    }
}
