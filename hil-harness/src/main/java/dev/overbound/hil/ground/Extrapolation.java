package dev.overbound.hil.ground;

import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.time.GpsTime;
import java.util.List;

/**
 * Carries a frame's corrections forward until the next one is due, for reference receivers that record more slowly than
 * an aircraft's time-outs allow. It follows the carriers, whose rates have no code noise, and widens each σ with age.
 */
final class Extrapolation {
    /** The shortest time-out of an aircraft. Anything faster needs no help. */
    private static final long LEAST_INTERVAL_NANOS = 1500 * GpsTime.SECOND / 1000;

    /**
     * A filter with slow samples lags the ionosphere less than the aircraft's does, by up to one interval. With this σ of
     * the divergence, a bound of 5.8 σ holds all that the divergence monitor lets through.
     */
    private static final double DIVERGENCE_METRES_PER_SECOND = 0.007;

    /** The troposphere accelerates a range by 0.1 mm/s² at 5°. As much again is allowed for the satellite's clock. */
    private static final double ACCELERATION_METRES_PER_SECOND_SQUARED = 2e-4;

    /** The σ of a rate that is not known yet: the troposphere's at 5° is 0.03 m/s. */
    private static final double UNKNOWN_METRES_PER_SECOND = 0.03;

    /** Beyond half its time constant the 30 s filter hardly smooths, and its noise would trip the aircraft's DSIGMA. */
    private static final double MOST_FAST_SECONDS = Smoothing.FAST.seconds / 2;

    /** One satellite as it was measured. The rate is NaN if no carrier has given one. */
    private record Sample(StationSatellite source, double[] metres, double[] sigmaMetres, double metresPerSecond) {}

    private final long mostIntervalNanos;
    private List<Sample> samples = List.of();
    private long measuredNanos = GpsTime.NEVER;
    private long lastIntervalNanos = Long.MAX_VALUE;

    /** The shorter of the last two, so that one gap in a fast recording does not make it a slow one. A day if unknown. */
    private long intervalNanos = GpsTime.DAY;

    Extrapolation(GroundSettings settings) {
        mostIntervalNanos = GpsTime.nanos(settings.get(GroundSettings.EXTRAPOLATION_SECONDS));
    }

    /** Keeps a measured frame, whose receivers' epochs came this long after their last. */
    void keep(long frameNanos, long sampleNanos, List<StationSatellite> inView) {

        // To the nearest Z-count, as the frames are.
        intervalNanos = GroundEmulator.frameOf(Math.min(Math.min(sampleNanos, lastIntervalNanos), GpsTime.DAY));
        lastIntervalNanos = sampleNanos;
        measuredNanos = frameNanos;
        samples = isBridged() ? inView.stream().map(Extrapolation::sample).toList() : List.of();
    }

    private static Sample sample(StationSatellite source) {
        double sum = 0;
        int count = 0;
        for (ReceiverTrack track : source.tracks) {
            if (track.used && !Double.isNaN(track.driftFreeCarrierMetresPerSecond)) {
                sum += track.driftFreeCarrierMetresPerSecond;
                count++;
            }
        }
        return new Sample(source, source.correctionMetres.clone(), source.sigmaMetres.clone(), sum / count);
    }

    /** Whether the references are known to be too slow for an aircraft's time-outs. */
    boolean isSlow() {
        return intervalNanos > LEAST_INTERVAL_NANOS && intervalNanos < GpsTime.DAY;
    }

    private boolean isBridged() {
        return isSlow() && intervalNanos <= mostIntervalNanos;
    }

    /** Whether this frame lies between the last measured one and the next. A missing epoch is never bridged. */
    boolean reaches(long frameNanos) {
        return isBridged() && frameNanos >= measuredNanos && frameNanos - measuredNanos < intervalNanos;
    }

    double intervalSeconds() {
        return GpsTime.seconds(intervalNanos);
    }

    /** Sets the satellites' corrections, rates and σ for a frame that it {@link #reaches}, and returns them. */
    List<StationSatellite> moveTo(long frameNanos) {
        double ageSeconds = GpsTime.seconds(frameNanos - measuredNanos);
        samples.forEach(sample -> move(sample, ageSeconds));
        return samples.stream().map(Sample::source).toList();
    }

    private void move(Sample sample, double ageSeconds) {
        boolean hasRate = !Double.isNaN(sample.metresPerSecond());
        double rate = hasRate ? sample.metresPerSecond() : 0;
        // The rate is the mean over the last interval, and so belongs to its middle.
        double strayMetres = hasRate
                ? ACCELERATION_METRES_PER_SECOND_SQUARED * ageSeconds * (ageSeconds + intervalSeconds()) / 2
                : UNKNOWN_METRES_PER_SECOND * ageSeconds;
        for (Smoothing smoothing : Smoothing.ALL) {
            int k = smoothing.ordinal();
            double lagMetres = DIVERGENCE_METRES_PER_SECOND
                    * intervalSeconds()
                    * (smoothing == Smoothing.L5 ? FrequencyPair.L1_L5.gamma() : 1);
            boolean withdrawn = smoothing == Smoothing.FAST && intervalSeconds() > MOST_FAST_SECONDS;
            double sigma = withdrawn ? Double.NaN : sample.sigmaMetres()[k];
            sample.source().correctionMetres[k] = sample.metres()[k] + rate * ageSeconds;
            sample.source().metresPerSecond[k] = rate;
            sample.source().sigmaMetres[k] =
                    Math.sqrt(sigma * sigma + lagMetres * lagMetres + strayMetres * strayMetres);
        }
    }
}
