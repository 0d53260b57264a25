package dev.overbound.gbas.monitor;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;

/**
 * Drops a satellite whose corrected 30 s and 100 s ranges disagree, as they do when a gradient makes the two filters
 * lag. The median difference is taken out first: it comes from the clocks and the station's two clock adjustments, and
 * moves no position.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.dsigma-range~1]
public final strictfp class DsigmaMonitor {
    private final double limitMetres;
    private final long holdNanos;
    private final long[] trippedNanos = new long[Satellite.MAX_PRN + 1];
    private final double[] sorted = new double[Satellite.MAX_PRN];

    public DsigmaMonitor(Settings settings) {
        limitMetres = settings.get(MonitorSettings.DSIGMA_RANGE_METRES);
        holdNanos = GpsTime.nanos(settings.get(MonitorSettings.DSIGMA_HOLD_SECONDS));
        for (int prn = 0; prn < trippedNanos.length; prn++) {
            trippedNanos[prn] = GpsTime.NEVER;
        }
    }

    /** Rejects the ranges that trip it, or did so within the hold time. */
    public void screen(long timeNanos, Ranges<GbasRange> ranges, Readings readings) {
        double commonMetres = median(ranges);
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            int prn = range.satellite().prn();
            double statistic = Math.abs(range.smoothingDifferenceMetres() - commonMetres);
            if (isTested(range) && readings.take(Monitor.DSIGMA_RANGE, statistic, limitMetres)) {
                trippedNanos[prn] = timeNanos;
            }
            if (Math.abs(timeNanos - trippedNanos[prn]) <= holdNanos) {
                range.reject(GbasSatelliteStatus.DSIGMA);
            }
        }
    }

    private static boolean isTested(GbasRange range) {
        return range.isUsed() && !Double.isNaN(range.smoothingDifferenceMetres());
    }

    private double median(Ranges<GbasRange> ranges) {
        int count = 0;
        for (int i = 0; i < ranges.size(); i++) {
            if (isTested(ranges.get(i))) {
                double value = ranges.get(i).smoothingDifferenceMetres();
                int place = count++;
                for (; place > 0 && sorted[place - 1] > value; place--) {
                    sorted[place] = sorted[place - 1];
                }
                sorted[place] = value;
            }
        }
        return count == 0 ? 0 : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
    }
}
