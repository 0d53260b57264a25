package dev.overbound.hil.format.ems;

import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Titles;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.message.Frame;

/**
 * The lines of one EMS file as they stand, of every band. A title, blank lines and {@code #} comments are skipped. A
 * chip's log gives its frames as such lines.
 */
public final class EmsFile {
    private final TextInput input;

    /** Null for text. What its ranges lack does not matter here, so it warns of nothing. */
    private final ChipLog log;

    private boolean started;

    public EmsFile(TextInput input) {
        this.input = input;
        log = input.isChipLog() ? ChipLog.of(input, message -> {}) : null;
    }

    /** The next line, or null at the end. */
    public EmsLine next() {
        if (log != null) {
            return nextOfLog();
        }
        Line line = started ? nextUncommented() : first();
        started = true;
        if (line == null) {
            return null;
        }
        try {
            return EmsLine.parse(line);
        } catch (InputException e) {
            if (line.isTerminated()) {
                throw e;
            }
            input.warn("the last line is cut short, and is skipped");
            return null;
        }
    }

    private EmsLine nextOfLog() {
        for (Event event = log.next(); event != null; event = log.next()) {
            if (event instanceof Event.AnySbasFrame frame) {
                String band = frame instanceof Event.L1SbasFrame ? "L1" : "L5";
                return new EmsLine(frame.prn(), frame.timeNanos() - Frame.FLIGHT_NANOS, band, frame.frame());
            }
        }
        return null;
    }

    private Line first() {
        Line line = nextUncommented();
        if (line == null) {
            throw input.error("the file is empty; expected SBAS frames in the EMS form");
        }
        long top = line.number();
        while (line != null && !EmsLine.resembles(line) && line.number() < top + TextInput.MAX_TITLE_LINES) {
            line = nextUncommented();
        }
        if (line == null || !EmsLine.resembles(line)) {
            throw new InputException(
                    input.name(),
                    top,
                    "not an EMS file: no line is like '122 25 02 15 17 00 00 0 <64 hex digits>'"
                            + Titles.limitNote(line));
        }
        if (line.number() > top) {
            input.warn(top, "text above the first frame is skipped");
        }
        return line;
    }

    private Line nextUncommented() {
        Line line = input.nextNonBlank();
        while (line != null && line.startsComment()) {
            line = input.nextNonBlank();
        }
        return line;
    }
}
