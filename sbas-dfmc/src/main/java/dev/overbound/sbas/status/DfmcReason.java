package dev.overbound.sbas.status;

import dev.overbound.core.status.Status;

/** What stops a better service, or flags the guidance, although there is a protected position. */
public enum DfmcReason implements Status {
    /** The horizontal protection level is over the alert limit of the next operation, or of the approach. */
    HPL_OVER_LIMIT(72, "hpl_over_limit"),
    /** The vertical protection level is over the alert limit of the next operation, or of the approach. */
    VPL_OVER_LIMIT(73, "vpl_over_limit"),
    /** The settings choose en-route mode. */
    EN_ROUTE_ONLY(74, "en_route_only"),
    /** Too much of the source's data has timed out for approach, though not for en route. */
    APPROACH_TIMED_OUT(75, "approach_timed_out"),
    /** No FAS block is selected. */
    NO_APPROACH(76, "no_approach"),
    /** The FAS block has no vertical alert limit, so the guidance is lateral only. */
    LATERAL_ONLY(77, "lateral_only"),
    /** There is a lever arm, and no fresh attitude to turn it. */
    NO_ATTITUDE(78, "no_attitude"),
    /** The aircraft is past the point where the glide path meets the runway. */
    PAST_APPROACH(79, "past_approach");

    private final int code;
    private final String label;

    DfmcReason(int code, String label) {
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
