package dev.overbound.gbas.correction;

/** What the receiver did with one message block. */
public enum BlockResult {
    /** The receiver took the block's message, and uses it from now on. */
    ACCEPTED,
    /** The block is the first of a linked pair, and is kept until the second comes. */
    WAITING,
    /** The block is the second of a linked pair whose first did not come. */
    UNPAIRED,
    /** The block's corrections are older than those in use. */
    OUT_OF_DATE,
    /** The block comes from another station than the one that the receiver follows. */
    OTHER_STATION,
    /** The block is a test, is of a type or for a signal that is not used, or lacks the tuned approach. */
    PASSED_OVER,
    /** The block's length, layout or CRC is wrong, a FAS block in it fails its CRC, or its time is not valid. */
    REFUSED
}
