package dev.overbound.sbas.internal;

import dev.overbound.core.solution.Range;

/** Widens the airborne error of a range whose filter has not yet converged. */
// [impl->req~sbas.young-filter~1]
public final strictfp class FilterAge {
    /** The error models of both SBAS services hold from this age of a filter. */
    private static final double CONVERGED_SECONDS = 360;

    private FilterAge() {}

    /** Returns σ_air for the range's filter, given that of a converged one. */
    public static double widen(double convergedSigmaMetres, Range range) {
        return convergedSigmaMetres * Math.sqrt(range.noiseFactor(CONVERGED_SECONDS));
    }
}
