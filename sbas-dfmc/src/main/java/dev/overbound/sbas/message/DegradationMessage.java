package dev.overbound.sbas.message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.measurement.Constellation;

/**
 * Type 37: how corrections degrade with age, and the σ_DFRE that each DFREI stands for.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.degradation-message~1]
public final strictfp class DegradationMessage {
    public static final int TYPE = 37;

    /** I_valid for type 32. */
    public static final BitField CORRECTION_VALID_SECONDS =
            new BitField(unsigned(10, 6).scaled(6).offset(30));

    /** I_valid for types 39 and 40. */
    public static final BitField SBAS_ORBIT_VALID_SECONDS =
            new BitField(unsigned(16, 6).scaled(6).offset(30));

    /** C_er. */
    public static final BitField EN_ROUTE_METRES = new BitField(unsigned(22, 6).scaled(0.5));

    /** C_covariance. */
    public static final BitField COVARIANCE_ALLOWANCE =
            new BitField(unsigned(28, 7).scaled(0.1));

    /** I_corr: a row, by {@link #groupOf}. */
    public static final BitField INTERVAL_SECONDS =
            new BitField(unsigned(35, 5).scaled(6).offset(30).every(21));

    /** C_corr: a row, by {@link #groupOf}. */
    public static final BitField STEP_METRES =
            new BitField(unsigned(40, 8).scaled(0.01).every(21));

    /** R_corr: a row, by {@link #groupOf}. */
    public static final BitField RATE_METRES_PER_SECOND =
            new BitField(unsigned(48, 8).scaled(0.0002).every(21));

    /** A row, by DFREI, of counts for {@link #sigmaMetres}. */
    public static final BitField SIGMA = new BitField(unsigned(161, 4));

    /** The time scale of the corrections: 0 for GPS time. */
    public static final BitField TIME_REFERENCE = new BitField(unsigned(221, 3));

    /** 0 to add the degradations in squares, and 1 to add them plainly. */
    public static final BitField SELECTOR = new BitField(unsigned(224, 1));

    private static final double[] LEAST_SIGMA_METRES = {
        0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 10
    };
    private static final double[] SIGMA_STEP_METRES = {
        0.0625, 0.125, 0.125, 0.125, 0.125, 0.25, 0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 1, 3, 6
    };

    private DegradationMessage() {}

    /** The groups are GPS, GLONASS, Galileo, BeiDou, SBAS and a spare. */
    public static int groupOf(Constellation constellation) {
        return constellation == Constellation.GPS ? 0 : 2;
    }

    /** σ_DFRE for a DFREI from 0 to 14 and its count in {@link #SIGMA}. */
    public static double sigmaMetres(int dfrei, int count) {
        return LEAST_SIGMA_METRES[dfrei] + SIGMA_STEP_METRES[dfrei] * count;
    }
}
