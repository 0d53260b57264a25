package dev.overbound.core.autonomous;

import dev.overbound.core.status.Status;

/**
 * What stops a better autonomous service, or keeps a satellite out of it, beyond the causes that all services share.
 *
 * @since 0.2.0
 */
public enum AutonomousStatus implements Status {
    /** The horizontal protection level is over the limit of the next operation. */
    HPL_OVER_LIMIT(216, "hpl_over_limit"),
    /** There is a position but no bound, since too few satellites are left to check each other. */
    NO_REDUNDANCY(217, "no_redundancy"),
    /** There is a position on L1 but no bound, since Klobuchar's coefficients are missing or over 14 days old. */
    NO_KLOBUCHAR(218, "no_klobuchar"),
    /** A fault was detected, and no exclusion leaves satellites that agree and can be bounded. */
    FAULT_DETECTED(219, "fault_detected"),
    /** The satellite, or its constellation, was excluded after a fault was detected. */
    EXCLUDED(220, "excluded"),
    /** The satellite's ephemeris states no accuracy, or a SISA above the σ_URA that is assumed for Galileo. */
    POOR_ACCURACY(221, "poor_accuracy"),
    /** The satellite is Galileo's, and the solution is on GPS L1. */
    NOT_GPS(222, "not_gps"),
    /** There is a position but no bound, since it takes signals that are weaker than the error models allow. */
    WEAK_SIGNALS(223, "weak_signals");

    private final int code;
    private final String label;

    AutonomousStatus(int code, String label) {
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
