package dev.overbound.gbas.vdb;

/** What a message block turned out to be. Only the first four carry a message that may be navigated on. */
public enum BlockKind {
    /** The block is of type 1, and holds corrections for 100 s of smoothing. */
    CORRECTIONS,
    /** The block is of type 11, and holds corrections for 30 s of smoothing. */
    FAST_CORRECTIONS,
    /** The block is of type 2, and describes the station. */
    STATION,
    /** The block is of type 4, and describes approaches. */
    APPROACHES,
    /** The block is sound, but the station marked it as a test. */
    TEST,
    /** The block is sound, but of a type that is not decoded, such as 3, 5 or 101. */
    UNKNOWN_TYPE,
    /** The block holds sound corrections for another signal than L1 C/A. Its message can still be read. */
    OTHER_SIGNAL,
    /** The block has no bytes, too few or too many, or not as many as its header says. */
    BAD_LENGTH,
    /** The block fails its CRC. */
    BAD_CRC,
    /** The CRC is good, but the identifier or the layout of the body is not one that is defined. */
    MALFORMED;

    /** Returns whether the block passed every check, so that its header can be trusted. */
    public boolean isSound() {
        return this != BAD_LENGTH && this != BAD_CRC && this != MALFORMED;
    }
}
