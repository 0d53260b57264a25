package dev.overbound.hil.ground;

import dev.overbound.hil.ground.encode.BlockEncoder;
import java.util.List;

/** Finds the receiver that disagrees with the others about a satellite. */
final class BValueMonitor {
    private final boolean on;
    private final boolean onL5;
    private final double limit;
    private final ErrorBudget budget;
    private final Exclusions exclusions;

    BValueMonitor(GroundSettings settings, ErrorBudget budget, Exclusions exclusions) {
        on = settings.isOn(GroundSettings.B_VALUE_MONITOR);
        onL5 = on && settings.isOn(GroundSettings.L5_CORRECTIONS);
        limit = settings.get(GroundSettings.B_VALUE_LIMIT);
        this.budget = budget;
        this.exclusions = exclusions;
    }

    /**
     * Excludes only the worst track, since its error has leaked into the others through the average and the clock.
     * Returns whether there was one; the corrections must then be made again.
     */
    boolean excludeWorst(List<StationSatellite> inView) {
        return on && excludeWorst(inView, Smoothing.SLOW) || onL5 && excludeWorst(inView, Smoothing.L5);
    }

    private boolean excludeWorst(List<StationSatellite> inView, Smoothing smoothing) {
        StationSatellite worst = null;
        int worstReceiver = 0;
        double worstShare = 1;
        for (StationSatellite source : inView) {
            double threshold = Math.min(limit * budget.bSigmaMetres(source, smoothing), BlockEncoder.MAX_B_METRES);
            for (int j = 0; j < source.tracks.length; j++) {
                double share = Math.abs(source.tracks[j].bMetres[smoothing.ordinal()]) / threshold;
                if (share > worstShare) {
                    worst = source;
                    worstReceiver = j;
                    worstShare = share;
                }
            }
        }
        if (worst == null) {
            return false;
        }
        if (worst.usedCount() == 2) {
            // Two receivers that disagree do not show which is wrong.
            exclusions.holdEverywhere(worst, Trip.Monitor.B_VALUE);
        } else {
            exclusions.hold(worst, worstReceiver, Trip.Monitor.B_VALUE);
        }
        return true;
    }

    /** Tells the error budget how widely the B-values that passed are spread. */
    void checkSpread(List<StationSatellite> inView, double frameSeconds) {
        double sumOfSquares = 0;
        int count = 0;
        for (StationSatellite source : inView) {
            double sigma = budget.bSigmaMetres(source, Smoothing.SLOW);
            for (ReceiverTrack track : source.tracks) {
                double normalised = track.bMetres[Smoothing.SLOW.ordinal()] / sigma;
                if (!Double.isNaN(normalised)) {
                    sumOfSquares += normalised * normalised;
                    count++;
                }
            }
        }
        if (on && count > 0) {
            budget.learn(sumOfSquares / count, frameSeconds);
        }
    }
}
