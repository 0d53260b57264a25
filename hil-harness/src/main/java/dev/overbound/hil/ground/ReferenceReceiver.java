package dev.overbound.hil.ground;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One reference receiver: the aircraft's own screening and smoothing, and then a raw correction for each satellite. */
final class ReferenceReceiver {
    /** From the receiver's median. What passes still fits a message once the clock is taken out. */
    private static final double MOST_CORRECTION_METRES = 300;

    private final int number;
    private final LocalFrame antenna;
    private final List<Smoothing> smoothings;
    private final ChannelBank bank;
    private final GroundSettings settings;
    private final double leastDivergenceLimit;
    private final Exclusions exclusions;
    private final double accelerationLimit;
    private final long settlingNanos;
    private final Orbit orbit = new Orbit();
    private final SatelliteState state = new SatelliteState();
    private final Vector3 lineOfSight = new Vector3();
    private final Median median = new Median();
    private long lastFrameTagNanos = GpsTime.NEVER;
    private long sinceLastNanos = Long.MAX_VALUE;

    /** The last epoch, until a frame has used it. */
    private Epoch epoch;

    ReferenceReceiver(int number, Vector3 position, GroundSettings settings, Exclusions exclusions) {
        this.number = number;
        this.settings = settings;
        leastDivergenceLimit = settings.divergenceLimitMetresPerSecond(90);
        this.exclusions = exclusions;
        settlingNanos = GpsTime.nanos(settings.get(CommonSettings.SETTLING_SECONDS));
        antenna = new LocalFrame().moveTo(position);
        Smoother slow = Smoother.l1(Smoothing.SLOW.seconds);
        Smoother fast = Smoother.l1(Smoothing.FAST.seconds);
        // A single-frequency station must not see L5, or the slip tests would find fronts for it.
        boolean dual = settings.isOn(GroundSettings.L5_CORRECTIONS);
        smoothings = dual ? List.of(Smoothing.ALL) : List.of(Smoothing.SLOW, Smoothing.FAST);
        bank = dual
                ? ChannelBank.forGps(settings.forChannels(), slow, fast, Smoother.l5(Smoothing.L5.seconds))
                : ChannelBank.forGps(settings.forChannels(), slow, fast);
        accelerationLimit = settings.isOn(GroundSettings.ACCELERATION_MONITOR)
                ? settings.get(GroundSettings.ACCELERATION_LIMIT)
                : Double.POSITIVE_INFINITY;
    }

    /** Smooths every epoch, whether or not it is broadcast. Returns false for one that is out of order. */
    boolean take(Epoch next, StationSatellite[] sources) {
        if (!bank.update(next)) {
            return false;
        }
        sinceLastNanos = epoch == null ? Long.MAX_VALUE : Math.abs(next.timeNanos() - epoch.timeNanos());
        epoch = next;
        for (StationSatellite source : sources) {
            Channel channel = bank.channel(source.satellite);
            ReceiverTrack track = source.tracks[number];
            double change = channel == null ? Double.NaN : channel.carrierChangeMetres();
            track.carrierChangeMetres += change;
            track.arcStartNanos = Double.isNaN(change) ? next.timeNanos() : track.arcStartNanos;
        }
        return true;
    }

    /** Between the tags of its last two epochs, however long; {@link Long#MAX_VALUE} before the second. */
    long sinceLastNanos() {
        return sinceLastNanos;
    }

    double intervalSeconds() {
        return bank.intervalSeconds();
    }

    /** Fills this receiver's tracks for a frame; they are empty if it has no epoch for it. */
    void measure(StationSatellite[] sources, boolean reported) {
        for (StationSatellite source : sources) {
            Channel channel = reported && source.ephemeris != null ? bank.channel(source.satellite) : null;
            if (channel == null || Double.isNaN(channel.metres(0))) {
                source.tracks[number].forget();
            } else {
                measure(source, channel, source.tracks[number]);
            }
        }
        lastFrameTagNanos = reported ? epoch.timeNanos() : lastFrameTagNanos;
    }

    private void measure(StationSatellite source, Channel channel, ReceiverTrack track) {
        orbit.stateAtTransmission(source.ephemeris, epoch.timeNanos(), channel.metres(0), state);
        double groupDelayMetres = source.ephemeris.groupDelaySeconds * Wgs84.LIGHT_METRES_PER_SECOND;
        double modelMetres = state.pathFrom(antenna.origin(), lineOfSight) - state.clockMetres() + groupDelayMetres;
        if (Double.isNaN(source.elevationDegrees)) {
            source.elevationDegrees = LocalFrame.elevationDegrees(antenna.toLocal(lineOfSight));
        }

        boolean unbroken = !source.ephemerisChanged && !Double.isNaN(track.carrierChangeMetres);
        double seconds = unbroken ? GpsTime.seconds(epoch.timeNanos() - lastFrameTagNanos) : Double.NaN;
        for (Smoothing smoothing : smoothings) {
            int k = smoothing.ordinal();
            double onL5 = smoothing == Smoothing.L5 ? (FrequencyPair.L1_L5.gamma() - 1) * groupDelayMetres : 0;
            double raw =
                    channel.status(k) == SatelliteStatus.USED ? modelMetres + onL5 - channel.metres(k) : Double.NaN;
            track.metresPerSecond[k] = (raw - track.rawMetres[k]) / seconds;
            track.rawMetres[k] = raw;
        }
        if (Double.isNaN(track.raw(Smoothing.L5))) {
            track.l5StartNanos = epoch.timeNanos() - settlingNanos;
        }
        double carrierRate = (modelMetres - track.modelMetres - track.carrierChangeMetres) / seconds;
        track.accelerationMetresPerSecondSquared = (carrierRate - track.carrierMetresPerSecond) / seconds;
        track.carrierMetresPerSecond = carrierRate;
        track.carrierChangeMetres = 0;
        track.modelMetres = modelMetres;
        track.phaseMetres = modelMetres - epoch.find(source.satellite).l1().carrierMetres();
    }

    /** Takes the receiver's clock out of the rates, and tests what is left. A median is proof against one bad track. */
    void screen(List<StationSatellite> inView) {
        double clock = medianOf(inView, track -> track.raw(Smoothing.SLOW));
        double drift = medianOf(inView, track -> track.metresPerSecond[Smoothing.SLOW.ordinal()]);
        double carrierDrift = medianOf(inView, track -> track.carrierMetresPerSecond);
        double acceleration = medianOf(inView, track -> track.accelerationMetresPerSecondSquared);
        for (StationSatellite source : inView) {
            ReceiverTrack track = source.tracks[number];
            for (int k = 0; k < track.metresPerSecond.length; k++) {
                track.metresPerSecond[k] -= drift;
            }
            track.driftFreeCarrierMetresPerSecond = track.carrierMetresPerSecond - carrierDrift;
            if (isDiverging(bank.channel(source.satellite), source.elevationDegrees)) {
                exclusions.hold(source, number, Trip.Monitor.DIVERGENCE);
            }
            if (Math.abs(track.raw(Smoothing.SLOW) - clock) > MOST_CORRECTION_METRES) {
                exclusions.hold(source, number, Trip.Monitor.CORRECTION_SIZE);
            }
            if (Math.abs(track.accelerationMetresPerSecondSquared - acceleration) > accelerationLimit) {
                exclusions.hold(source, number, Trip.Monitor.ACCELERATION);
            }
        }
    }

    private boolean isDiverging(Channel channel, double elevationDegrees) {
        if (channel == null) {
            return false;
        }
        double statistic = Math.abs(channel.divergenceMetresPerSecond());
        return channel.status(0) == SatelliteStatus.DELAY_RATE
                || statistic > leastDivergenceLimit
                        && statistic > settings.divergenceLimitMetresPerSecond(elevationDegrees);
    }

    private double medianOf(List<StationSatellite> sources, ToDoubleFunction<ReceiverTrack> value) {
        median.clear();
        for (StationSatellite source : sources) {
            median.add(value.applyAsDouble(source.tracks[number]));
        }
        return median.value();
    }
}
