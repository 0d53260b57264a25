package dev.overbound.gbas.monitor;

import static dev.overbound.core.measurement.FrequencyPair.L1_L5;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Ranges;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.integrity.AxisBound;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.setting.MonitorSettings;

/**
 * Experimental: the dual-frequency gradient monitor, model-recalled from Felux et al. (2017). A satellite's corrected
 * L5 and L1 ranges differ by the ionospheric error left on L1, filter lag included, and by a bias that all share.
 *
 * <p>Each error is taken against the mean of the others, so that a gradient on one satellite shows at its full size.
 * Their sum in the vertical is tested too, since a front may cover several.
 *
 * <p>A threshold is the touchdown limit less an allowance for missed detection. In a poor geometry that would sink into
 * the noise, so it stops at a multiple of the fault-free σ; the screening by E_IG then guards the touchdown, as it does
 * on L1 alone. A trip within the allowance is weak evidence of a front, and is held only briefly.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.dual-frequency~2]
public final strictfp class GradientMonitor {
    /** What the monitor needs of one range. */
    private static final strictfp class Tested {
        double sVert;
        double delayMetres;

        /** From the noise of the station and the aircraft, on both frequencies. */
        double sigmaMetres;

        /** The noise, and the usual gradients that the protection levels already cover. */
        double faultFreeVariance;

        void set(GbasRange range, double projection) {
            double onL1 = range.corrections().slow().sigmaMetres();
            double onL5 = range.corrections().l5().sigmaMetres();
            double air = range.dualSignalSigmaMetres();
            double gradient = range.ionosphereSigmaMetres();
            sVert = projection;
            delayMetres = L1_L5.delayFromCodes(range.slowMetres(), range.l5Metres());
            sigmaMetres = L1_L5.delayFromCodes(0, Math.sqrt(onL1 * onL1 + onL5 * onL5 + 2 * air * air));
            faultFreeVariance = sigmaMetres * sigmaMetres + gradient * gradient;
        }
    }

    private final Tested[] tested;
    private final TouchdownLimit touchdown;
    private final double kMissed;
    private final double kFalseAlert;
    private final long holdNanos;
    private final long briefHoldNanos;
    private long trippedNanos = GpsTime.NEVER;
    private long trippedInNoiseNanos = GpsTime.NEVER;

    public GradientMonitor(Settings settings) {
        tested = new Tested[settings.whole(CommonSettings.CHANNELS)];
        for (int i = 0; i < tested.length; i++) {
            tested[i] = new Tested();
        }
        touchdown = new TouchdownLimit(settings);
        kMissed = settings.get(MonitorSettings.DUAL_FREQUENCY_K);
        kFalseAlert = settings.get(MonitorSettings.FALSE_ALERT_K);
        holdNanos = GpsTime.nanos(settings.get(CommonSettings.MONITOR_HOLD_SECONDS));
        briefHoldNanos = GpsTime.nanos(settings.get(CommonSettings.EXCLUSION_HOLD_SECONDS));
    }

    /** Whether it tripped within the hold time, so that L1 alone must not be used. */
    public boolean holdsAt(long timeNanos) {
        return Math.abs(timeNanos - trippedNanos) <= holdNanos
                || Math.abs(timeNanos - trippedInNoiseNanos) <= briefHoldNanos;
    }

    /** Tests the ranges in use that have L5, if there are two or more. */
    public void test(
            long timeNanos, Ranges<GbasRange> ranges, AxisBound vertical, double glidePathTangent, Readings out) {
        int count = 0;
        double sumMetres = 0;
        double sumOfVariances = 0;
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (isTested(range)) {
                Tested entry = tested[count++];
                entry.set(range, vertical.projection(range));
                sumMetres += entry.delayMetres;
                sumOfVariances += entry.faultFreeVariance;
            }
        }
        if (count < 2) {
            return;
        }
        double verticalMetres = 0;
        double verticalVariance = 0;
        double verticalFaultFreeVariance = 0;
        for (int i = 0; i < count; i++) {
            double s = tested[i].sVert;
            double sigma = tested[i].sigmaMetres;
            double fromMean = tested[i].delayMetres - sumMetres / count;
            double errorMetres = fromMean * count / (count - 1);
            double own = tested[i].faultFreeVariance;
            double ofOthers = (sumOfVariances - own) / ((count - 1) * (count - 1));
            check(timeNanos, errorMetres, touchdown.rangeMetres(glidePathTangent, s), sigma, own + ofOthers, out);
            verticalFaultFreeVariance += s * s * own;
            verticalMetres += s * fromMean;
            verticalVariance += s * s * sigma * sigma;
        }
        check(
                timeNanos,
                verticalMetres,
                touchdown.verticalMetres(glidePathTangent),
                Math.sqrt(verticalVariance),
                verticalFaultFreeVariance,
                out);
    }

    private void check(
            long timeNanos,
            double errorMetres,
            double limitMetres,
            double sigmaMetres,
            double faultFreeVariance,
            Readings out) {
        double noiseMetres = kMissed * sigmaMetres;
        double thresholdMetres = Math.max(limitMetres - noiseMetres, kFalseAlert * Math.sqrt(faultFreeVariance));
        if (!out.take(Monitor.DUAL_FREQUENCY, Math.abs(errorMetres), thresholdMetres)) {
            return;
        }
        if (Math.abs(errorMetres) <= noiseMetres) {
            trippedInNoiseNanos = timeNanos;
        } else {
            trippedNanos = timeNanos;
        }
    }

    private static boolean isTested(GbasRange range) {
        return range.isUsed() && range.isSettledForGastD() && !Double.isNaN(range.l5Metres());
    }
}
