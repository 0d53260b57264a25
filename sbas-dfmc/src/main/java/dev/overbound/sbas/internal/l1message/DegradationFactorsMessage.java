package dev.overbound.sbas.internal.l1message;

import static dev.overbound.core.bits.BitField.unsigned;

import dev.overbound.core.bits.BitField;

/** Type 10: what to add to each bound as its data ages. Each field's comment is its symbol in the standard. */
// [impl->req~l1.sigma-flt~1]
public final strictfp class DegradationFactorsMessage {
    public static final int TYPE = 10;

    /** B_rrc. */
    public static final BitField RANGE_RATE_METRES = unsigned(14, 10).scaled(0.002);

    /** C_ltc_lsb. */
    public static final BitField LONG_TERM_ROUNDING_METRES = unsigned(24, 10).scaled(0.002);

    /** C_ltc_v1. */
    public static final BitField LONG_TERM_METRES_PER_SECOND = unsigned(34, 10).scaled(0.00005);

    /** I_ltc_v1. */
    public static final BitField LONG_TERM_SPAN_SECONDS = unsigned(44, 9);

    /** C_ltc_v0. */
    public static final BitField LONG_TERM_STEP_METRES = unsigned(53, 10).scaled(0.002);

    /** I_ltc_v0. */
    public static final BitField LONG_TERM_STEP_SECONDS = unsigned(63, 9);

    /** C_geo_lsb. Only a receiver that ranges on the SBAS satellite needs it and the next two. */
    public static final BitField GEO_ROUNDING_METRES = unsigned(72, 10).scaled(0.0005);

    /** C_geo_v. */
    public static final BitField GEO_METRES_PER_SECOND = unsigned(82, 10).scaled(0.00005);

    /** I_geo. */
    public static final BitField GEO_SPAN_SECONDS = unsigned(92, 9);

    /** C_er. */
    public static final BitField EN_ROUTE_METRES = unsigned(101, 6).scaled(0.5);

    /** C_iono_step. */
    public static final BitField GRID_STEP_METRES = unsigned(107, 10).scaled(0.001);

    /** I_iono. */
    public static final BitField GRID_STEP_SECONDS = unsigned(117, 9);

    /** C_iono_ramp. */
    public static final BitField GRID_METRES_PER_SECOND = unsigned(126, 10).scaled(0.000005);

    /** RSS_UDRE, which is 1 if the terms of σ_flt add in squares. */
    public static final BitField RSS_UDRE = unsigned(136, 1);

    /** RSS_iono, which is 1 if the terms of σ_grid add in squares. */
    public static final BitField RSS_GRID = unsigned(137, 1);

    /** C_covariance. */
    public static final BitField COVARIANCE_ALLOWANCE = unsigned(138, 7).scaled(0.1);

    private DegradationFactorsMessage() {}
}
