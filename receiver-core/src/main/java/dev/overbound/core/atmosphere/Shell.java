package dev.overbound.core.atmosphere;

/** The ionosphere as a thin shell, on which SBAS and GBAS turn a vertical delay into a slant one. */
// [impl->req~core.shell~1]
public final strictfp class Shell {
    /** The radius of the spherical Earth under the shell. */
    public static final double EARTH_RADIUS_METRES = 6_378_136.3;

    /** The height of the standard shell above that sphere. */
    public static final double HEIGHT_METRES = 350_000;

    private Shell() {}

    /**
     * Returns F_pp, the ratio of the slant delay to the vertical one, for the standard shell (Wang and others, 2017).
     */
    public static double obliquity(double sinElevation) {
        return obliquity(sinElevation, HEIGHT_METRES);
    }

    /** Returns the ratio of the slant delay to the vertical one, for a shell at any height. */
    public static double obliquity(double sinElevation, double shellHeightMetres) {
        double ratio = EARTH_RADIUS_METRES / (EARTH_RADIUS_METRES + shellHeightMetres);
        return 1 / Math.sqrt(1 - ratio * ratio * (1 - sinElevation * sinElevation));
    }
}
