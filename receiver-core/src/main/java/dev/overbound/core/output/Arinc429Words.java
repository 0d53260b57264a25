package dev.overbound.core.output;

import dev.overbound.core.math.Elementary;

/** Writes words into the caller's array, each with its status, source and parity. Bit 1 is an int's lowest. */
// [impl->req~output.arinc~1]
final strictfp class Arinc429Words {
    // Bits 30 and 31. Binary words say "normal" with 11, and the others with 00.
    private static final int NO_COMPUTED_DATA = 1 << 29;
    private static final int TEST = 2 << 29;
    private static final int BINARY_NORMAL = 3 << 29;

    private final int sourceBits;
    private int[] words;
    private int count;
    private boolean test;

    Arinc429Words(int source) {
        sourceBits = source << 8;
    }

    void start(int[] destination, boolean testMode) {
        words = destination;
        count = 0;
        test = testMode;
    }

    int count() {
        return count;
    }

    /** Adds a value, rounded to the nearest count. One that is unknown or out of range is not computed. */
    void value(Arinc429Label label, double value) {
        double counts = Elementary.nearestWhole(label.counts(value));
        boolean fits = counts >= -label.mostCount() - 1 && counts <= label.mostCount();
        add(label, fits ? (int) counts : 0, fits);
    }

    /** Adds an angle, for which half a turn one way is half a turn the other. */
    void angle(Arinc429Label label, double degrees) {
        add(label, (int) Elementary.nearestWhole(label.counts(degrees)), !Double.isNaN(degrees));
    }

    /** Adds a deviation, which stays at the end of its range as a needle does. */
    void deviation(Arinc429Label label, double value) {
        double counts = Elementary.nearestWhole(label.counts(value));
        add(label, (int) Math.max(-label.mostCount(), Math.min(counts, label.mostCount())), !Double.isNaN(value));
    }

    /**
     * Adds a bound, rounded up, with any flags in the bits below it. One that is unknown or out of range is not
     * computed, and is the largest that the word holds, so that it is safe even for a reader that ignores the status.
     */
    // [impl->req~output.limits~1]
    void bound(Arinc429Label label, double value, int flags) {
        double counts = -Elementary.floor(-label.counts(value));
        boolean fits = counts >= 0 && counts <= label.mostCount();
        put(label, label.place(fits ? (int) counts : label.mostCount()) | flags, fits);
    }

    void add(Arinc429Label label, int counts, boolean computed) {
        put(label, label.place(computed ? counts : 0), computed);
    }

    // [impl->req~output.validity~1]
    private void put(Arinc429Label label, int labelAndData, boolean computed) {
        int normal = label.isBinary() ? BINARY_NORMAL : 0;
        int status = !computed ? NO_COMPUTED_DATA : test ? TEST : normal;
        int word = labelAndData | status | (label.hasRoomForSource() ? sourceBits : 0);
        words[count++] = word | (~Integer.bitCount(word) & 1) << 31;
    }
}
