package dev.overbound.verification.gradients;

import dev.overbound.hil.ground.GroundSettings;

/**
 * What the user may choose.
 *
 * @param threshold the slant gradient above which a sample is a candidate anomaly
 * @param checkedSigma a σ_vig from elsewhere, to hold against the samples
 */
record StudyOptions(double shortestKilometres, double longestKilometres, double threshold, double checkedSigma) {
    /** The paper's baselines; just under the smallest event that it calls anomalous, 44 mm/km; the standard σ_vig. */
    static final StudyOptions PAPER = new StudyOptions(10, 100, 40, GroundSettings.SIGMA_VIG_MM_PER_KM.defaultValue());
}
