package dev.overbound.sbas.status;

import dev.overbound.core.status.Status;

/**
 * Why the L1 service does not use a source or a satellite, where DFMC has no such reason. The grid's reasons come last,
 * from the mildest to the gravest.
 *
 * @since 0.2.0
 */
// [impl->req~l1.outputs~1]
public enum L1Status implements Status {
    /** No type 7 is held that has not timed out, or the one that is held is for a mask without this satellite. */
    NO_TYPE_7(256, "no_type_7"),
    /** No type 10 is held that has not timed out. */
    NO_TYPE_10(257, "no_type_10"),
    /** Some messages of the source's set of type 27 have not come, so there is no approach mode. */
    TYPE_27_INCOMPLETE(258, "type_27_incomplete"),
    /** The L1 service ranges only on GPS. */
    NOT_GPS(259, "not_gps"),
    /** The satellite's UDREI is 14: the source does not monitor it. */
    NOT_MONITORED(260, "not_monitored"),
    /** No fast correction has come for the satellite, or none since it was last unusable. */
    NO_FAST_CORRECTION(261, "no_fast_correction"),
    /** The satellite's UDREI is older than 12 s, or 18 s en route, or four frames were lost since. */
    UDREI_TIMED_OUT(262, "udrei_timed_out"),
    /** The satellite's UDREI is 12 or 13, which serves only en route. */
    UDREI_TOO_HIGH(263, "udrei_too_high"),
    /** The satellite's fast correction is older than type 7 allows. */
    FAST_CORRECTION_TIMED_OUT(264, "fast_correction_timed_out"),
    /** The satellite has only one fast correction, or its last two are too far apart or too close together. */
    NO_RANGE_RATE(265, "no_range_rate"),
    /** No long-term correction has come for the satellite. */
    NO_LONG_TERM(266, "no_long_term"),
    /** The satellite's long-term correction is older than 240 s, or 360 s en route. */
    LONG_TERM_TIMED_OUT(267, "long_term_timed_out"),
    /** The source sends type 28, and none that has not timed out is held for the satellite. */
    NO_TYPE_28(268, "no_type_28"),
    /** The masks that are held have no cell round the pierce point, and some bands have no mask yet. */
    NO_GRID_MASK(269, "no_grid_mask"),
    /** The source's grid has no cell round the pierce point. */
    OUTSIDE_GRID(270, "outside_grid"),
    /** The delays of too many points round the pierce point have not come, or have timed out. */
    NO_GRID_DELAY(271, "no_grid_delay"),
    /** Too many points round the pierce point are not monitored. */
    GRID_NOT_MONITORED(272, "grid_not_monitored"),
    /** A point round the pierce point must not be used. */
    GRID_DO_NOT_USE(273, "grid_do_not_use");

    private final int code;
    private final String label;

    L1Status(int code, String label) {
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
