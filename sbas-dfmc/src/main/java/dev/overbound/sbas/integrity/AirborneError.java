package dev.overbound.sbas.integrity;

import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.internal.UserErrors;

/**
 * σ_air: the noise and multipath of the smoothed ionosphere-free range. Immutable.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.sigma-air~1]
public final strictfp class AirborneError {
    /** gLAB's form: the single-frequency airframe multipath, magnified by the combination. */
    public static final AirborneError MAGNIFIED_AIRFRAME =
            new AirborneError(ElevationCurve.AIRFRAME_MULTIPATH, FrequencyPair.L1_L5.ionosphereFreeNoiseFactor());

    private final ElevationCurve multipath;
    private final double magnification;

    /** Takes a curve of the multipath in the ionosphere-free combination itself. */
    public AirborneError(ElevationCurve multipath) {
        this(multipath, 1);
    }

    private AirborneError(ElevationCurve multipath, double magnification) {
        this.multipath = multipath;
        this.magnification = magnification;
    }

    /** Returns σ_air at this elevation. */
    public double sigmaMetres(double elevationDegrees) {
        return UserErrors.dualAirborneSigmaMetres(magnification * multipath.sigmaMetres(elevationDegrees));
    }
}
