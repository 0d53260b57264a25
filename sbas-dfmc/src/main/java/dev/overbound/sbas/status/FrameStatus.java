package dev.overbound.sbas.status;

import dev.overbound.core.status.Status;

/** What became of a frame. */
public enum FrameStatus implements Status {
    /** The frame's data was taken. */
    ACCEPTED(112, "accepted"),
    /** The frame is good, but of no use to this receiver: another type, or another constellation's correction. */
    NOT_NEEDED(113, "not_needed"),
    /** The array is null or short, the time is not valid, or the PRN is not an SBAS satellite's. */
    BAD_INPUT(114, "bad_input"),
    /** The frame failed its CRC, and counts as lost. */
    BAD_CRC(115, "bad_crc"),
    /** The settings choose another PRN. */
    OTHER_PRN(116, "other_prn"),
    /** The frame is no later than its source's last one. */
    OUT_OF_ORDER(117, "out_of_order"),
    /** The source's preambles have not yet been seen to cycle. */
    UNPROVEN(118, "unproven"),
    /** The source sends L1 frames. */
    LEGACY(119, "legacy"),
    /** The frame says that its source must not be used. */
    TYPE_0(120, "type_0"),
    /** The frame came within a minute of a type 0. */
    AFTER_TYPE_0(121, "after_type_0"),
    /** The receiver already holds the data of as many sources as it can. */
    NO_ROOM(122, "no_room"),
    /** The frame is for a mask that is not held, or for a slot that is in none. */
    NO_MASK(123, "no_mask"),
    /**
     * The frame passes its CRC but cannot be right: its mask has too many satellites, or its time is beyond the day's
     * end.
     */
    MALFORMED(124, "malformed"),
    /**
     * The L1 receiver was given a frame that does not start as an L1 frame does, such as a DFMC one.
     *
     * @since 0.2.0
     */
    NOT_L1(125, "not_l1");

    private final int code;
    private final String label;

    FrameStatus(int code, String label) {
        this.code = code;
        this.label = label;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }
}
