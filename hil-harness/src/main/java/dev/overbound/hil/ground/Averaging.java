package dev.overbound.hil.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes one correction from those of the receivers. Each receiver's clock is the mean of its raw corrections over the
 * satellites that all have in common; with that taken out, the receivers can be averaged and compared.
 */
final class Averaging {
    private static final int LEAST_COMMON_SATELLITES = 4;

    /** Two faults on one receiver are the receiver's, and two on one satellite are the satellite's. */
    private static final int FAULTS_THAT_CONDEMN = 2;

    private final int receivers;

    /** A station with several receivers sends nothing that only one of them has seen. */
    private final int leastReceivers;

    private final boolean[] active;
    private final double[] clockMetres;
    private final List<StationSatellite> common = new ArrayList<>();

    Averaging(int receivers) {
        this.receivers = receivers;
        leastReceivers = Math.min(receivers, 2);
        active = new boolean[receivers];
        clockMetres = new double[receivers];
    }

    /** Chooses the tracks to use, and sets each source's corrections, rates and B-values. */
    void combine(List<StationSatellite> inView) {
        chooseReceivers(inView);
        for (StationSatellite source : inView) {
            chooseTracks(source);
        }
        // Both L1 corrections get the same clock, so that their difference shows only the smoothing.
        estimateClocks(Smoothing.SLOW);
        for (StationSatellite source : inView) {
            average(source, Smoothing.SLOW);
            average(source, Smoothing.FAST);
        }
        estimateClocks(Smoothing.L5);
        for (StationSatellite source : inView) {
            average(source, Smoothing.L5);
        }
    }

    /** The satellites that the clocks were estimated from. */
    List<StationSatellite> common() {
        return common;
    }

    int activeCount() {
        int count = 0;
        for (boolean on : active) {
            count += on ? 1 : 0;
        }
        return count;
    }

    /** Leaves out the receiver with the fewest satellites until the rest have enough in common. */
    private void chooseReceivers(List<StationSatellite> inView) {
        int[] fit = new int[receivers];
        for (int j = 0; j < receivers; j++) {
            int faults = 0;
            for (StationSatellite source : inView) {
                fit[j] += source.tracks[j].isFit() ? 1 : 0;
                faults += source.tracks[j].heldBy == Trip.Monitor.B_VALUE ? 1 : 0;
            }
            active[j] = faults < FAULTS_THAT_CONDEMN;
        }
        while (activeCount() >= leastReceivers && findCommon(inView) < LEAST_COMMON_SATELLITES) {
            int poorest = -1;
            for (int j = 0; j < receivers; j++) {
                poorest = active[j] && (poorest < 0 || fit[j] <= fit[poorest]) ? j : poorest;
            }
            active[poorest] = false;
        }
        if (activeCount() < leastReceivers) {
            Arrays.fill(active, false);
            common.clear();
        }
    }

    private int findCommon(List<StationSatellite> inView) {
        common.clear();
        int wanted = activeCount();
        for (StationSatellite source : inView) {
            if (chooseTracks(source) == wanted) {
                common.add(source);
            }
        }
        return common.size();
    }

    private int chooseTracks(StationSatellite source) {
        boolean sound = source.trusted && source.heldCount() < FAULTS_THAT_CONDEMN;
        for (int j = 0; j < receivers; j++) {
            source.tracks[j].used = sound && active[j] && source.tracks[j].isFit();
        }
        if (source.usedCount() < leastReceivers) {
            for (ReceiverTrack track : source.tracks) {
                track.used = false;
            }
        }
        return source.usedCount();
    }

    private void estimateClocks(Smoothing smoothing) {
        Arrays.fill(clockMetres, 0);
        int count = 0;
        for (StationSatellite source : common) {
            if (isMeasuredByAll(source, smoothing)) {
                count++;
                for (int j = 0; j < receivers; j++) {
                    clockMetres[j] += source.tracks[j].raw(smoothing);
                }
            }
        }
        for (int j = 0; j < receivers; j++) {
            clockMetres[j] /= count;
        }
    }

    private static boolean isMeasuredByAll(StationSatellite source, Smoothing smoothing) {
        for (ReceiverTrack track : source.tracks) {
            if (track.used && Double.isNaN(track.raw(smoothing))) {
                return false;
            }
        }
        return true;
    }

    /** The correction is NaN if no track is used. The rate is 0 until a track has one. */
    private void average(StationSatellite source, Smoothing smoothing) {
        int k = smoothing.ordinal();
        double sum = 0;
        double rateSum = 0;
        int rates = 0;
        for (int j = 0; j < receivers; j++) {
            ReceiverTrack track = source.tracks[j];
            if (track.used) {
                sum += track.rawMetres[k] - clockMetres[j];
                boolean hasRate = !Double.isNaN(track.metresPerSecond[k]);
                rateSum += hasRate ? track.metresPerSecond[k] : 0;
                rates += hasRate ? 1 : 0;
            }
        }
        source.correctionMetres[k] = sum / source.usedCount();
        source.metresPerSecond[k] = rateSum / Math.max(rates, 1);
        setBValues(source, smoothing);
    }

    private void setBValues(StationSatellite source, Smoothing smoothing) {
        int others = source.usedCount() - 1;
        double correction = source.correctionMetres[smoothing.ordinal()];
        for (int j = 0; j < receivers; j++) {
            ReceiverTrack track = source.tracks[j];
            double own = track.raw(smoothing) - clockMetres[j];
            track.bMetres[smoothing.ordinal()] = track.used && others > 0 ? (own - correction) / others : Double.NaN;
        }
    }
}
