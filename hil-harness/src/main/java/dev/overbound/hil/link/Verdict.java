package dev.overbound.hil.link;

import java.util.Locale;

/** What a run showed of the receiver under test. */
public enum Verdict {
    /** The same bits, and no missed deadline. */
    PASSED,
    /** A solution differs from the local receiver's. */
    DIFFERS,
    /** It missed a deadline. */
    SLOW,
    /** It stopped answering, or never did. */
    SILENT,
    /** It lost its place in the run. */
    RESTARTED,
    DISCONNECTED,
    /** It speaks another version of the protocol, or lacks the service or a setting. */
    INCOMPATIBLE,
    /** It sent, or refused, a message against the protocol. */
    PROTOCOL_ERROR,
    /** It still owed an answer when the user stopped the run. */
    INTERRUPTED,
    /**
     * Another bench was using it, so the run showed nothing against it.
     *
     * @since 0.2.0
     */
    BUSY;

    /** As the result files have it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
