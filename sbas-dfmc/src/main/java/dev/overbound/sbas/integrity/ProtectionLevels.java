package dev.overbound.sbas.integrity;

import dev.overbound.core.solution.Covariance;
import dev.overbound.sbas.status.Mode;

/**
 * The fault-free bounds on the position error.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.protection-levels~1]
public final strictfp class ProtectionLevels {
    private static final double VERTICAL_MULTIPLIER = 5.33;
    private static final double APPROACH_MULTIPLIER = 6.0;
    private static final double EN_ROUTE_MULTIPLIER = 6.18;

    private ProtectionLevels() {}

    /** Returns the HPL: the mode's multiplier times the semi-major axis of the horizontal error ellipse. */
    public static double horizontalMetres(Covariance covariance, Mode mode) {
        return (mode == Mode.APPROACH ? APPROACH_MULTIPLIER : EN_ROUTE_MULTIPLIER) * covariance.majorSigmaMetres();
    }

    /** Returns the VPL: 5.33 times the vertical σ. */
    public static double verticalMetres(Covariance covariance) {
        return VERTICAL_MULTIPLIER * covariance.verticalSigmaMetres();
    }
}
