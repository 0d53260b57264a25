package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.time.GpsTime;
import java.util.List;

/**
 * Follows one satellite on one band. It stays with a signal for as long as no other gives more, because two signals
 * differ by a bias and their carriers by part of a cycle; and it never passes a change of signal as continuous.
 */
final class BandTracker {
    static final int LOST_LOCK = 1;

    /** Bit 2, anti-spoofing or BOC tracking, says nothing about the count of cycles. */
    private static final int HALF_CYCLE = 2;

    /** RINEX 2 allows any unit for strength. Above this it cannot be dB-Hz. */
    private static final double MAX_CN0_DB_HZ = 70;

    /** The longest gap that a receiver can be set to ride through. */
    private static final long LONGEST_GAP_NANOS = GpsTime.nanos(CommonSettings.RIDE_THROUGH_SECONDS.most());

    // The least step of code minus carrier that the receivers tell from multipath.
    private static final double STEP_METRES = 1;
    private static final double STEP_METRES_PER_SECOND = 0.1;

    private String current = "";
    private long lastEpoch = Long.MIN_VALUE;
    private long carrierEpoch = Long.MIN_VALUE;
    private long carrierNanos;
    private double codeMinusCarrierMetres;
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
    Tracking track(List<OfferedSignal> candidates, Row row, long epoch, long timeNanos, boolean afresh) {
        boolean recent = carrierEpoch == epoch - 1 || timeNanos - carrierNanos <= LONGEST_GAP_NANOS;
        OfferedSignal chosen = choose(candidates, row, (recent || wasSeenIn(epoch - 1)) && !afresh);
        if (chosen == null) {
            for (OfferedSignal candidate : candidates) {
                unbroken = unbroken && !breaksLock(row.lossOfLock(candidate.carrier()));
            }
            return Tracking.NONE;
        }
        double cycles = row.value(chosen.carrier());
        int indicator = row.lossOfLock(chosen.carrier());
        double apartMetres = row.value(chosen.code()) - cycles * chosen.wavelengthMetres();
        unbroken = unbroken && recent && !breaksLock(indicator) && current.equals(chosen.name());
        boolean locked =
                unbroken && !Double.isNaN(cycles) && (carrierEpoch == epoch - 1 || isAsBefore(apartMetres, timeNanos));
        current = chosen.name();
        lastEpoch = epoch;
        if (!Double.isNaN(cycles)) {
            carrierEpoch = epoch;
            carrierNanos = timeNanos;
            codeMinusCarrierMetres = apartMetres;
            unbroken = (indicator & HALF_CYCLE) == 0;
        }
        double strength = row.value(chosen.strength());
        return new Tracking(
                current,
                row.value(chosen.code()),
                cycles * chosen.wavelengthMetres(),
                strength > 0 && strength <= MAX_CN0_DB_HZ ? strength : Signal.CN0_NOT_REPORTED,
                locked);
    }

    /**
     * RINEX flags a loss of lock since a signal's last value, so an unflagged carrier should continue across a gap. Some
     * writers take the gap itself for the flag, so the lack of one is believed only if the code agrees.
     */
    private boolean isAsBefore(double apartMetres, long timeNanos) {
        double limitMetres = STEP_METRES + STEP_METRES_PER_SECOND * GpsTime.seconds(timeNanos - carrierNanos);
        return Math.abs(apartMetres - codeMinusCarrierMetres) <= limitMetres;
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
