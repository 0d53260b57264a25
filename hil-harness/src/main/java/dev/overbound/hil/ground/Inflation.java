package dev.overbound.hil.ground;

import dev.overbound.hil.ground.encode.BlockEncoder;

/**
 * What a station broadcasts for GAST C in place of its nominal values.
 *
 * @param sigmaVigMmPerKm the σ_vig of type 2
 * @param groundFactor multiplies each σ_pr_gnd of type 1
 */
record Inflation(double sigmaVigMmPerKm, double groundFactor) {
    private static final int STEPS_PER_MM = 10;
    private static final double GROUND_STEP = 1.05;

    /** Takes the smallest σ_pr_gnd that is sent to the largest that fits its field. */
    private static final double MOST_GROUND_FACTOR = 254;

    static Inflation none(GroundSettings settings) {
        return new Inflation(settings.get(GroundSettings.SIGMA_VIG_MM_PER_KM), 1);
    }

    /** The next larger one: σ_vig by the step of its field, and σ_pr_gnd only once that is full. */
    Inflation raised() {
        if (sigmaVigMmPerKm >= GroundSettings.SIGMA_VIG_MM_PER_KM.most()) {
            return new Inflation(sigmaVigMmPerKm, groundFactor * GROUND_STEP);
        }
        return new Inflation((Math.rint(STEPS_PER_MM * sigmaVigMmPerKm) + 1) / STEPS_PER_MM, 1);
    }

    /** Whether nothing more can be inflated, so that the station must withdraw its corrections. */
    boolean isExhausted() {
        return groundFactor > MOST_GROUND_FACTOR;
    }

    double groundSigmaMetres(double nominalMetres) {
        return Math.min(groundFactor * nominalMetres, BlockEncoder.MAX_SIGMA_METRES);
    }
}
