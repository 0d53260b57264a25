package dev.overbound.gbas.vdb;

/** What became of a burst. */
public enum BurstStatus {
    /** The burst's blocks can be read, perhaps after mending. Each still has to pass its own CRC. */
    GOOD,
    /** There are no bits, or no synchronisation word in them. */
    NO_SYNC,
    /** The training bits cannot be mended, or give a length that no burst has. */
    BAD_TRAINING,
    /** The bits end before the burst does. */
    CUT_SHORT,
    /** More than three bytes are bad. */
    UNCORRECTABLE
}
