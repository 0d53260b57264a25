package dev.overbound.gbas.integrity;

import static dev.overbound.core.measurement.FrequencyPair.L1_L5;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.setting.Settings;
import dev.overbound.gbas.integrity.internal.Youth;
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

    /**
     * A 100 s filter counts as converged from this age.
     *
     * @since 0.2.0
     */
    public static final double CONVERGED_SECONDS = 200;

    /** As for the doubt in any range: a bias of up to 2 σ is harmless, and a larger one is held by a quarter as σ. */
    private static final double HARMLESS_SIGMAS = 2;

    private static final double BIAS_PER_SIGMA = 4;

    private final ElevationCurve noise;
    private final double divergenceMetresPerSecond;
    private final double multipathFactor;

    public ErrorModel(Settings settings) {
        noise = new ElevationCurve(
                settings.get(BoundSettings.NOISE_FLOOR_METRES),
                settings.get(BoundSettings.NOISE_EXCESS_METRES),
                settings.get(BoundSettings.NOISE_SCALE_DEGREES));
        divergenceMetresPerSecond = settings.get(BoundSettings.DIVERGENCE_METRES_PER_SECOND);
        multipathFactor = settings.get(BoundSettings.MULTIPATH_FACTOR);
    }

    /** Receiver noise and airframe multipath, on one frequency and for a converged filter. */
    public double airSigmaMetres(double elevationDegrees) {
        double noiseMetres = noise.sigmaMetres(elevationDegrees);
        double multipathMetres = multipathFactor * ElevationCurve.AIRFRAME_MULTIPATH.sigmaMetres(elevationDegrees);
        return Math.sqrt(noiseMetres * noiseMetres + multipathMetres * multipathMetres);
    }

    /** σ_pr_air on L1. A young filter has more noise, and lacks the ionospheric lag that the station's has. */
    // [impl->req~gbas.young-filter~1]
    double l1AirSigmaMetres(GbasRange range) {
        Youth youth = range.youth();
        return withLag(range.signalSigmaMetres() * youth.sigmaFactor(), youth.missingLagSeconds());
    }

    /** σ_pr_air of the ionosphere-free range, in which the lags of two filters of one age cancel. */
    double ionosphereFreeAirSigmaMetres(GbasRange range) {
        double lagSeconds =
                range.youth().missingLagSeconds() - range.l5Filter().youth().missingLagSeconds();
        double sigmaMetres = withLag(
                range.dualSignalSigmaMetres() * L1_L5.ionosphereFreeNoiseFactor(), L1_L5.ionosphereFree(lagSeconds, 0));
        double doubtMetres = range.l5Filter().ionosphereFreeDoubtMetres();
        return doubtMetres <= HARMLESS_SIGMAS * sigmaMetres
                ? sigmaMetres
                : inSquares(sigmaMetres, doubtMetres / BIAS_PER_SIGMA);
    }

    private double withLag(double noiseMetres, double lagSeconds) {
        return lagSeconds == 0 ? noiseMetres : inSquares(noiseMetres, divergenceMetresPerSecond * lagSeconds);
    }

    private static double inSquares(double first, double second) {
        return Math.sqrt(first * first + second * second);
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
