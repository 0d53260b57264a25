package dev.overbound.core.multimode;

import dev.overbound.core.status.Status;

/**
 * What stops a better level where the cause lies in the choice of service.
 *
 * @since 0.2.0
 */
public enum MultiModeReason implements Status {
    /** A better service is back, and is taken once it has held for {@link MultiModeSettings#RETURN_SECONDS}. */
    SERVICE_RETURNING(232, "service_returning"),
    /** A service is in test mode, and {@link MultiModeSettings#TEST_MODE} is off. */
    TEST_MODE_REFUSED(233, "test_mode_refused"),
    /** No service can be used: the only one is GBAS, and no approach of its own is tuned. */
    NOT_TUNED(234, "not_tuned"),
    /** Stands in a field that belongs to another service than this epoch's. */
    NOT_APPLICABLE(235, "not_applicable"),
    /** There is a position, but too few of the satellites have the corrections and signals that a better service needs. */
    TOO_FEW_CORRECTED(236, "too_few_corrected");

    private final int code;
    private final String label;

    MultiModeReason(int code, String label) {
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
