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

    /** Above this the threshold is the least one, which saves working out the curve. */
    private final int flatDegrees;

    DsigmaLimit(Settings settings) {
        leastMetres = settings.get(MonitorSettings.DSIGMA_RANGE_METRES);
        kFalseAlert = settings.get(MonitorSettings.FALSE_ALERT_K);
        int degrees = 0;
        while (degrees < 90 && kFalseAlert * NOISE.sigmaMetres(degrees) > leastMetres) {
            degrees++;
        }
        flatDegrees = degrees;
    }

    /** An unknown elevation gets the least threshold. */
    double metres(double elevationDegrees) {
        return elevationDegrees <= flatDegrees
                ? Math.max(kFalseAlert * NOISE.sigmaMetres(elevationDegrees), leastMetres)
                : leastMetres;
    }

    /** How many times larger an undetected error can be than the station's E_IG, which assumes the least threshold. */
    double growth(double thresholdMetres) {
        return thresholdMetres / leastMetres;
    }
}
