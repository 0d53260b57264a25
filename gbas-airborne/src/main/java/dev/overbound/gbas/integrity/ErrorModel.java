package dev.overbound.gbas.integrity;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.setting.BoundSettings;

/**
 * The terms of a corrected range's error that the aircraft works out (Wang et al. 2017, eq. 17 and 18). Immutable.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~gbas.error-model~1]
public final strictfp class ErrorModel {
    /** The smoothing time of type 1 corrections, and of the ranges that they correct. */
    public static final double SLOW_SECONDS = 100;

    /** The smoothing time of type 11 corrections, and of the ranges that they correct. */
    public static final double FAST_SECONDS = 30;

    private final ElevationCurve noise;
    private final double multipathFactor;

    ErrorModel(Settings settings) {
        noise = new ElevationCurve(
                settings.get(BoundSettings.NOISE_FLOOR_METRES),
                settings.get(BoundSettings.NOISE_EXCESS_METRES),
                settings.get(BoundSettings.NOISE_SCALE_DEGREES));
        multipathFactor = settings.get(BoundSettings.MULTIPATH_FACTOR);
    }

    /** σ_pr_air: receiver noise and airframe multipath. */
    double airSigmaMetres(double elevationDegrees) {
        double noiseMetres = noise.sigmaMetres(elevationDegrees);
        double multipathMetres = multipathFactor * ElevationCurve.AIRFRAME_MULTIPATH.sigmaMetres(elevationDegrees);
        return Math.sqrt(noiseMetres * noiseMetres + multipathMetres * multipathMetres);
    }

    /**
     * σ_iono, over the obliquity F_pp. A filter's lag makes the aircraft seem further away than it is.
     *
     * @param sigmaVig in metres a metre
     */
    public static double verticalIonosphereSigmaMetres(
            double sigmaVig, double distanceMetres, double smoothingSeconds, double metresPerSecond) {
        return sigmaVig * (distanceMetres + 2 * smoothingSeconds * metresPerSecond);
    }

    /**
     * The zenith delay of the air between the reference point and a height above it, for each unit of refractivity.
     * Times N_R and the {@link #troposphereMapping} it is the correction TC, and with σ_N in place of N_R, σ_tropo.
     */
    // [impl->req~gbas.troposphere~1]
    static double troposphereLayerMetres(double scaleHeightMetres, double heightMetres) {
        return scaleHeightMetres > 0
                ? 1e-6 * scaleHeightMetres * (1 - Elementary.exp(-heightMetres / scaleHeightMetres))
                : 0;
    }

    static double troposphereMapping(double sinElevation) {
        return 1 / Math.sqrt(0.002 + sinElevation * sinElevation);
    }
}
