package dev.overbound.sbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Require;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.RangeModel;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.internal.l1.L1ErrorBudget;
import dev.overbound.sbas.internal.l1.L1Range;
import dev.overbound.sbas.internal.l1.L1SourceData;
import dev.overbound.sbas.internal.l1.L1Sources;
import dev.overbound.sbas.internal.l1.LongTermCorrection;

/** Corrects the L1 ranges of GPS with the fast and long-term corrections. The grid is left to the error budget. */
final strictfp class L1RangeBuilder extends RangeBuilder<L1Range, L1SourceData, L1SbasSolution> {
    /** An aircraft sees at most 17 GPS satellites. */
    private static final int MOST_RANGES = 20;

    private static final Smoother L1 = Smoother.l1(100);

    private final L1ErrorBudget budget;

    L1RangeBuilder(L1SbasSettings settings, Tracker tracker) {
        super(
                newRanges(tracker),
                newSources(settings),
                tracker,
                tracker.channels().numberOf(L1));
        Require.that(tracker.channels().numberOf(L1) >= 0, "L1 SBAS needs a tracker that smooths L1 for 100 s");
        budget = new L1ErrorBudget(
                tracker.ionosphereUtc(),
                settings.get(L1SbasSettings.GEOID_HEIGHT_METRES),
                settings.get(L1SbasSettings.NOISE_METRES),
                settings.isOn(L1SbasSettings.CLASS_1));
    }

    static Tracker newTracker(L1SbasSettings settings) {
        return Tracker.forGps(settings, L1);
    }

    private static L1Range[] newRanges(Tracker tracker) {
        L1Range[] storage = new L1Range[Math.min(tracker.channels().capacity(), MOST_RANGES)];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new L1Range();
        }
        return storage;
    }

    private static L1Sources newSources(L1SbasSettings settings) {
        L1SourceData[] storage = new L1SourceData[settings.prn() == 0 ? settings.whole(L1SbasSettings.SOURCES) : 1];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new L1SourceData(
                    settings.whole(L1SbasSettings.GRID_BLOCKS), settings.get(L1SbasSettings.ALARM_SPAN));
        }
        return new L1Sources(storage, settings.prn(), settings.isTestMode());
    }

    @Override
    RangeModel<L1Range> model() {
        return budget;
    }

    @Override
    void startModel() {
        budget.start(timeNanos(), store(), mode());
    }

    @Override
    boolean rangesOn(Satellite satellite) {
        return satellite.constellation() == Constellation.GPS;
    }

    // [impl->req~l1.range-model~1]
    @Override
    void measure(L1Range range, double metres) {
        LongTermCorrection longTerm = isCorrected(range)
                ? store().longTerm(range.satellite(), tracker().ephemerides(), timeNanos(), mode())
                : null;
        Ephemeris ephemeris =
                tracker().place(range, longTerm == null ? Tracker.NO_ISSUE : longTerm.iode(), timeNanos(), metres);
        if (ephemeris == null) {
            return;
        }
        double corrected = withBroadcastClock(range, ephemeris, metres);
        if (longTerm != null && longTerm.corrects(ephemeris)) {
            store().bound(range, longTerm, timeNanos(), mode());
            long sentNanos = timeNanos() - GpsTime.nanos(corrected / LIGHT_METRES_PER_SECOND);
            corrected += longTerm.apply(range.state().position(), sentNanos) + range.fastMetres();
        } else {
            range.reject(SatelliteStatus.ISSUE_MISMATCH);
        }
        range.measure(corrected, Double.NaN);
    }

    @Override
    Status faultThatEnRouteMends() {
        return budget.faultThatKlobucharMends();
    }

    @Override
    void report(L1SbasSolution solution) {
        solution.takeRanges(ranges(), store());
    }
}
