package dev.overbound.sbas.status;

import dev.overbound.core.status.Status;

/** Which time-outs and which multiplier a protected position was made with. */
public enum Mode implements Status {
    /** The strictest time-outs apply, and vertical guidance may be offered. */
    APPROACH(70, "approach"),
    /** The mode for en route to non-precision approach uses older data, at a price in the error budget. */
    EN_ROUTE(71, "en_route");

    private final int code;
    private final String label;

    Mode(int code, String label) {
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
