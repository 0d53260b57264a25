package dev.overbound.gbas.monitor;

import static dev.overbound.gbas.vdb.CorrectionMessage.MAX_RECEIVERS;

import dev.overbound.core.approach.ApproachFrame;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Ranges;
import dev.overbound.gbas.correction.Broadcast;
import dev.overbound.gbas.integrity.AxisBound;
import dev.overbound.gbas.integrity.ErrorModel;
import dev.overbound.gbas.integrity.GbasRange;
import dev.overbound.gbas.integrity.Mode;
import dev.overbound.gbas.integrity.ProtectionLevels;
import dev.overbound.gbas.integrity.Weighting;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.vdb.StationMessage;

/** The monitors that judge a whole solution. They keep nothing between tests, so any subset can be tried on them. */
final strictfp class PositionMonitors {
    private static final int NO_RECEIVER = -1;

    private final Broadcast broadcast;
    private final ApproachFrame frame;
    private final Ranges<GbasRange> ranges;
    private final Weighting weighting;
    private final TouchdownLimit touchdown;

    private final double magnitudeLimitMetres;
    private final double differenceLimitMetres;
    private final double kReferenceFault;
    private final double differenceNoiseMetres;
    private final double svertLimit;
    private final double svert2Limit;
    private final double slatLimit;
    private final double slat2Limit;
    private final double kBias;

    PositionMonitors(
            Settings settings,
            Broadcast broadcast,
            ApproachFrame frame,
            Ranges<GbasRange> ranges,
            Weighting weighting) {
        this.broadcast = broadcast;
        this.frame = frame;
        this.ranges = ranges;
        this.weighting = weighting;
        touchdown = new TouchdownLimit(settings);

        magnitudeLimitMetres = settings.get(MonitorSettings.CORRECTION_MAGNITUDE_METRES);
        differenceLimitMetres = settings.get(MonitorSettings.DSIGMA_POSITION_METRES);
        kReferenceFault = settings.get(MonitorSettings.REFERENCE_FAULT_K);
        differenceNoiseMetres = settings.get(MonitorSettings.DUAL_SMOOTHING_NOISE_METRES);
        svertLimit = settings.get(MonitorSettings.SVERT);
        svert2Limit = settings.get(MonitorSettings.SVERT2);
        slatLimit = settings.get(MonitorSettings.SLAT);
        slat2Limit = settings.get(MonitorSettings.SLAT2);
        kBias = settings.get(MonitorSettings.BIAS_APPROACH_K);
    }

    /** Runs those that the mode has. */
    void test(ProtectionLevels levels, boolean biasDue, Readings out) {
        testMagnitude(levels, out);
        if (biasDue) {
            testBias(levels.vertical(), out);
        }
        if (weighting.mode() == Mode.GAST_D) {
            testDifference(levels, out);
            testReferenceFault(levels.vertical(), out);
            testReferenceFault(levels.lateral(), out);
            testGeometry(levels.vertical(), levels.lateral(), out);
            testGradientError(levels.vertical(), out);
        }
    }

    // [impl->req~gbas.correction-magnitude~1]
    private void testMagnitude(ProtectionLevels levels, Readings out) {
        out.take(Monitor.CORRECTION_MAGNITUDE, levels.horizontalCorrectionMetres(), magnitudeLimitMetres);
    }

    // [impl->req~gbas.bias-approach~1]
    private void testBias(AxisBound vertical, Readings out) {
        double metres = kBias * vertical.sigmaMetres();
        for (int j = 0; j < MAX_RECEIVERS; j++) {
            metres = Math.max(metres, vertical.biasMetres(j));
        }
        out.take(Monitor.BIAS_APPROACH, metres + vertical.differenceMetres(), broadcast.approach().verticalLimitMetres);
    }

    // [impl->req~gbas.dsigma-position~1]
    private void testDifference(ProtectionLevels levels, Readings out) {
        double metres =
                Math.max(levels.vertical().differenceMetres(), levels.lateral().differenceMetres());
        out.take(Monitor.DSIGMA_POSITION, metres, differenceLimitMetres);
    }

    // [impl->req~gbas.reference-fault~1]
    private void testReferenceFault(AxisBound axis, Readings out) {
        double differenceVariance = differenceVariance(axis);
        for (int j = 0; j < MAX_RECEIVERS; j++) {
            if (axis.hasReceiver(j)) {
                out.take(
                        Monitor.REFERENCE_FAULT,
                        axis.biasMetres(j) + axis.differenceMetres(),
                        referenceLimitMetres(axis, j, differenceVariance));
            }
        }
    }

    private double referenceLimitMetres(AxisBound axis, int receiver, double differenceVariance) {
        return kReferenceFault * Math.sqrt(axis.biasVariance(receiver) + differenceVariance);
    }

    /** The range that adds most to the larger of D_V and D_L. */
    GbasRange chiefOfDifference(ProtectionLevels levels) {
        boolean vertical =
                levels.vertical().differenceMetres() >= levels.lateral().differenceMetres();
        return chief(vertical ? levels.vertical() : levels.lateral(), NO_RECEIVER);
    }

    /** The range that adds most to the worst of the reference-fault monitor's tests. */
    GbasRange chiefOfReferenceFault(ProtectionLevels levels) {
        AxisBound worstAxis = levels.vertical();
        int worstReceiver = NO_RECEIVER;
        double worstRatio = 0;
        for (int test = 0; test < 2 * MAX_RECEIVERS; test++) {
            AxisBound axis = test < MAX_RECEIVERS ? levels.vertical() : levels.lateral();
            int j = test % MAX_RECEIVERS;
            double ratio = (axis.biasMetres(j) + axis.differenceMetres())
                    / referenceLimitMetres(axis, j, differenceVariance(axis));
            if (axis.hasReceiver(j) && ratio > worstRatio) {
                worstAxis = axis;
                worstReceiver = j;
                worstRatio = ratio;
            }
        }
        return chief(worstAxis, worstReceiver);
    }

    private GbasRange chief(AxisBound axis, int receiver) {
        GbasRange chief = ranges.get(0);
        double mostMetres = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (range.isUsed()) {
                double metres = axis.shareOfDifferenceMetres(range)
                        + (receiver == NO_RECEIVER ? 0 : axis.shareOfBiasMetres(range, receiver));
                if (metres > mostMetres) {
                    chief = range;
                    mostMetres = metres;
                }
            }
        }
        return chief;
    }

    /** Of D_V or D_L, with no fault: noise, and the two filters' different lags in a usual gradient. */
    private double differenceVariance(AxisBound axis) {
        double lagMetres = ErrorModel.verticalIonosphereSigmaMetres(
                broadcast.station().sigmaVigD(),
                0,
                ErrorModel.SLOW_SECONDS - ErrorModel.FAST_SECONDS,
                weighting.metresPerSecond());
        return axis.varianceOf(differenceNoiseMetres, lagMetres);
    }

    // [impl->req~gbas.geometry-screening~1]
    private void testGeometry(AxisBound vertical, AxisBound lateral, Readings out) {
        out.take(Monitor.SVERT, vertical.largestProjection(), svertLimit);
        out.take(Monitor.SVERT2, vertical.largestTwoProjections(), svert2Limit);
        out.take(Monitor.SLAT, lateral.largestProjection(), slatLimit);
        out.take(Monitor.SLAT2, lateral.largestTwoProjections(), slat2Limit);
    }

    // [impl->req~gbas.gradient-error~2]
    private void testGradientError(AxisBound vertical, Readings out) {
        StationMessage station = broadcast.station();
        double toThresholdMetres =
                broadcast.referencePoint().origin().distanceTo(frame.threshold().origin());
        double leverage = vertical.largestProjection();
        for (int i = 0; i < ranges.size(); i++) {
            GbasRange range = ranges.get(i);
            if (range.dsigmaGrowth() > 1 && range.isUsed()) {
                leverage = Math.max(leverage, Math.abs(vertical.projection(range)) * range.dsigmaGrowth());
            }
        }
        out.take(
                Monitor.GRADIENT_ERROR,
                station.gradientErrorMetres() + station.gradientErrorSlope() * toThresholdMetres,
                touchdown.rangeMetres(frame.glidePathTangent(), leverage));
    }
}
