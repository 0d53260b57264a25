package dev.overbound.sbas.status;

import dev.overbound.core.status.Status;

/** Whether a source that is ready corrects one satellite, and if not, why. */
public enum CorrectionStatus implements Status {
    /** The source corrects the satellite, and none of its data has timed out. */
    CORRECTED(96, "corrected"),
    /** The satellite is in none of the source's live masks. */
    NOT_IN_MASK(97, "not_in_mask"),
    /** The satellite's DFREI is 15: the source raised an alarm on it, or does not monitor it. */
    DO_NOT_USE(98, "do_not_use"),
    /** No type 32 has come for the satellite. */
    NO_CORRECTION(99, "no_correction"),
    /** The satellite's type 32 is older than type 37 allows. */
    CORRECTION_TIMED_OUT(100, "correction_timed_out"),
    /** The satellite's DFREI is older than 12 s, or 18 s en route, or four frames in a row were lost. */
    DFREI_TIMED_OUT(101, "dfrei_timed_out");

    private final int code;
    private final String label;

    CorrectionStatus(int code, String label) {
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
