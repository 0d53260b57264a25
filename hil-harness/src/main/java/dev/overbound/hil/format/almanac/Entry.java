package dev.overbound.hil.format.almanac;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;

/**
 * One satellite of an almanac, whose week is not yet tied to an era.
 *
 * @param elements all but its times
 */
record Entry(long lineNumber, Ephemeris elements, int week, double secondsOfWeek) {
    static final int MAX_WEEK = 7000;

    /** The most that a PRN or a health word can be. */
    static final int MAX_BYTE = 255;

    /** Galileo's satellite 1 in the numbering of the DFMC mask, which MAAST's almanacs use. */
    static final int FIRST_GALILEO_ID = 75;

    /** {@link Satellite#UNKNOWN} for a satellite of another system. */
    static Satellite satellite(int id) {
        return id < FIRST_GALILEO_ID ? Satellite.gps(id) : Satellite.galileo(id - FIRST_GALILEO_ID + 1);
    }
}
