package dev.overbound.core.smoothing;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Require;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Holds;
import dev.overbound.core.time.GpsTime;

/**
 * The front of a receiver: a fixed number of {@link Channel}s that screen, smooth and monitor raw measurements. A
 * satellite that has gone keeps its channel until another needs it, so that it can ride through a gap. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class ChannelBank {
    private final EpochStep step;
    private final Smoother[] smoothers;
    private final Holds[] monitorHolds;
    private final Channel[] bySatellite = new Channel[Satellite.COUNT];
    private final Channel[] free;
    private final TimeTagCheck tags = new TimeTagCheck();
    private final ClockStepVote vote;
    private final Signal noSignal = new Signal();
    private final boolean readsL5;
    private final long memoryNanos;

    /** Satellites with an index below this get a channel. */
    private final int served;

    private int freeCount;

    /** Every channel runs each of the smoothers. */
    public ChannelBank(Settings settings, Smoother... smoothers) {
        this(settings, Satellite.COUNT, true, smoothers.length, smoothers);
    }

    /** A bank that spends no channel on Galileo, and is blind to L5 unless a smoother needs it. */
    public static ChannelBank forGps(Settings settings, Smoother... smoothers) {
        boolean readsL5 = false;
        for (Smoother smoother : smoothers) {
            readsL5 |= smoother.needsL5();
        }
        return new ChannelBank(settings, Satellite.MAX_PRN, readsL5, smoothers.length, smoothers);
    }

    /**
     * A bank with every service's smoothers. The two combinations and the single frequencies have monitors of their own,
     * since a storm that drives L1 and its carrier apart leaves the combinations sound.
     *
     * @param everyOption whether to have those too that a service needs only with an option that is off by default
     * @since 0.2.0
     */
    public static ChannelBank forEveryService(Settings settings, boolean everyOption) {
        Smoother combined = Smoother.ionosphereFree(100);
        Smoother slow = Smoother.l1(100);
        Smoother fast = Smoother.l1(30);
        Smoother[] smoothers = everyOption
                ? new Smoother[] {combined, Smoother.divergenceFree(100), slow, fast, Smoother.l5(100)}
                : new Smoother[] {combined, slow, fast};
        return new ChannelBank(settings, Satellite.COUNT, true, everyOption ? 2 : 1, smoothers);
    }

    private ChannelBank(Settings settings, int served, boolean readsL5, int secondWatched, Smoother[] smoothers) {
        this.served = served;
        Require.that(smoothers.length > 0, "a channel needs at least one smoother");
        this.readsL5 = readsL5;
        step = new EpochStep(settings);
        memoryNanos = GpsTime.nanos(
                settings.get(CommonSettings.MONITOR_HOLD_SECONDS) + settings.get(CommonSettings.RIDE_THROUGH_SECONDS));
        monitorHolds = new Holds[secondWatched < smoothers.length ? 2 : 1];
        for (int i = 0; i < monitorHolds.length; i++) {
            monitorHolds[i] = new Holds(settings.get(CommonSettings.MONITOR_HOLD_SECONDS));
        }
        Screening screening = new Screening(settings);
        this.smoothers = smoothers.clone();
        free = new Channel[settings.whole(CommonSettings.CHANNELS)];
        vote = new ClockStepVote(free.length);
        while (freeCount < free.length) {
            free[freeCount++] = new Channel(screening, step, this.smoothers, secondWatched);
        }
    }

    /**
     * Takes the next epoch. Returns false, and keeps nothing of it but any loss of lock, if its time is not valid, not
     * after the last, or not the one that its carriers show. The fourth such epoch in a row is taken as a new start, so
     * the caller must expect time to go back.
     */
    public boolean update(Epoch epoch) {
        tags.start();
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = epoch.get(i);
            Channel channel = channelOf(measurement);
            if (channel != null) {
                channel.addTo(tags, measurement);
            }
        }
        if (!step.advanceTo(epoch.timeNanos(), tags)) {
            passOver(epoch);
            return false;
        }
        followClock(epoch);
        // By satellite number, so that the order within an epoch never decides who gets the last channel.
        for (int i = 0; i < served; i++) {
            Measurement measurement = epoch.find(Satellite.atIndex(i));
            if (measurement == null) {
                miss(i);
            } else if (bySatellite[i] != null || acquire(i, epoch)) {
                bySatellite[i].update(measurement, readsL5 ? measurement.l5() : noSignal, monitorHolds);
            }
        }
        step.setCarrierSpan(commonestSpanSeconds());
        return true;
    }

    /** Null if the satellite was not in the last epoch, or every channel was taken. */
    public Channel channel(Satellite satellite) {
        Channel channel = satellite == Satellite.UNKNOWN ? null : bySatellite[satellite.index()];
        return channel != null && channel.presentNanos() == step.timeNanos() ? channel : null;
    }

    /**
     * The number by which the channels know this smoother, or -1 if they do not run it.
     *
     * @since 0.2.0
     */
    public int numberOf(Smoother smoother) {
        for (int i = 0; i < smoothers.length; i++) {
            if (smoothers[i].isSameAs(smoother)) {
                return i;
            }
        }
        return -1;
    }

    /**
     * How many satellites can be tracked at once.
     *
     * @since 0.2.0
     */
    public int capacity() {
        return free.length;
    }

    /**
     * Saves or restores which satellites the monitors hold out. The filters do not outlive a loss of power.
     *
     * @since 0.2.0
     */
    public void keep(SavedState state) {
        for (Holds holds : monitorHolds) {
            holds.keep(state);
        }
    }

    /** The time that the carriers' changes span: since the last epoch, or since the last that had most of them. */
    public double intervalSeconds() {
        return step.carrierSpanSeconds();
    }

    // [impl->req~core.epoch-order~1]
    private void passOver(Epoch epoch) {
        for (int i = 0; i < epoch.size(); i++) {
            Channel channel = channelOf(epoch.get(i));
            if (channel != null) {
                channel.passOver(epoch.get(i));
            }
        }
    }

    /** Null if its satellite has none. */
    private Channel channelOf(Measurement measurement) {
        return bySatellite[measurement.satellite().index()];
    }

    private void followClock(Epoch epoch) {
        vote.start(step.intervalSeconds());
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = epoch.get(i);
            Channel channel = channelOf(measurement);
            if (channel != null) {
                channel.addTo(vote, measurement);
            }
        }
        step.addClockStep(vote.stepMetres());
    }

    private void miss(int satellite) {
        Channel channel = bySatellite[satellite];
        if (channel == null) {
            return;
        }
        long awayNanos = step.timeNanos() - channel.presentNanos();
        if (awayNanos > 0 && awayNanos <= memoryNanos) {
            channel.miss(noSignal);
        } else {
            release(satellite);
        }
    }

    private void release(int satellite) {
        free[freeCount++] = bySatellite[satellite];
        bySatellite[satellite] = null;
    }

    /** Takes a free channel, or else that of the satellite that has been away longest. */
    // [impl->req~core.capacity~1]
    private boolean acquire(int satellite, Epoch epoch) {
        int longestAway = -1;
        for (int i = 0; i < served && freeCount == 0; i++) {
            if (bySatellite[i] != null
                    && epoch.find(Satellite.atIndex(i)) == null
                    && (longestAway < 0 || bySatellite[i].presentNanos() < bySatellite[longestAway].presentNanos())) {
                longestAway = i;
            }
        }
        if (longestAway >= 0) {
            release(longestAway);
        }
        if (freeCount == 0) {
            return false;
        }
        bySatellite[satellite] = free[--freeCount];
        bySatellite[satellite].forgetSatellite();
        return true;
    }

    /** Only changes over one span can check each other. This finds the span of a majority (Boyer and Moore 1991). */
    private double commonestSpanSeconds() {
        double candidate = step.intervalSeconds();
        int lead = 0;
        for (int i = 0; i < served; i++) {
            double seconds = bySatellite[i] == null ? Double.NaN : bySatellite[i].l1SpanSeconds();
            if (!Double.isNaN(seconds)) {
                candidate = lead == 0 ? seconds : candidate;
                lead += seconds == candidate ? 1 : -1;
            }
        }
        return candidate;
    }
}
