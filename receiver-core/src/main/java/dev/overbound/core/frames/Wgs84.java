package dev.overbound.core.frames;

/** The constants of WGS 84, as IS-GPS-200 uses them. */
public final class Wgs84 {
    /** The speed of light in a vacuum. */
    public static final double LIGHT_METRES_PER_SECOND = 299_792_458;

    /** The radius of the ellipsoid at the equator. */
    public static final double SEMI_MAJOR_AXIS_METRES = 6_378_137;

    /** The share of the equatorial radius by which the polar radius is shorter. */
    public static final double FLATTENING = 1 / 298.257223563;

    /** The rate at which the Earth turns. */
    public static final double ROTATION_RADIANS_PER_SECOND = 7.2921151467e-5;

    /** The Earth's gravitational constant μ, with which GPS orbits are broadcast. Galileo's differs slightly. */
    public static final double GRAVITY_CUBIC_METRES_PER_SECOND_SQUARED = 3.986005e14;

    static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    private Wgs84() {}
}
