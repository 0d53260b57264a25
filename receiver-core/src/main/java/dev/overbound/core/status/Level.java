package dev.overbound.core.status;

/**
 * What an aircraft may fly on a solution, on one scale for every service. The constants run from the least to the
 * best, and only their order ranks them: a status code is a name on the link, and never a rank.
 *
 * @since 0.2.0
 */
// [impl->req~core.level~1]
public enum Level implements Status {
    /** Nothing may be flown. There may still be a position, with no bound. */
    NONE(192, "none"),
    /** En route: the horizontal protection level is within 3,704 m. */
    EN_ROUTE(193, "en_route"),
    /** Terminal area: the horizontal protection level is within 1,852 m. */
    TERMINAL(194, "terminal"),
    /** Non-precision approach: the horizontal protection level is within 556 m. */
    NPA(195, "npa"),
    /** An SBAS approach with vertical guidance: the protection levels are within 40 m and 50 m. */
    LPV(196, "lpv"),
    /** An SBAS approach down to 200 ft: the protection levels are within 40 m and 35 m. */
    LPV_200(197, "lpv_200"),
    /** An SBAS category I automatic landing: the vertical protection level is within its limit, 10 m by default. */
    CAT_I_AUTOLAND(198, "cat_i_autoland"),
    /** A GBAS category I approach. */
    GAST_C(199, "gast_c"),
    /** A GBAS category II or III approach and landing. */
    GAST_D(200, "gast_d");

    private static final double NPA_HAL_METRES = 556;
    private static final double TERMINAL_HAL_METRES = 1852;
    private static final double EN_ROUTE_HAL_METRES = 3704;

    private final int code;
    private final String label;

    Level(int code, String label) {
        this.code = code;
        this.label = label;
    }

    /** Returns the best level that a horizontal protection level allows by itself, which is {@link #NONE} for NaN. */
    public static Level forHpl(double hplMetres) {
        if (hplMetres <= NPA_HAL_METRES) {
            return NPA;
        }
        return hplMetres <= TERMINAL_HAL_METRES ? TERMINAL : hplMetres <= EN_ROUTE_HAL_METRES ? EN_ROUTE : NONE;
    }

    /** Returns whether this level is the other one or a better one. It is false if the other is null. */
    public boolean isAtLeast(Level other) {
        return other != null && ordinal() >= other.ordinal();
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
