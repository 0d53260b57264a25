package dev.overbound.gbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;
import static dev.overbound.core.measurement.FrequencyPair.L1_L5;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Require;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.solution.Workspace;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.gbas.correction.Broadcast;
import dev.overbound.gbas.integrity.ErrorModel;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.integrity.Mode;
import dev.overbound.gbas.integrity.internal.L5Filter;
import dev.overbound.gbas.integrity.internal.Youth;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.monitor.Readings;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;

/** Corrects the smoothed GPS measurements of an epoch, into the ranges that a solution starts from. */
final strictfp class RangeBuilder {
    private static final Smoother SLOW = Smoother.l1(ErrorModel.SLOW_SECONDS);
    private static final Smoother FAST = Smoother.l1(ErrorModel.FAST_SECONDS);
    private static final Smoother L5 = Smoother.l5(ErrorModel.SLOW_SECONDS);

    private final Broadcast broadcast;
    private final ChannelBank bank;
    private final Tracker tracker;
    // The smoothers' numbers.
    private final int slow;
    private final int fast;
    private final int l5;
    private final Ranges<GbasRange> ranges;
    private final boolean dualFrequency;
    private final double divergenceLimitMetresPerSecond;
    private final double settlingSeconds;
    private final double settlingDSeconds;

    /** By range: why it is out in every mode, or that it is not. */
    private final Status[] statuses = new Status[Satellite.MAX_PRN];

    private boolean corrected;
    private boolean hasSignal;

    RangeBuilder(Settings settings, Tracker tracker, Broadcast broadcast) {
        this.tracker = tracker;
        this.broadcast = broadcast;
        dualFrequency = settings.isOn(GbasSettings.DUAL_FREQUENCY);
        divergenceLimitMetresPerSecond = settings.get(CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND);
        settlingDSeconds = settings.get(GbasSettings.SETTLING_D_SECONDS);
        settlingSeconds = settings.get(CommonSettings.SETTLING_SECONDS);
        bank = tracker.channels();
        slow = bank.numberOf(SLOW);
        fast = bank.numberOf(FAST);
        l5 = bank.numberOf(L5);
        Require.that(
                slow >= 0 && fast >= 0 && (l5 >= 0 || !dualFrequency),
                "GBAS needs a tracker that smooths L1 for 100 s and 30 s, and with dual_frequency L5 for 100 s,"
                        + " as Tracker.sharedForEveryOption does");
        GbasRange[] storage = new GbasRange[Math.min(settings.whole(CommonSettings.CHANNELS), bank.capacity())];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new GbasRange();
        }
        ranges = new Ranges<>(storage);
    }

    // [impl->req~gbas.smoothing~1]
    static Tracker ownTracker(Settings settings) {
        return settings.isOn(GbasSettings.DUAL_FREQUENCY)
                ? Tracker.forGps(settings, SLOW, FAST, L5)
                : Tracker.forGps(settings, SLOW, FAST);
    }

    double intervalSeconds() {
        return bank.intervalSeconds();
    }

    Workspace workspace() {
        return tracker.workspace();
    }

    Ranges<GbasRange> ranges() {
        return ranges;
    }

    /** Whether any satellite of the last epoch had a smoothed range that was fit for use. */
    boolean hasSignal() {
        return hasSignal;
    }

    /** Of a satellite that has a range. */
    double divergenceMetresPerSecond(Satellite satellite) {
        return bank.channel(satellite).divergenceMetresPerSecond(slow);
    }

    /** Says that the filters have changed, so that the next ranges must be corrected and placed afresh. */
    void onFiltersChanged() {
        corrected = false;
    }

    /** Makes the ranges of the last epoch, by satellite number, so that the order of the input never matters. */
    void build(long timeNanos, Mode mode, Readings readings) {
        if (corrected) {
            for (int i = 0; i < ranges.size(); i++) {
                GbasRange range = ranges.get(i);
                range.reopen();
                range.reject(statuses[i]);
                measure(range, mode);
            }
        } else {
            buildAfresh(timeNanos, mode, readings);
            corrected = true;
        }
    }

    private void buildAfresh(long timeNanos, Mode mode, Readings readings) {
        ranges.clear();
        hasSignal = false;
        for (int prn = 1; prn <= Satellite.MAX_PRN; prn++) {
            Satellite satellite = Satellite.gps(prn);
            Channel channel = bank.channel(satellite);
            GbasRange range = channel == null ? null : ranges.add(satellite);
            if (range != null) {
                double divergence = Math.abs(channel.divergenceMetresPerSecond(slow));
                readings.take(Monitor.DIVERGENCE, divergence, divergenceLimitMetresPerSecond);
                correct(range, channel, timeNanos);
                statuses[ranges.size() - 1] = range.status();
                measure(range, mode);
            }
        }
    }

    /** Does all that is the same in every mode. */
    private void correct(GbasRange range, Channel channel, long timeNanos) {
        // [impl->req~gbas.divergence~1]
        range.reject(channel.status(slow));
        hasSignal |= range.isUsed();
        boolean hasL5 = dualFrequency && channel.status(l5) == SatelliteStatus.USED;
        readFilters(range, channel, hasL5);
        range.reject(broadcast.correct(range.satellite(), timeNanos, range.corrections()));
        double smoothedMetres = channel.metres(slow);
        Ephemeris ephemeris = place(range, timeNanos, smoothedMetres);
        if (ephemeris == null) {
            range.correct(Double.NaN, Double.NaN, Double.NaN);
            return;
        }

        double groupDelayMetres = ephemeris.groupDelaySeconds * LIGHT_METRES_PER_SECOND;
        double clockMetres = range.state().clockMetres() - groupDelayMetres;
        double l5ClockMetres = range.state().clockMetres() - L1_L5.gamma() * groupDelayMetres;
        range.correct(
                smoothedMetres + clockMetres,
                channel.metres(fast) + clockMetres,
                hasL5 ? channel.metres(l5) + l5ClockMetres : Double.NaN);
    }

    /** Gives the range the mode's value, if it could be placed. */
    private void measure(GbasRange range, Mode mode) {
        if (Double.isNaN(range.uncorrectedMetres())) {
            return;
        }
        double metres = range.correctedMetres(mode);
        if (mode == Mode.IONOSPHERE_FREE) {
            Channel channel = range.channel();
            range.reject(channel.status(l5));
            range.reject(Double.isNaN(metres) ? GbasSatelliteStatus.NO_L5_CORRECTION : SatelliteStatus.USED);
            range.l5Filter()
                    .setIonosphereFreeDoubt(L1_L5.ionosphereFree(channel.doubtMetres(slow), -channel.doubtMetres(l5)));
        }
        // A range with no correction is rejected by now, and only has to place its satellite in the sky.
        range.measure(Double.isNaN(metres) ? range.uncorrectedMetres() : metres, Double.NaN);
    }

    /** Leaves the range tied to its L1 filter, which the solver checks. */
    private void readFilters(GbasRange range, Channel channel, boolean hasL5) {
        L5Filter second = range.l5Filter();
        if (hasL5) {
            if (channel.ageSeconds(l5) >= ErrorModel.CONVERGED_SECONDS) {
                second.youth().clear();
            } else {
                range.follow(channel, l5);
                readYouth(range, second.youth());
            }
            second.setIonosphereFree(
                    L1_L5.ionosphereFree(channel.metres(slow), channel.metres(l5)),
                    L1_L5.ionosphereFree(channel.carrierChangeMetres(slow), channel.carrierChangeMetres(l5)));
        } else {
            second.clear();
        }
        range.follow(channel, slow);
        readYouth(range, range.youth());
        double ageSeconds = range.filterAgeSeconds();
        // A satellite that a monitor holds out is still settled, so that its drift is still measured.
        range.setSettledForGastD(ageSeconds >= settlingDSeconds && (range.isUsed() || ageSeconds > settlingSeconds));
    }

    /** Of the filter that the range follows. */
    private static void readYouth(GbasRange range, Youth youth) {
        youth.set(
                range.noiseFactor(ErrorModel.CONVERGED_SECONDS), range.missingLagSeconds(ErrorModel.CONVERGED_SECONDS));
    }

    /** Returns the ephemeris that the correction was made with; or, with the range rejected, any other; or null. */
    // [impl->req~gbas.issue-of-data~1]
    private Ephemeris place(GbasRange range, long timeNanos, double metres) {
        int issue = range.corrections().slow().issueOfData();
        Ephemeris ephemeris = tracker.place(range, issue, timeNanos, metres);
        if (ephemeris != null
                && ephemeris.hasIssue(issue)
                && broadcast.corrections().contradicts(ephemeris)) {
            range.reject(GbasSatelliteStatus.EPHEMERIS_CRC);
        }
        return ephemeris;
    }
}
