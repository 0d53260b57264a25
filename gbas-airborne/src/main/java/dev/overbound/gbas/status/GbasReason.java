package dev.overbound.gbas.status;

import dev.overbound.core.status.Status;

/** Says what stops a better GBAS service than the active one. */
public enum GbasReason implements Status {
    /** No type 2 message with additional data block 1 has come, or it has timed out. */
    NO_STATION_DATA(136, "no_station_data"),
    /** The station's continuity and integrity designator (GCID) is 7, or a spare value. */
    STATION_UNHEALTHY(137, "station_unhealthy"),
    /** No FAS block for the tuned channel has come, or it has timed out. */
    NO_APPROACH(138, "no_approach"),
    /** The approach has an alert limit withdrawn, is not for GAST C, or has a path that cannot be flown. */
    APPROACH_UNUSABLE(139, "approach_unusable"),
    /** Type 1 has not come, or has timed out. */
    NO_CORRECTIONS(140, "no_corrections"),
    /** The aircraft is further from the station than its maximum use distance, Dmax. */
    BEYOND_MAX_DISTANCE(141, "beyond_dmax"),
    /** A lever arm is set, and the attitude is missing or stale. */
    NO_ATTITUDE(142, "no_attitude"),
    /** The vertical protection level is above the vertical alert limit. */
    VERTICAL_LIMIT(143, "vpl_above_val"),
    /** The lateral protection level is above the lateral alert limit. */
    LATERAL_LIMIT(144, "lpl_above_lal"),
    /** The station or the approach does not offer GAST D. */
    GAST_D_NOT_OFFERED(145, "gast_d_not_offered"),
    /** Types 1 and 11 with one Z-count have not come, or have timed out. */
    NO_FAST_CORRECTIONS(146, "no_fast_corrections"),
    /** The aircraft is landing, and GAST D does not begin or return so late. */
    LATE_IN_APPROACH(147, "late_in_approach"),
    /** The corrections move the position further than true ones could. */
    CORRECTION_MAGNITUDE(148, "correction_magnitude"),
    /** The 30 s and the 100 s position are too far apart. */
    DSIGMA_POSITION(149, "dsigma_position"),
    /** One reference receiver's B-values move the position too far. */
    REFERENCE_FAULT(150, "reference_fault"),
    /** One satellite, or two, weigh too much in the vertical or the lateral position. */
    GEOMETRY(151, "geometry_screening"),
    /** The station's worst undetected gradient, on one satellite, would move the touchdown too far. */
    GRADIENT_ERROR(152, "gradient_error"),
    /** The likely vertical error is above FASVAL, and has been since the aircraft entered the service volume. */
    BIAS_APPROACH(153, "bias_approach"),
    /** The dual-frequency monitor has tripped, so only an ionosphere-free solution may be used. */
    IONOSPHERE_GRADIENT(154, "ionosphere_gradient"),
    /**
     * Over a third of the satellites fail the DSIGMA range monitor, so the sound ones cannot be told from the rest.
     *
     * @since 0.2.0
     */
    DSIGMA_WIDESPREAD(155, "dsigma_widespread"),
    /**
     * Fewer reference receivers make the corrections than GAST D is set to need.
     *
     * @since 0.2.0
     */
    TOO_FEW_REFERENCES(156, "too_few_references");

    private final int code;
    private final String label;

    GbasReason(int code, String label) {
        this.code = code;
        this.label = label;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }
}
