package dev.overbound.core.orbit;

import dev.overbound.core.math.Elementary;

/**
 * Turns the accuracy index of a navigation message into {@link Ephemeris#accuracyMetres}.
 *
 * @since 0.2.0
 */
// [impl->req~core.accuracy~1]
public final strictfp class Accuracy {
    private static final int LAST_URA_INDEX = 14;
    private static final int LAST_SISA_INDEX = 125;

    /** Up to here the URA rises by √2 for each index, rounded to a decimetre, and from here on it doubles. */
    private static final int LAST_FINE_URA_INDEX = 6;

    private Accuracy() {}

    /** Returns the nominal user range accuracy of a GPS index, in metres, or NaN if the index promises none. */
    public static double uraMetres(int index) {
        if (index < 0 || index > LAST_URA_INDEX) {
            return Double.NaN;
        }
        if (index > LAST_FINE_URA_INDEX) {
            return Elementary.powerOfTwo(index - 2);
        }
        return Elementary.nearestWhole(10 * Math.sqrt(Elementary.powerOfTwo(index + 2))) / 10;
    }

    /** Returns the signal-in-space accuracy of a Galileo index, in metres, or NaN if the index promises none. */
    public static double sisaMetres(int index) {
        if (index < 0 || index > LAST_SISA_INDEX) {
            return Double.NaN;
        }
        // The step is 1 cm up to index 50, 2 cm up to 75, 4 cm up to 100, and then 16 cm.
        int centimetres = index + Math.max(index - 50, 0) + 2 * Math.max(index - 75, 0) + 12 * Math.max(index - 100, 0);
        return centimetres / 100.0;
    }
}
