package dev.overbound.sbas.internal.grid;

/**
 * Which bit of a band's mask stands for which grid point. Bands 0 to 8 are strips of 40° of longitude, and bands 9 and
 * 10 are the northern and southern caps. A point above 60° can be in a strip and in a cap.
 */
// [impl->req~l1.grid-bands~1]
public final class GridBands {
    /** The bit, or the cap, of a point that has none. */
    public static final int NONE = -1;

    static final int POLAR_LATITUDE = 85;

    private static final int STRIPS = 9;
    private static final int STRIP_DEGREES = 40;
    private static final int CAP_LATITUDE = 60;

    /** Every meridian has a point each 5° up to this latitude. */
    private static final int DENSE_LATITUDE = 55;

    private static final int DENSE_POINTS = 23;

    /** For each meridian from 180° west, the bit of its first point in its strip's mask. */
    private static final int[] FIRST_BITS = firstBits();

    private GridBands() {}

    /** Returns the strip that holds a meridian. */
    public static int stripOf(int longitude) {
        return fromAntimeridian(longitude) / STRIP_DEGREES;
    }

    /** Returns the cap that holds a parallel, or {@link #NONE}. */
    public static int capOf(int latitude) {
        return latitude >= CAP_LATITUDE ? STRIPS : latitude <= -CAP_LATITUDE ? STRIPS + 1 : NONE;
    }

    /** Returns the bit, from 0, of the point at these multiples of 5°, or {@link #NONE} if the band lacks it. */
    public static int bitOf(int band, int latitude, int longitude) {
        int east = fromAntimeridian(longitude);
        if (band >= STRIPS) {
            return band == capOf(latitude) ? bitInCap(latitude, east) : NONE;
        }
        int place = band == east / STRIP_DEGREES ? placeOnMeridian(latitude, east) : NONE;
        return place == NONE ? NONE : FIRST_BITS[east / 5] + place;
    }

    private static int[] firstBits() {
        int[] firstBits = new int[360 / 5];
        for (int east = 5; east < 360; east += 5) {
            int before = pointsBeyond(-1, east - 5) + DENSE_POINTS + pointsBeyond(1, east - 5);
            firstBits[east / 5] = east % STRIP_DEGREES == 0 ? 0 : firstBits[east / 5 - 1] + before;
        }
        return firstBits;
    }

    /** Returns the longitude of one point at 85°, from which the others are counted. The sign is the hemisphere's. */
    static int polarOrigin(int sign) {
        return sign > 0 ? 0 : 40;
    }

    /** A meridian's points run from south to north. */
    private static int placeOnMeridian(int latitude, int east) {
        int southern = pointsBeyond(-1, east);
        int beyond = Math.abs(latitude) - DENSE_LATITUDE;
        if (beyond <= 0) {
            return southern + (latitude + DENSE_LATITUDE) / 5;
        }
        int steps = beyond / 10;
        if (beyond % 10 != 0 || steps > pointsBeyond(latitude, east)) {
            return NONE;
        }
        return latitude < 0 ? southern - steps : southern + DENSE_POINTS - 1 + steps;
    }

    /** Returns how many of 65°, 75° and 85° a meridian of a strip has, in the hemisphere with this sign. */
    private static int pointsBeyond(int sign, int east) {
        return east % 10 != 0 ? 0 : (east - polarOrigin(sign)) % 90 == 0 ? 3 : 2;
    }

    /** A cap's points run eastward round each ring: 72 at 60°, 36 each at 65°, 70° and 75°, and 12 at 85°. */
    private static int bitInCap(int latitude, int east) {
        int poleward = Math.abs(latitude);
        if (poleward == CAP_LATITUDE) {
            return east / 5;
        }
        if (poleward <= 75) {
            return east % 10 == 0 ? 72 + (poleward - 65) / 5 * 36 + east / 10 : NONE;
        }
        return poleward == POLAR_LATITUDE && (east - polarOrigin(latitude)) % 30 == 0 ? 180 + east / 30 : NONE;
    }

    private static int fromAntimeridian(int longitude) {
        return ((longitude + 180) % 360 + 360) % 360;
    }
}
