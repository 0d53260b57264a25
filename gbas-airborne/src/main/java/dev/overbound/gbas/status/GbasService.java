package dev.overbound.gbas.status;

import dev.overbound.core.status.Status;

/** The GBAS approach service types, from the least to the best. */
public enum GbasService implements Status {
    /** There is no service, and guidance is flagged. */
    NONE(128, "none"),
    /** This service is for category I approaches, on ranges smoothed for 100 s. */
    GAST_C(129, "gast_c"),
    /** This service is for category II and III approaches, on ranges smoothed for 30 s. */
    GAST_D(130, "gast_d");

    private final int code;
    private final String label;

    GbasService(int code, String label) {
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
