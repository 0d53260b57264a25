package dev.overbound.hil.format.rinex;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import java.util.List;
import java.util.Locale;

/** The conventions of RINEX observation and navigation files, which IONEX follows too. */
public final class Rinex {
    public static final String VERSION_LABEL = "RINEX VERSION / TYPE";
    public static final String COMPACT_LABEL = "CRINEX VERS   / TYPE";
    public static final String END_LABEL = "END OF HEADER";
    public static final String COMMENT_LABEL = "COMMENT";
    public static final int LABEL_COLUMN = 60;

    private static final int LABEL_END = 100;

    /** Were one of these out of its columns and passed over, the numbers below it would be misread. */
    private static final List<String> VITAL_LABELS = List.of(
            END_LABEL,
            "# / TYPES OF OBSERV",
            "SYS / # / OBS TYPES",
            "OBS SCALE FACTOR",
            "SYS / SCALE FACTOR",
            "TIME OF FIRST OBS",
            "APPROX POSITION XYZ",
            "ANTENNA: DELTA H/E/N");

    private Rinex() {}

    /** The label of a header line, in upper case. */
    public static String label(Line line) {
        return line.text(LABEL_COLUMN, LABEL_END).toUpperCase(Locale.ROOT);
    }

    /** Whether a header starts at this line. Quick to refuse a line of data. */
    public static boolean startsHeader(Line line) {
        char first = line.letterAt(LABEL_COLUMN);
        return first == 'R' && label(line).equals(VERSION_LABEL)
                || first == 'C' && label(line).equals(COMPACT_LABEL);
    }

    /** Quick to refuse a line of data. */
    public static boolean isComment(Line line) {
        return line.letterAt(LABEL_COLUMN) == 'C' && label(line).equals(COMMENT_LABEL);
    }

    /** Whether this is a comment where a record should start, as editors and splicers leave them. It is warned of. */
    public static boolean isStrayComment(TextInput input, Line line) {
        boolean comment = isComment(line);
        if (comment) {
            input.warn("a comment between records is skipped");
        }
        return comment;
    }

    /** Moves to the first line of the header, past any title. */
    public static Line firstLine(TextInput input, String wanted) {
        Line line = input.nextNonBlank();
        if (line == null) {
            throw input.error("the file is empty; expected " + wanted);
        }
        long first = line.number();
        for (; line != null && line.number() <= first + TextInput.MAX_TITLE_LINES; line = input.nextNonBlank()) {
            if (startsHeader(line)) {
                if (line.number() > first) {
                    input.warn(first, "text above the header is skipped");
                }
                return line;
            }
        }
        throw new InputException(
                input.name(),
                first,
                "not " + wanted + ": no line has " + VERSION_LABEL + " in columns 61-80"
                        + TextInput.titleLimitNote(line));
    }

    /** The next line of a header, or null after its last. */
    public static Line nextHeaderLine(TextInput input) {
        Line line = input.nextNonBlank();
        if (line == null) {
            throw new InputException(input.name(), input.lineNumber(), "the file ends before " + END_LABEL);
        }
        String label = label(line);
        if (!label.endsWith(COMMENT_LABEL)) {
            requireInPlace(line, label);
        }
        return label.equals(END_LABEL) ? null : line;
    }

    private static void requireInPlace(Line line, String label) {
        String text = line.text().toUpperCase(Locale.ROOT);
        for (String vital : VITAL_LABELS) {
            if (text.endsWith(vital) && !label.equals(vital)) {
                throw line.error(vital + " must start in column " + (LABEL_COLUMN + 1));
            }
        }
    }

    /** Reads a header line that results do not depend on. One that cannot be read gets a warning. */
    public static void readOptional(TextInput input, Line line, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            input.warn(label(line) + " cannot be read, and is skipped");
        }
    }

    /**
     * The date and time of a record: a year that ends at {@code yearEnd}, four fields of three columns, and seconds.
     */
    public static long time(Line line, int from, int yearEnd, int to) {
        long time = Times.of(
                line.integer(from, yearEnd),
                line.integer(yearEnd, yearEnd + 3),
                line.integer(yearEnd + 3, yearEnd + 6),
                line.integer(yearEnd + 6, yearEnd + 9),
                line.integer(yearEnd + 9, yearEnd + 12),
                line.decimal(yearEnd + 12, to));
        if (time == Times.INVALID) {
            throw line.badField(from, to, "a date and time from 1980 on");
        }
        return time;
    }

    /** The date and time of a header line, in fields of six columns; or {@link Times#INVALID}. A day may end at hour 24. */
    public static long headerTime(Line line) {
        int hour = line.integer(18, 24, -1);
        long time = Times.of(
                line.integer(0, 6, -1),
                line.integer(6, 12, -1),
                line.integer(12, 18, -1),
                hour == 24 ? 0 : hour,
                line.integer(24, 30, -1),
                line.decimal(30, 43));
        return hour == 24 && time != Times.INVALID ? time + GpsTime.DAY : time;
    }

    /** Null for a system that the receivers do not range on. */
    public static Constellation constellation(char systemLetter) {
        if (systemLetter == Constellation.GPS.letter()) {
            return Constellation.GPS;
        }
        return systemLetter == Constellation.GALILEO.letter() ? Constellation.GALILEO : null;
    }
}
