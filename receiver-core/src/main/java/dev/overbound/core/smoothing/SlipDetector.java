package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.setting.CommonSettings;

/**
 * Finds cycle slips that a dual-frequency receiver did not flag, on one satellite.
 *
 * <p>The second difference of the geometry-free carrier (Han et al. 2019) sees one cycle, but at long intervals a storm
 * moves it as far. The Melbourne-Wübbena combination is blind to the ionosphere, but as noisy as the code. So a jump
 * that no ionosphere could make is a slip by itself. A smaller one that stands well out of the noise is a slip unless
 * the wide lane shows that it did not move by a cycle, and a fainter one only if the wide lane did move. Each limit
 * widens with the noise seen of late. Not thread-safe.
 */
// [impl->req~core.slip-dual-frequency~1]
// [impl->req~core.storm-is-no-slip~1]
public final strictfp class SlipDetector {
    /** What the geometry-free carrier may do in a storm: above the worst of 30 October 2003. */
    private static final double STORM_METRES_PER_SECOND = 0.05;

    private static final double STORM_METRES_PER_SECOND_SQUARED = 0.001;

    private static final double ALONE_SIGMAS = 6;
    private static final double DOUBT_SIGMAS = 5;
    private static final double TOGETHER_SIGMAS = 3;

    /** How far short of a whole cycle the wide lane must stay to clear a jump. */
    private static final double CLEARING_SIGMAS = 2;

    /** A little over half way to the one cycle that the smallest slip on one carrier moves the wide lane. */
    private static final double TOGETHER_WIDE_LANE_CYCLES = 0.6;

    /** One interval's rate is too noisy to reach across one this many times as long; a mean over some seconds is not. */
    private static final double GAP_INTERVALS = 1.5;

    private static final double MEAN_RATE_SECONDS = 5;

    private final FrequencyPair pair;
    private final double geometryFreeFloorMetres;
    private final double wideLaneFloorMetres;
    private final RunningLevel wideLane = new RunningLevel();
    private final RunningLevel secondDifference = new RunningLevel();
    private double geometryFreeMetres;

    /** NaN until the arc has two samples. */
    private double geometryFreeMetresPerSecond;

    private double meanMetresPerSecond;
    private double lastIntervalSeconds;

    /** Makes a detector for a pair of frequencies, with the receivers' default limits. */
    public SlipDetector(FrequencyPair pair) {
        this(
                pair,
                CommonSettings.SLIP_GEOMETRY_FREE_METRES.defaultValue(),
                CommonSettings.SLIP_WIDE_LANE_CYCLES.defaultValue());
    }

    SlipDetector(FrequencyPair pair, double geometryFreeFloorMetres, double wideLaneFloorCycles) {
        this.pair = pair;
        this.geometryFreeFloorMetres = geometryFreeFloorMetres;
        wideLaneFloorMetres = wideLaneFloorCycles * pair.wideLaneMetres();
    }

    /** Makes the next sample the first of a new arc. */
    public void restart() {
        wideLane.restart();
    }

    /**
     * Takes a sample, {@code intervalSeconds} after the one before, with every range in metres.
     *
     * @return whether a carrier slipped in that interval; the sample then starts a new arc
     */
    public boolean update(double intervalSeconds, double code1, double carrier1, double code2, double carrier2) {
        double geometryFree = carrier1 - carrier2;
        double wide = pair.melbourneWubbena(code1, carrier1, code2, carrier2);
        double change = geometryFree - geometryFreeMetres;
        if (intervalSeconds > GAP_INTERVALS * lastIntervalSeconds && !Double.isNaN(geometryFreeMetresPerSecond)) {
            geometryFreeMetresPerSecond = meanMetresPerSecond;
        }
        lastIntervalSeconds = intervalSeconds;
        boolean slipped = !wideLane.isEmpty() && hasSlipped(intervalSeconds, change, wide);
        if (wideLane.isEmpty()) {
            secondDifference.restart();
            secondDifference.add(0);
        }
        if (slipped || wideLane.isEmpty()) {
            // The carriers' noise outlasts a slip. Forgetting it would make one false slip the first of many.
            wideLane.restart();
            geometryFreeMetresPerSecond = Double.NaN;
            meanMetresPerSecond = 0;
        } else {
            if (!Double.isNaN(geometryFreeMetresPerSecond)) {
                secondDifference.add(change - geometryFreeMetresPerSecond * intervalSeconds);
            }
            geometryFreeMetresPerSecond = change / intervalSeconds;
            meanMetresPerSecond += Math.min(intervalSeconds / MEAN_RATE_SECONDS, 1)
                    * (geometryFreeMetresPerSecond - meanMetresPerSecond);
        }
        geometryFreeMetres = geometryFree;
        wideLane.add(wide);
        return slipped;
    }

    /** Of the delay on the first frequency, over the last interval. NaN at the start of an arc. */
    double delayMetresPerSecond() {
        return pair.delayFromCarriers(geometryFreeMetresPerSecond, 0);
    }

    private boolean hasSlipped(double intervalSeconds, double change, double wide) {
        if (wideLane.isStep(wide, wideLaneFloorMetres, ALONE_SIGMAS)) {
            return true;
        }
        if (Double.isNaN(geometryFreeMetresPerSecond)) {
            return !(Math.abs(change) <= geometryFreeFloorMetres + STORM_METRES_PER_SECOND * intervalSeconds);
        }
        double jump = change - geometryFreeMetresPerSecond * intervalSeconds;
        double stormMetres = STORM_METRES_PER_SECOND_SQUARED * intervalSeconds * intervalSeconds;
        return secondDifference.isStep(jump, geometryFreeFloorMetres + stormMetres, ALONE_SIGMAS)
                || secondDifference.isStep(jump, geometryFreeFloorMetres, DOUBT_SIGMAS)
                        && !wideLane.rulesOutStep(wide, pair.wideLaneMetres(), CLEARING_SIGMAS)
                || secondDifference.isStep(jump, geometryFreeFloorMetres, TOGETHER_SIGMAS)
                        && wideLane.isStep(wide, TOGETHER_WIDE_LANE_CYCLES * pair.wideLaneMetres(), TOGETHER_SIGMAS);
    }
}
