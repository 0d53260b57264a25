package dev.overbound.core.chip;

/** One format's framing and messages. A frame always starts at index 0 of the array that holds it. */
interface Protocol {
    /** What {@link #frameBytes} gives for bytes that only begin like a frame. */
    int NO_FRAME = 0;

    /** What {@link #frameBytes} gives for a header whose length no frame can have. */
    int IMPOSSIBLE = Integer.MAX_VALUE;

    ChipFormat format();

    /** The first byte of every frame. */
    byte sync();

    /** How many bytes {@link #frameBytes} reads. */
    int headerBytes();

    /** The whole frame's length, which is no less than the header's; or {@link #NO_FRAME} or {@link #IMPOSSIBLE}. */
    int frameBytes(byte[] header);

    boolean passesCheck(byte[] frame, int length);

    /** Takes a frame that passed its check. */
    void decode(byte[] frame, int length);
}
