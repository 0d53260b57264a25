package dev.overbound.sbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Require;
import dev.overbound.core.smoothing.ChannelBank;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.correction.Correction;
import dev.overbound.sbas.correction.SourceData;
import dev.overbound.sbas.correction.Sources;
import dev.overbound.sbas.integrity.DfmcRange;
import dev.overbound.sbas.integrity.ErrorBudget;
import dev.overbound.sbas.integrity.HigherOrderDelay;

/** Corrects the ionosphere-free ranges of GPS and Galileo with type 32. */
final strictfp class DfmcRangeBuilder extends RangeBuilder<DfmcRange, SourceData, DfmcSolution> {
    private static final Smoother IONOSPHERE_FREE = Smoother.ionosphereFree(100);
    private static final Smoother DIVERGENCE_FREE = Smoother.divergenceFree(100);

    private final ErrorBudget budget;

    DfmcRangeBuilder(DfmcSettings settings, Tracker tracker) {
        super(
                newRanges(tracker),
                new Sources(settings),
                tracker,
                tracker.channels().numberOf(IONOSPHERE_FREE));
        ChannelBank channels = tracker.channels();
        int smoother = channels.numberOf(IONOSPHERE_FREE);
        Require.that(smoother >= 0, "DFMC needs a tracker that smooths the ionosphere-free combination for 100 s");
        // Not under the test below: HotSpot makes a class's unused literals when it compiles the class, in flight.
        Require.that(
                !settings.isOn(DfmcSettings.HIGHER_ORDER) || smoother == 0 && channels.numberOf(DIVERGENCE_FREE) == 1,
                "higher_order needs a tracker whose first smoothers are the ionosphere-free and the divergence-free one,"
                        + " as Tracker.sharedForEveryOption does");
        HigherOrderDelay higherOrder = null;
        if (settings.isOn(DfmcSettings.HIGHER_ORDER)) {
            higherOrder = new HigherOrderDelay(
                    channels, tracker.ephemerides(), settings.get(DfmcSettings.L5_CODE_BIAS_METRES));
        }
        budget = new ErrorBudget(
                settings.airborneError(),
                settings.get(DfmcSettings.GEOID_HEIGHT_METRES),
                higherOrder,
                settings.wideUire());
    }

    // [impl->req~sbas.smoothing~1]
    static Tracker newTracker(DfmcSettings settings) {
        return settings.isOn(DfmcSettings.HIGHER_ORDER)
                ? Tracker.of(settings, IONOSPHERE_FREE, DIVERGENCE_FREE)
                : Tracker.of(settings, IONOSPHERE_FREE);
    }

    private static DfmcRange[] newRanges(Tracker tracker) {
        DfmcRange[] storage = new DfmcRange[tracker.channels().capacity()];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new DfmcRange();
        }
        return storage;
    }

    @Override
    RangeModel<DfmcRange> model() {
        return budget;
    }

    @Override
    void startModel() {
        budget.setTime(timeNanos());
    }

    @Override
    boolean rangesOn(Satellite satellite) {
        return true;
    }

    // [impl->req~sbas.range-model~1]
    @Override
    void measure(DfmcRange range, double metres) {
        Correction correction = null;
        if (isCorrected(range)) {
            correction = store().correction(range.satellite());
            store().bound(range.satellite(), timeNanos(), mode(), range.bound());
        }
        // [impl->req~sbas.issue-match~1]
        int issue = correction == null ? Tracker.NO_ISSUE : correction.issue();
        Ephemeris ephemeris = tracker().place(range, issue, timeNanos(), metres);
        if (ephemeris == null) {
            return;
        }
        double corrected = withBroadcastClock(range, ephemeris, metres);
        if (correction != null && ephemeris.hasIssue(issue)) {
            double seconds = correction.secondsSinceReference(timeNanos()) - corrected * (1 / LIGHT_METRES_PER_SECOND);
            correction.correctPosition(range.state().position(), seconds);
            corrected += correction.clockMetres(seconds);
        }
        range.measure(corrected, Double.NaN);
    }

    @Override
    void report(DfmcSolution solution) {
        solution.takeRanges(ranges());
    }
}
