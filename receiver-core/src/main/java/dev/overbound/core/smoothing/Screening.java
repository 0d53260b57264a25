package dev.overbound.core.smoothing;

import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;

/** The settings that the channels share, read once. */
final strictfp class Screening {
    final long settlingNanos;
    final boolean youngFilters;
    /** The largest slip that leaves the geometry-free carrier as it was, and the wide lane under its limit. */
    final double pairedSlipMetres;

    final double leastCn0DbHz;
    final double codeCarrierFloorMetres;
    final double divergencePerSecond;
    final double divergenceLimitMetresPerSecond;
    final double delayRatePerSecond;
    final double delayRateLimitMetresPerSecond;
    private final double geometryFreeFloorMetres;
    private final double wideLaneFloorCycles;

    Screening(Settings settings) {
        settlingNanos = GpsTime.nanos(settings.get(CommonSettings.SETTLING_SECONDS));
        leastCn0DbHz = settings.get(CommonSettings.LEAST_CN0_DBHZ);
        codeCarrierFloorMetres = settings.get(CommonSettings.SLIP_CODE_CARRIER_METRES);
        divergencePerSecond = 1 / settings.get(CommonSettings.DIVERGENCE_SECONDS);
        divergenceLimitMetresPerSecond = settings.get(CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND);
        delayRatePerSecond = 1 / settings.get(CommonSettings.DELAY_RATE_SECONDS);
        delayRateLimitMetresPerSecond = settings.get(CommonSettings.DELAY_RATE_LIMIT_METRES_PER_SECOND);
        geometryFreeFloorMetres = settings.get(CommonSettings.SLIP_GEOMETRY_FREE_METRES);
        wideLaneFloorCycles = settings.get(CommonSettings.SLIP_WIDE_LANE_CYCLES);
        pairedSlipMetres = wideLaneFloorCycles * FrequencyPair.L1_L5.wideLaneMetres();
        youngFilters = settings.isOn(CommonSettings.YOUNG_FILTERS);
    }

    SlipDetector newSlipDetector() {
        return new SlipDetector(FrequencyPair.L1_L5, geometryFreeFloorMetres, wideLaneFloorCycles);
    }
}
