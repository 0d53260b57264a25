package dev.overbound.core.measurement;

/** The constellations that the receivers range on. Each has its own receiver clock in a solution. */
public enum Constellation {
    /** The Global Positioning System, of which the receivers use L1 C/A and L5. */
    GPS('G'),

    /** The Galileo system, of which the receivers use E1 and E5a. */
    GALILEO('E');

    /** The number of constellations, which is the size of a table indexed by {@link #ordinal()}. */
    public static final int COUNT = 2;

    private final char letter;

    Constellation(char letter) {
        this.letter = letter;
    }

    /** Returns the letter that RINEX gives this constellation: G for GPS, or E for Galileo. */
    public char letter() {
        return letter;
    }
}
