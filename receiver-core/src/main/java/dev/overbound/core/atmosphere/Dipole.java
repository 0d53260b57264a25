package dev.overbound.core.atmosphere;

import dev.overbound.core.math.Vector3;

/** The Earth's magnetic field as a tilted dipole at its centre: the first three terms of IGRF-14 for 2025. */
// [impl->req~core.dipole~1]
public final strictfp class Dipole {
    private static final double REFERENCE_RADIUS_METRES = 6_371_200;

    /** The Gauss coefficients g₁¹, h₁¹ and g₁⁰, in tesla. */
    private final Vector3 moment = new Vector3(-1410.3e-9, 4545.5e-9, -29_350.0e-9);

    /**
     * Writes the ECEF field at an ECEF position into {@code tesla}, and returns that vector. The two vectors must be
     * different objects.
     */
    public Vector3 fieldAt(Vector3 ecefMetres, Vector3 tesla) {
        double radius = ecefMetres.length();
        double ratio = REFERENCE_RADIUS_METRES / radius;
        return tesla.set(ecefMetres)
                .scale(3 * moment.dot(ecefMetres) / (radius * radius))
                .subtract(moment)
                .scale(ratio * ratio * ratio);
    }
}
