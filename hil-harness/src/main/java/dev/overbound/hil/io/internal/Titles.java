package dev.overbound.hil.io.internal;

import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;

/** The words for a search that gave up at the limit of a title's length. */
public final class Titles {
    private Titles() {}

    /** Returns what to add to the error, given the line at which the search stopped: nothing at the end of the file. */
    public static String limitNote(Line stoppedAt) {
        return stoppedAt == null
                ? ""
                : " near the top; a title may be at most " + TextInput.MAX_TITLE_LINES + " lines long";
    }
}
