package dev.overbound.core.autonomous;

import dev.overbound.core.status.Status;

/**
 * The ranges that an autonomous solution is made from.
 *
 * @since 0.2.0
 */
public enum RangeKind implements Status {
    /** The ionosphere-free combinations of GPS L1 with L5, and of Galileo E1 with E5a. */
    DUAL(214, "dual"),
    /** GPS L1, less Klobuchar's delay. */
    L1(215, "l1");

    private final int code;
    private final String label;

    RangeKind(int code, String label) {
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
