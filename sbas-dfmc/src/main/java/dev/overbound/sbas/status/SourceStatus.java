package dev.overbound.sbas.status;

import dev.overbound.core.status.Status;

/** Whether a source can be used, and if not, why. The constants run from the furthest from use to the nearest. */
public enum SourceStatus implements Status {
    /** No frame has passed its CRC. */
    NO_FRAMES(80, "no_frames"),
    /** The source sends L1 frames. */
    LEGACY(81, "legacy_source"),
    /** The source's preambles have not yet been seen to cycle. */
    UNPROVEN(82, "source_unproven"),
    /** The source sent a type 0 within the last minute. */
    TYPE_0(83, "type_0"),
    /** Four frames in a row were lost or failed their CRC. */
    FRAMES_LOST(84, "frames_lost"),
    /** No type 31 is held that has not timed out. */
    NO_MASK(85, "no_mask"),
    /** No type 37 is held that has not timed out. */
    NO_DEGRADATION(86, "no_type_37"),
    /** The source's corrections are not in GPS time. */
    TIME_REFERENCE(87, "time_reference"),
    /** The source sends degradation selector 1, and the settings refuse the model-recalled formula for that. */
    SELECTOR(88, "degradation_selector"),
    /** The source can be used. */
    READY(89, "ready");

    private final int code;
    private final String label;

    SourceStatus(int code, String label) {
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
