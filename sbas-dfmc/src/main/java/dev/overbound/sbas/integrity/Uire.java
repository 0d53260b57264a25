package dev.overbound.sbas.integrity;

import dev.overbound.core.measurement.internal.UserErrors;

/** The user ionospheric range error that is left after the first-order delay has been removed. */
public final strictfp class Uire {
    private Uire() {}

    /**
     * Returns the bound on the ionospheric error left in the L1/L5 combination (Schlüter and Hoque 2020, eq. 12). It is
     * valid from 3° of elevation.
     */
    // [impl->req~sbas.sigma-uire~1]
    public static double sigmaMetres(double elevationDegrees) {
        return UserErrors.dualIonosphereSigmaMetres(elevationDegrees);
    }
}
