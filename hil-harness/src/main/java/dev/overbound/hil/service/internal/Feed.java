package dev.overbound.hil.service.internal;

/** A broadcast that a receiver takes. A run opens or emulates those that its service's profile names. */
public enum Feed {
    /** The frames of L1 SBAS. */
    L1_FRAMES,
    /** The frames of DFMC SBAS. */
    L5_FRAMES,
    /** The message blocks of a GBAS station. */
    VDB_BLOCKS
}
