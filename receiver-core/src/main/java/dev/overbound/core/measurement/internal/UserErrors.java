package dev.overbound.core.measurement.internal;

import dev.overbound.core.measurement.ElevationCurve;
import dev.overbound.core.measurement.FrequencyPair;

/** The errors that are the aircraft's own, in a range that has been smoothed for 100 s. No correction removes them. */
public final strictfp class UserErrors {
    /** The noise of the L1 code under airborne accuracy designator A. */
    public static final double L1_NOISE_METRES = 0.36;

    private static final double DUAL_NOISE_METRES = 0.4;
    private static final double DUAL_MAGNIFICATION = FrequencyPair.L1_L5.ionosphereFreeNoiseFactor();

    private UserErrors() {}

    /** σ_air on L1: the receiver's noise with the airframe's multipath. */
    public static double l1AirborneSigmaMetres(double elevationDegrees, double noiseMetres) {
        double multipathMetres = ElevationCurve.AIRFRAME_MULTIPATH.sigmaMetres(elevationDegrees);
        return Math.sqrt(noiseMetres * noiseMetres + multipathMetres * multipathMetres);
    }

    /** The airframe's multipath on one frequency, magnified by the ionosphere-free combination. */
    public static double dualMultipathMetres(double elevationDegrees) {
        return DUAL_MAGNIFICATION * ElevationCurve.AIRFRAME_MULTIPATH.sigmaMetres(elevationDegrees);
    }

    /** σ_air of the ionosphere-free combination, given the multipath in it. */
    // [impl->req~sbas.sigma-air~1]
    public static double dualAirborneSigmaMetres(double multipathMetres) {
        return Math.sqrt(DUAL_NOISE_METRES * DUAL_NOISE_METRES + multipathMetres * multipathMetres);
    }

    /** Bound on the ionospheric error left in the L1/L5 combination (Schlüter and Hoque 2020, eq. 12). Valid from 3°. */
    // [impl->req~sbas.sigma-uire~1]
    public static double dualIonosphereSigmaMetres(double elevationDegrees) {
        return 40.0 / (261.0 + elevationDegrees * elevationDegrees) + 0.018;
    }
}
