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
 * lag. Each difference is tested as it is, and against the median of all: the first test still sees a fault of half the
 * sky, and the second a satellite that a shared offset hides. If over a third fail, there is no telling which are sound.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.dsigma-range~2]
public final strictfp class DsigmaMonitor {
    private final DsigmaLimit limit;
    private final long holdNanos;
    private final double[] sorted = new double[Satellite.MAX_PRN];

    // By PRN.
    private final long[] trippedNanos = new long[Satellite.MAX_PRN + 1];
    private final double[] limitMetres = new double[Satellite.MAX_PRN + 1];

    private boolean widespread;

    public DsigmaMonitor(Settings settings) {
        limit = new DsigmaLimit(settings);
        holdNanos = GpsTime.nanos(settings.get(MonitorSettings.DSIGMA_HOLD_SECONDS));
        for (int prn = 0; prn < trippedNanos.length; prn++) {
            trippedNanos[prn] = GpsTime.NEVER;
            limitMetres[prn] = limit.metres(Double.NaN);
        }
    }

    /** Rejects the ranges that trip it, or did so within the hold time; but none if the fault {@link #isWidespread}. */
    // [impl->req~gbas.dsigma-widespread~1]
    public void screen(long timeNanos, Ranges<GbasRange> ranges, Readings readings) {
        double commonMetres = median(ranges);
        int settled = 0;
        int failed = 0;
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (trips(range, commonMetres, readings)) {
                trippedNanos[range.satellite().prn()] = timeNanos;
            }
            if (range.isUsed() && range.isSettledForGastD()) {
                settled++;
                failed += isHeld(range, timeNanos) ? 1 : 0;
            }
        }
        widespread = 3 * failed > settled;
        for (int i = 0; i < ranges.size() && !widespread; i++) {
            if (isHeld(ranges.get(i), timeNanos)) {
                ranges.get(i).reject(GbasSatelliteStatus.DSIGMA);
            }
        }
    }

    /** Whether over a third of the satellites failed the last screening, or were still held in it. */
    public boolean isWidespread() {
        return widespread;
    }

    /** Tests the ranges and rejects none, for a receiver that gives only GAST C. Returns whether any trips it. */
    // [impl->req~gbas.dsigma-in-gast-c~1]
    public boolean watch(Ranges<GbasRange> ranges, Readings readings) {
        double commonMetres = median(ranges);
        boolean tripped = false;
        for (int i = 0; i < ranges.size(); i++) {
            tripped |= trips(ranges.get(i), commonMetres, readings);
        }
        return tripped;
    }

    private boolean trips(GbasRange range, double commonMetres, Readings readings) {
        double metres = range.smoothingDifferenceMetres();
        double statistic = Math.max(Math.abs(metres), Math.abs(metres - commonMetres));
        return isTested(range)
                && readings.take(
                        Monitor.DSIGMA_RANGE,
                        statistic,
                        limitMetres[range.satellite().prn()]);
    }

    /** Sets the next thresholds from ranges that a solver has placed in the sky, as those being screened are not yet. */
    public void followElevations(Ranges<GbasRange> ranges) {
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (!Double.isNaN(range.elevationDegrees())) {
                double metres = limit.metres(range.elevationDegrees());
                limitMetres[range.satellite().prn()] = metres;
                range.setDsigmaGrowth(limit.growth(metres));
            }
        }
    }

    private boolean isHeld(GbasRange range, long timeNanos) {
        return Math.abs(timeNanos - trippedNanos[range.satellite().prn()]) <= holdNanos;
    }

    private static boolean isTested(GbasRange range) {
        return range.isUsed() && range.hasDifference();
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
