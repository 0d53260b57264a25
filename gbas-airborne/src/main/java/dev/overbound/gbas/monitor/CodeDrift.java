package dev.overbound.gbas.monitor;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.integrity.ErrorModel;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.status.GbasSatelliteStatus;

/**
 * Measures how far each smoothed code has drifted from its carrier. A monitor that trips shows that codes are drifting,
 * but not all that are: the others may stay under every threshold while their errors grow. So for a time after any
 * trip, the bounds also hold what this has measured.
 *
 * <p>Two filters of one code error x obey 100 e100' = x - e100 and 30 e30' = x - e30. Their corrected difference
 * d = e30 - e100 therefore gives e100 = (∫d dt + 30 d) / 70, with all that the station shares taken out. The
 * ionosphere-free code needs no station, since nothing but a fault parts it from its carrier.
 */
// [impl->req~gbas.drift-after-trip~1]
final strictfp class CodeDrift {
    /** Until a trip the sums fade over this time, or the small gradients of hours would add up. */
    private static final double MEMORY_SECONDS = 600;

    /** A difference says nothing of a longer interval than its faster filter remembers. */
    private static final double MOST_INTERVAL_SECONDS = ErrorModel.FAST_SECONDS;

    private final long holdNanos;

    // By PRN.
    private final double[] integralMetreSeconds = new double[Satellite.MAX_PRN + 1];
    private final double[] ionosphereFreeDriftMetres = new double[Satellite.MAX_PRN + 1];
    private final double[] lastIonosphereFreeMetres = new double[Satellite.MAX_PRN + 1];

    private long nowNanos = GpsTime.NEVER;
    private long trippedNanos = GpsTime.NEVER;

    CodeDrift(Settings settings) {
        holdNanos = GpsTime.nanos(settings.get(CommonSettings.MONITOR_HOLD_SECONDS));
    }

    /** Gives each range its drift, and notes the trips that show in a status. An epoch may be given more than once. */
    void take(long timeNanos, Ranges<GbasRange> ranges) {
        double seconds = GpsTime.seconds(Math.abs(timeNanos - nowNanos));
        nowNanos = timeNanos;
        if (seconds > 0) {
            fade(isDue() ? 1 : Math.max(1 - seconds / MEMORY_SECONDS, 0));
        }
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (seconds > 0) {
                accumulate(range, seconds);
            }
            int prn = range.satellite().prn();
            double metreSeconds = integralMetreSeconds[prn] + ErrorModel.FAST_SECONDS * range.testedDifferenceMetres();
            range.setDrifts(
                    metreSeconds / (ErrorModel.SLOW_SECONDS - ErrorModel.FAST_SECONDS), ionosphereFreeDriftMetres[prn]);
            if (isTrip(range.status())) {
                onTrip();
            }
        }
    }

    void onTrip() {
        trippedNanos = nowNanos;
    }

    /** Whether the bounds must hold the drift. */
    boolean isDue() {
        return Math.abs(nowNanos - trippedNanos) <= holdNanos;
    }

    private void fade(double share) {
        for (int prn = 1; prn <= Satellite.MAX_PRN; prn++) {
            integralMetreSeconds[prn] *= share;
            ionosphereFreeDriftMetres[prn] *= share;
        }
    }

    private void accumulate(GbasRange range, double seconds) {
        int prn = range.satellite().prn();
        double codeMetres = range.l5Filter().ionosphereFreeCodeMetres();
        double stepMetres =
                codeMetres - lastIonosphereFreeMetres[prn] - range.l5Filter().ionosphereFreeCarrierChangeMetres();
        boolean known = lastIonosphereFreeMetres[prn] > 0 && !Double.isNaN(stepMetres);
        lastIonosphereFreeMetres[prn] = codeMetres;
        if (seconds <= MOST_INTERVAL_SECONDS) {
            integralMetreSeconds[prn] += seconds * range.testedDifferenceMetres();
            ionosphereFreeDriftMetres[prn] += known ? stepMetres : 0;
        }
    }

    private static boolean isTrip(Status status) {
        return status == GbasSatelliteStatus.DSIGMA
                || status == SatelliteStatus.EXCLUDED
                || status == SatelliteStatus.CODE_CARRIER_DIVERGENCE;
    }
}
