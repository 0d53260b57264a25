package dev.overbound.core.autonomous;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.Require;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.tracking.Tracker;

/** Makes the ranges of one epoch, or of one prediction, from the broadcast orbits and clocks alone. */
// [impl->req~autonomous.range-models~1]
final strictfp class RangeBuilder {
    private static final double SMOOTHING_SECONDS = 100;

    private final Ranges<AutonomousRange> ranges;
    private final Tracker tracker;
    private final int dualSmoother;
    private final int l1Smoother;
    private final double gpsLeastUraMetres;
    private final double galileoUraMetres;
    private final double galileoUreMetres;
    private RangeKind kind = RangeKind.DUAL;
    private long nowNanos;
    private boolean takesWeakSignals;

    RangeBuilder(AutonomousSettings settings, Tracker tracker) {
        this.tracker = tracker;
        AutonomousRange[] storage = new AutonomousRange[capacity()];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new AutonomousRange();
        }
        ranges = new Ranges<>(storage);
        dualSmoother = tracker.channels().numberOf(Smoother.ionosphereFree(SMOOTHING_SECONDS));
        l1Smoother = tracker.channels().numberOf(Smoother.l1(SMOOTHING_SECONDS));
        Require.that(
                dualSmoother >= 0 && l1Smoother >= 0,
                "autonomous integrity needs a tracker that smooths L1 and the ionosphere-free combination for 100 s");
        gpsLeastUraMetres = settings.get(AutonomousSettings.GPS_LEAST_URA_METRES);
        galileoUraMetres = settings.get(AutonomousSettings.GALILEO_URA_METRES);
        galileoUreMetres = settings.get(AutonomousSettings.GALILEO_URE_METRES);
    }

    Ranges<AutonomousRange> ranges() {
        return ranges;
    }

    int capacity() {
        return tracker.channels().capacity();
    }

    double intervalSeconds() {
        return tracker.channels().intervalSeconds();
    }

    void start(long timeNanos, RangeKind rangeKind, boolean weakSignalsToo) {
        takesWeakSignals = weakSignalsToo;
        nowNanos = timeNanos;
        kind = rangeKind;
    }

    boolean leftOutWeakSignals() {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).status() == SatelliteStatus.WEAK_SIGNAL) {
                return true;
            }
        }
        return false;
    }

    /** The share of the channels whose satellites cannot give this kind of range at all. It is less than 1. */
    double shareOfOtherKind() {
        int count = 0;
        for (int i = 0; i < ranges.size(); i++) {
            Status status = ranges.get(i).status();
            count += status == SatelliteStatus.NO_L5 || status == AutonomousStatus.NOT_GPS ? 1 : 0;
        }
        return count / (capacity() + 1.0);
    }

    /** Makes a range of each satellite of the epoch that has a channel. */
    void buildMeasured(Epoch epoch) {
        ranges.clear();
        int smoother = kind == RangeKind.DUAL ? dualSmoother : l1Smoother;
        for (int i = 0; i < epoch.size(); i++) {
            Satellite satellite = epoch.get(i).satellite();
            Channel channel = tracker.channels().channel(satellite);
            if (channel != null) {
                AutonomousRange range = add(satellite);
                range.follow(channel, smoother);
                SatelliteStatus tracking = channel.status(smoother);
                if (takesWeakSignals && tracking == SatelliteStatus.WEAK_SIGNAL) {
                    tracking = SatelliteStatus.USED;
                }
                // Settling is the last reason, so that it promises a satellite that will be used.
                if (tracking != SatelliteStatus.SETTLING) {
                    range.reject(tracking);
                }
                measure(range, channel.metres(smoother));
                range.reject(tracking);
            }
        }
    }

    /** Makes a range of each satellite that is above the site's horizon, as far as there are channels. */
    void buildVisible(LocalFrame site) {
        ranges.clear();
        for (int i = 0; i < Satellite.COUNT; i++) {
            double metres = tracker.visibleRangeMetres(Satellite.atIndex(i), nowNanos, site);
            AutonomousRange range = Double.isNaN(metres) ? null : add(Satellite.atIndex(i));
            if (range != null) {
                measure(range, metres);
            }
        }
    }

    private AutonomousRange add(Satellite satellite) {
        AutonomousRange range = ranges.add(satellite);
        if (range != null && kind == RangeKind.L1 && satellite.constellation() != Constellation.GPS) {
            range.reject(AutonomousStatus.NOT_GPS);
        }
        return range;
    }

    private void measure(AutonomousRange range, double metres) {
        Ephemeris ephemeris = tracker.place(range, nowNanos, metres);
        if (ephemeris == null) {
            return;
        }
        double corrected = metres + range.state().clockMetres();
        boolean gps = range.satellite().constellation() == Constellation.GPS;
        if (gps) {
            // The clock is for L1 with L2. T_GD turns it into L1's, and into that of L1 with L5 but for a small bias.
            corrected -= ephemeris.groupDelaySeconds * LIGHT_METRES_PER_SECOND;
            double uraMetres = Math.max(ephemeris.accuracyMetres, gpsLeastUraMetres);
            range.setSatelliteErrors(uraMetres, uraMetres);
        } else {
            range.setSatelliteErrors(galileoUraMetres, galileoUreMetres);
        }
        if (!(ephemeris.accuracyMetres >= 0 && (gps || ephemeris.accuracyMetres <= galileoUraMetres))) {
            range.reject(AutonomousStatus.POOR_ACCURACY);
        }
        range.measure(corrected, Double.NaN);
    }
}
