package dev.overbound.hil.format.navigation;

import static dev.overbound.hil.format.navigation.RecordFields.FIELD_WIDTH;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the numbers of a record whose fields are wider than RINEX's 19 columns, because its writer put a blank between
 * them or gave the exponents three digits. Such fields need not all be as wide, and may touch.
 */
final class WideFields {
    /** An exponent ends where no digit follows, or where the one that follows is the next number's first. */
    private static final Pattern NUMBER =
            Pattern.compile("( *)([-+]?\\d?[.,](\\d+)[DdEe][-+]\\d{2,3})(?=$|[^\\d.,]|\\d[.,])");

    private static final int FIELDS_ON_FIRST_LINE = 3;

    private final int decimals;

    private WideFields(int decimals) {
        this.decimals = decimals;
    }

    /** Returns null unless the first line of a record has three numbers from a column on, and they overrun it. */
    static WideFields shownBy(Line first, int column) {
        int usualEnd = column + FIELDS_ON_FIRST_LINE * FIELD_WIDTH;
        if (first.isBlank(usualEnd, first.length()) && hasUsualExponent(first, column + FIELD_WIDTH)) {
            return null;
        }
        Matcher number = NUMBER.matcher(columnsOf(first));
        int end = column;
        for (int i = 0; i < FIELDS_ON_FIRST_LINE; i++) {
            if (end >= first.length() || !number.region(end, first.length()).lookingAt()) {
                return null;
            }
            end = number.end();
        }
        return end > usualEnd || !hasUsualExponent(first, end)
                ? new WideFields(number.group(3).length())
                : null;
    }

    private static boolean hasUsualExponent(Line line, int end) {
        return Character.isLetter(line.charAt(end - "E+00".length()));
    }

    /**
     * Reads the numbers from a column on into some places of an array, with NaN for a blank field. Columns no longer
     * show a lost or added digit, so every number must have as many decimals as those of the first line.
     */
    void read(Line line, int column, double[] into, int first, int end) {
        Matcher number = NUMBER.matcher(columnsOf(line));
        int at = column;
        for (int i = first; i < end; i++) {
            if (line.isBlank(at, at + FIELD_WIDTH)) {
                into[i] = Double.NaN;
                at += FIELD_WIDTH;
            } else if (number.region(at, line.length()).lookingAt()
                    && number.group(3).length() == decimals) {
                into[i] = line.decimal(number.start(2), number.end());
                at = number.end();
            } else {
                throw line.error("expected a number with " + decimals + " decimals and an exponent, found "
                        + InputException.quote(line.text(at, line.length())));
            }
        }
    }

    /** One character for each column, which a line's text would not keep. */
    private static String columnsOf(Line line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            text.append(line.charAt(i) == '\t' ? ' ' : line.charAt(i));
        }
        return text.toString();
    }
}
