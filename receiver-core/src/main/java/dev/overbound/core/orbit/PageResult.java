package dev.overbound.core.orbit;

/** What became of one page, or subframe, of a navigation message. */
public enum PageResult {
    /**
     * The caller's ephemeris has been filled, and must be given to the receiver. Either the page completed an issue, or
     * it gave a health warning, which the satellite's last issue now carries.
     */
    EPHEMERIS,

    /** The page is sound, and is kept until the rest of its issue has come. */
    INCOMPLETE,

    /** The page is sound, but is no part of an ephemeris. */
    OTHER,

    /** The page's preamble, parity or CRC is wrong. */
    CORRUPT,

    /** The page is too short, its time or satellite number is not valid, or it names another satellite. */
    REFUSED
}
