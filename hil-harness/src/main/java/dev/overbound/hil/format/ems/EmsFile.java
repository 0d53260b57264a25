package dev.overbound.hil.format.ems;

import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Damage;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.message.Frame;
import java.util.function.Function;

/**
 * The lines of one EMS file as they stand, of every band. A title, blank lines and {@code #} comments are skipped. A
 * chip's log, a RINEX-B file and RTKLIB's log give their frames as such lines, with the time tags of EMS.
 */
public final class EmsFile {
    private final TextInput input;
    private final Damage damage;

    /** Null for text. What its ranges lack does not matter here, so it warns of nothing. */
    private final ChipLog log;

    /** Reads what starts at a line, and gives null if that is no frame. It is null until the first line has shown the form. */
    private Function<Line, EmsLine> form;

    /** Whether each frame has one line, so that a damaged one can be skipped as a frame that was not heard. */
    private boolean linePerFrame;

    public EmsFile(TextInput input) {
        this.input = input;
        damage = new Damage(input);
        log = input.isChipLog() ? ChipLog.of(input, message -> {}) : null;
    }

    /** The next line, or null at the end. */
    public EmsLine next() {
        if (log != null) {
            return nextOfLog();
        }
        for (Line line = form == null ? first() : nextUncommented(); line != null; line = nextUncommented()) {
            try {
                EmsLine parsed = form.apply(line);
                if (parsed != null) {
                    damage.noteSoundRecord();
                    return parsed;
                }
            } catch (InputException e) {
                // The input reuses its line, so this is the last one that was read.
                if (!line.isTerminated()) {
                    input.warn("the last line is cut short, and is skipped");
                } else if (linePerFrame) {
                    damage.note(e, line.number(), "a line that cannot be read is skipped, as a frame that was lost");
                } else {
                    throw e;
                }
            }
        }
        damage.finish();
        return null;
    }

    /**
     * Returns whether a line has the look of a frame in EMS's form or in RTKLIB's.
     *
     * @since 0.2.0
     */
    public static boolean holdsFrame(Line line) {
        return EmsLine.resembles(line) || RtklibLog.resembles(line);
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
        while (line != null && !startsFrames(line) && line.number() < top + TextInput.MAX_TITLE_LINES) {
            line = nextUncommented();
        }
        if (line == null || !startsFrames(line)) {
            throw new InputException(
                    input.name(),
                    top,
                    "not an EMS file: no line is like '122 25 02 15 17 00 00 0 <64 hex digits>',"
                            + " and it is neither RINEX-B nor RTKLIB's log"
                            + TextInput.titleLimitNote(line));
        }
        if (line.number() > top) {
            input.warn(top, "text above the first frame is skipped");
        }
        linePerFrame = !Rinex.startsHeader(line);
        if (!linePerFrame) {
            form = new RinexB(input)::parse;
        } else if (RtklibLog.resembles(line)) {
            input.warn("RTKLIB's log keeps no CRC, so a frame that was damaged cannot be told from a sound one");
            form = new RtklibLog()::parse;
        } else {
            form = EmsLine::parse;
        }
        return line;
    }

    private static boolean startsFrames(Line line) {
        return holdsFrame(line) || Rinex.startsHeader(line);
    }

    private Line nextUncommented() {
        Line line = input.nextNonBlank();
        while (line != null && line.startsComment()) {
            line = input.nextNonBlank();
        }
        return line;
    }
}
