package dev.overbound.gbas.monitor;

import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.MonitorSettings;

/** The threshold of the DSIGMA range monitor, which rises with the noise of a low satellite. Immutable. */
// [impl->req~gbas.dsigma-limit~1]
final strictfp class DsigmaLimit {
    /** The RMS of the 30 s range less the 100 s one, fitted to the simulator with four reference receivers. */
    private static final ElevationCurve NOISE = new ElevationCurve(0.14, 0.29, 10.5);

    private final double leastMetres;
    private final double kFalseAlert;

    DsigmaLimit(Settings settings) {
        leastMetres = settings.get(MonitorSettings.DSIGMA_RANGE_METRES);
        kFalseAlert = settings.get(MonitorSettings.FALSE_ALERT_K);
    }

    /** An unknown elevation gets the least threshold. */
    double metres(double elevationDegrees) {
        double noiseMetres = kFalseAlert * NOISE.sigmaMetres(elevationDegrees);
        return noiseMetres > leastMetres ? noiseMetres : leastMetres;
    }

    /** How many times larger an undetected error can be than the station's E_IG, which assumes the least threshold. */
    double growth(double elevationDegrees) {
        return metres(elevationDegrees) / leastMetres;
    }
}
