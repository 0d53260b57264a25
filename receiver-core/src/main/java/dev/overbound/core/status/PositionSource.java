package dev.overbound.core.status;

/**
 * The service that a position comes from. Of two that offer the same level, the earlier constant is preferred.
 *
 * @since 0.2.0
 */
public enum PositionSource implements Status {
    /** A ground station's corrections. */
    GBAS(208, "gbas"),
    /** Dual-frequency SBAS, on GPS and Galileo. */
    DFMC(209, "dfmc"),
    /** SBAS on GPS L1. */
    L1_SBAS(210, "l1_sbas"),
    /** No corrections: the satellites check each other. */
    AUTONOMOUS(211, "autonomous"),
    /** No service is offered. If there is a position, it has no bound. */
    NONE(212, "none");

    private final int code;
    private final String label;

    PositionSource(int code, String label) {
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
