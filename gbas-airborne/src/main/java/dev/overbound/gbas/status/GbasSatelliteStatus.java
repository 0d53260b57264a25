package dev.overbound.gbas.status;

import dev.overbound.core.status.Status;

/** Says why the GBAS receiver does not use a satellite. */
public enum GbasSatelliteStatus implements Status {
    /** The satellite is not GPS, which is all that the broadcast corrects. */
    NOT_GPS(168, "not_gps"),
    /** The satellite has no current type 1 correction. */
    NO_CORRECTION(169, "no_correction"),
    /** The station marks its correction as invalid, or sent two. */
    INVALID_CORRECTION(170, "invalid_correction"),
    /** Fewer than two of the station's several receivers made its correction, so no B-value checks it. */
    TOO_FEW_RECEIVERS(171, "too_few_receivers"),
    /** The station's ephemeris has the same issue, but other contents. */
    EPHEMERIS_CRC(172, "ephemeris_crc"),
    /** The satellite has no current type 11 correction, which GAST D needs. */
    NO_FAST_CORRECTION(173, "no_fast_correction"),
    /** The satellite has no current L5 correction, which the ionosphere-free solution needs. */
    NO_L5_CORRECTION(174, "no_l5_correction"),
    /** The satellite's corrected 30 s and 100 s ranges disagree, or did so within the hold time. */
    DSIGMA(175, "dsigma_range"),
    /** GAST D passes its monitors only without the satellite. */
    LEFT_OUT(176, "subset_search"),
    /**
     * The station has corrected the satellite for 20 s without sending the CRC of its ephemeris.
     *
     * @since 0.2.0
     */
    NO_EPHEMERIS_CRC(177, "no_ephemeris_crc"),
    /**
     * The satellite has not been smoothed for long enough for the monitors of GAST D.
     *
     * @since 0.2.0
     */
    SETTLING_D(178, "settling_d");

    private final int code;
    private final String label;

    GbasSatelliteStatus(int code, String label) {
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
