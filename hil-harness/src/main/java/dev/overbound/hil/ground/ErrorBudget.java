package dev.overbound.hil.ground;

import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.time.GpsTime;
import java.util.List;

/** Sets each correction's σ: the site's curve, widened if the B-values show the site to be noisier than that. */
final class ErrorBudget {
    /** Six time constants: with forty tracks, it knows the spread within about 7 %. */
    private static final double SPREAD_SECONDS = 600;

    private final Accuracy accuracy;
    private final double scale;
    private long nowNanos;
    private double intervalSeconds;

    /** The mean square of the B-values over what the curve predicts. */
    private double spread = 1;

    ErrorBudget(GroundSettings settings, int receivers) {
        accuracy = settings.accuracy(receivers);
        scale = settings.get(GroundSettings.SIGMA_SCALE);
    }

    /** Starts a frame, whose measurements came this far apart. */
    void advanceTo(long timeNanos, double sampleSeconds) {
        nowNanos = timeNanos;
        intervalSeconds = sampleSeconds;
    }

    /** The σ of a fault-free B-value of a source that two receivers or more have. */
    double bSigmaMetres(StationSatellite source, Smoothing smoothing) {
        int used = source.usedCount();
        return Math.sqrt(trackVariance(source, smoothing) / (used * (used - 1)));
    }

    /** Takes in this frame's mean square of B over {@link #bSigmaMetres}. */
    void learn(double meanSquare, double frameSeconds) {
        spread += Math.min(frameSeconds / SPREAD_SECONDS, 1) * (meanSquare * Math.max(spread, 1) - spread);
    }

    void setSigmas(List<StationSatellite> inView, Averaging averaging) {
        for (StationSatellite source : inView) {
            int used = source.usedCount();
            for (Smoothing smoothing : Smoothing.ALL) {
                double variance = trackVariance(source, smoothing) / used;
                if (used > 0 && used < averaging.activeCount()) {
                    // The clocks' errors cancel in the position only between satellites with the same receivers.
                    variance +=
                            clockVariance(averaging.common(), smoothing) * (1.0 / used - 1.0 / averaging.activeCount());
                }
                double common = scale * accuracy.commonSigmaMetres();
                double lag = Accuracy.lagSigmaMetres(smoothing.seconds, ageSeconds(source, smoothing))
                        * (smoothing == Smoothing.L5 ? FrequencyPair.L1_L5.gamma() : 1);
                source.sigmaMetres[smoothing.ordinal()] = Math.sqrt(variance + common * common + lag * lag);
            }
        }
    }

    private double clockVariance(List<StationSatellite> common, Smoothing smoothing) {
        double sum = 0;
        for (StationSatellite source : common) {
            sum += trackVariance(source, smoothing);
        }
        return sum / (common.size() * common.size());
    }

    private double trackVariance(StationSatellite source, Smoothing smoothing) {
        double sigma = scale * accuracy.receiverSigmaMetres(source.elevationDegrees);
        double ratio = Accuracy.varianceRatio(smoothing.seconds, ageSeconds(source, smoothing), intervalSeconds);
        return sigma * sigma * ratio * Math.max(spread, 1);
    }

    /** Of the youngest filter that is used. */
    private double ageSeconds(StationSatellite source, Smoothing smoothing) {
        long start = GpsTime.NEVER;
        for (ReceiverTrack track : source.tracks) {
            long own = Math.max(track.arcStartNanos, smoothing == Smoothing.L5 ? track.l5StartNanos : GpsTime.NEVER);
            start = track.used ? Math.max(start, own) : start;
        }
        return Math.max(GpsTime.seconds(nowNanos - start), 0);
    }
}
