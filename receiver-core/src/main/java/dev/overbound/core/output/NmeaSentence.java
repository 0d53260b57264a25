package dev.overbound.core.output;

/**
 * The sentences that an {@link NmeaEncoder} writes, in the order in which it writes them.
 *
 * @since 0.2.0
 */
public enum NmeaSentence {
    /** It holds the date, the position, the speed and the track. */
    RMC,
    /** It holds the position, the kind of fix and the height. */
    GGA,
    /** It holds the position with a mode for each constellation, and the navigational status. */
    GNS,
    /** It holds the satellites used and the dilutions of precision. There is one for each constellation in use. */
    GSA,
    /** It holds the error ellipse. */
    GST,
    /** It holds the expected errors, and the satellite that was excluded as faulty. */
    GBS,
    /** It holds the protection levels and the state of integrity. */
    GFA;

    /** The name's three ASCII letters, the first in the lowest byte. Run-time code may not read a string. */
    private final int letters = name().charAt(0) | name().charAt(1) << 8 | name().charAt(2) << 16;

    char letter(int index) {
        return (char) (letters >> Byte.SIZE * index & 0xFF);
    }
}
