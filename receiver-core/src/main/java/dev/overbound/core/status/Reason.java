package dev.overbound.core.status;

/** What stops a better service, where the cause is one that all services share. */
public enum Reason implements Status {
    /** Nothing does: the best service is offered. */
    NONE(32, "none"),
    /** The epoch's time is not valid, or not after the epoch before. */
    TIME_OUT_OF_ORDER(33, "time_out_of_order"),
    /** Too few satellites are fit for use. Each one's report says why it is not. */
    TOO_FEW_SATELLITES(34, "too_few_satellites"),
    /** There would be enough satellites, had they been smoothed for the settling time. */
    SETTLING(35, "settling"),
    /** There are enough satellites, but their directions do not fix a position. */
    SINGULAR_GEOMETRY(36, "singular_geometry"),
    /** The ranges agree on no place near the Earth's surface. */
    NOT_CONVERGED(37, "not_converged"),
    /** The residual test found a fault, and the geometry does not allow its exclusion. */
    RESIDUAL_TEST(38, "residual_test");

    private final int code;
    private final String label;

    Reason(int code, String label) {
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
