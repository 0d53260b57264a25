package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Require;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Holds;

/**
 * The front of a receiver: a fixed number of {@link Channel}s that screen, smooth and monitor raw measurements. A
 * satellite keeps its channel for as long as it is in every epoch. Not thread-safe.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class ChannelBank {
    private final EpochStep step;
    private final Smoother[] smoothers;
    private final Holds[] monitorHolds;
    private final Channel[] bySatellite = new Channel[Satellite.COUNT];
    private final Channel[] free;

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
     * @since 0.2.0
     */
    public static ChannelBank forEveryService(Settings settings) {
        Smoother[] smoothers = {
            Smoother.ionosphereFree(100),
            Smoother.divergenceFree(100),
            Smoother.l1(100),
            Smoother.l1(30),
            Smoother.l5(100)
        };
        return new ChannelBank(settings, Satellite.COUNT, true, 2, smoothers);
    }

    private ChannelBank(Settings settings, int served, boolean readsL5, int secondWatched, Smoother[] smoothers) {
        this.served = served;
        Require.that(smoothers.length > 0, "a channel needs at least one smoother");
        step = new EpochStep(settings.get(CommonSettings.GAP_SECONDS));
        monitorHolds = new Holds[secondWatched < smoothers.length ? 2 : 1];
        for (int i = 0; i < monitorHolds.length; i++) {
            monitorHolds[i] = new Holds(settings.get(CommonSettings.MONITOR_HOLD_SECONDS));
        }
        Screening screening = new Screening(settings);
        this.smoothers = smoothers.clone();
        free = new Channel[settings.whole(CommonSettings.CHANNELS)];
        while (freeCount < free.length) {
            free[freeCount++] = new Channel(screening, step, this.smoothers, secondWatched, readsL5);
        }
    }

    /**
     * Takes the next epoch. Returns false, and keeps nothing of it but any loss of lock, if its time is not valid or
     * not after the last. The fourth epoch in a row from the past is taken as a new start, so the caller must expect
     * time to go back.
     */
    public boolean update(Epoch epoch) {
        if (!step.advanceTo(epoch.timeNanos())) {
            passOver(epoch);
            return false;
        }
        releaseAndVote(epoch);
        step.applyClockStep();
        // By satellite number, so that the order within an epoch never decides who gets the last channel.
        for (int i = 0; i < served; i++) {
            Measurement measurement = epoch.find(Satellite.atIndex(i));
            if (measurement != null && acquire(i)) {
                bySatellite[i].update(measurement, monitorHolds);
            }
        }
        return true;
    }

    /** Null if the satellite was not in the last epoch, or every channel was taken. */
    public Channel channel(Satellite satellite) {
        return satellite == Satellite.UNKNOWN ? null : bySatellite[satellite.index()];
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

    /** Between the last two epochs. */
    public double intervalSeconds() {
        return step.intervalSeconds();
    }

    // [impl->req~core.epoch-order~1]
    private void passOver(Epoch epoch) {
        for (int i = 0; i < epoch.size(); i++) {
            Channel channel = channel(epoch.get(i).satellite());
            if (channel != null) {
                channel.passOver(epoch.get(i));
            }
        }
    }

    private void releaseAndVote(Epoch epoch) {
        for (int i = 0; i < served; i++) {
            Channel channel = bySatellite[i];
            if (channel != null) {
                Measurement measurement = epoch.find(Satellite.atIndex(i));
                if (measurement == null) {
                    free[freeCount++] = channel;
                    bySatellite[i] = null;
                } else {
                    channel.voteOnClockStep(measurement);
                }
            }
        }
    }

    // [impl->req~core.capacity~1]
    private boolean acquire(int satellite) {
        if (bySatellite[satellite] == null && freeCount > 0) {
            bySatellite[satellite] = free[--freeCount];
            bySatellite[satellite].reset();
        }
        return bySatellite[satellite] != null;
    }
}
