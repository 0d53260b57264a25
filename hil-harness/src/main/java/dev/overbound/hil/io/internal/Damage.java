package dev.overbound.hil.io.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides what an unreadable part of one file costs. Beside sound records it is skipped with a warning. A file with no
 * sound record is in a layout that is not understood, and is refused with its first fault.
 */
public final class Damage {
    /** So many faults before the first sound record refuse the file without reading the rest. */
    private static final int MOST_HELD = 100;

    private record Fault(InputException cause, long lineNumber, String warning) {}

    private final TextInput input;
    private final List<Fault> held = new ArrayList<>();
    private boolean anySound;

    public Damage(TextInput input) {
        this.input = input;
    }

    /** Runs a parse that reads no further line. Returns false, with the fault noted, if it fails. */
    public boolean attempt(long lineNumber, String warning, Runnable parse) {
        try {
            parse.run();
            return true;
        } catch (InputException cause) {
            note(cause, lineNumber, warning);
            return false;
        }
    }

    /** The warning says what is skipped. It quotes nothing, so that its repeats are counted and not printed. */
    public void note(InputException cause, long lineNumber, String warning) {
        if (anySound) {
            input.warn(lineNumber, warning);
            return;
        }
        held.add(new Fault(cause, lineNumber, warning));
        if (held.size() > MOST_HELD) {
            finish();
        }
    }

    public void noteSoundRecord() {
        if (!anySound) {
            anySound = true;
            held.forEach(fault -> input.warn(fault.lineNumber(), fault.warning()));
            held.clear();
        }
    }

    /** Call at the end of the file. */
    public void finish() {
        if (!held.isEmpty()) {
            throw held.get(0).cause();
        }
    }
}
