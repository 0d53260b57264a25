package dev.overbound.sbas.internal;

import dev.overbound.core.measurement.internal.UserErrors;

/** A σ_UIRE of the published form, a / (b + El²) + c, which is never taken to be less than the published one. */
// [impl->req~sbas.wide-uire~1]
public final strictfp class WideUire {
    private final double a;
    private final double b;
    private final double floorMetres;

    /** Takes a in metres times square degrees, b in square degrees, and c. */
    public WideUire(double a, double b, double floorMetres) {
        this.a = a;
        this.b = b;
        this.floorMetres = floorMetres;
    }

    /** Returns the larger of the two curves. */
    public double sigmaMetres(double elevationDegrees) {
        return Math.max(
                UserErrors.dualIonosphereSigmaMetres(elevationDegrees),
                a / (b + elevationDegrees * elevationDegrees) + floorMetres);
    }
}
