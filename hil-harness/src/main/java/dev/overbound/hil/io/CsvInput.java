package dev.overbound.hil.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/**
 * A table of numbers as a script or a spreadsheet saves it: between commas, semicolons or tabs, perhaps quoted, below a
 * title, with its columns in any order and letter case and others among them.
 */
public final class CsvInput {
    private static final String SEPARATORS = ",;\t";

    private final TextInput input;
    private final List<String> names;
    private final int[] places;
    private List<String> header;
    private char separator;
    private List<String> cells = List.of();
    private Line line;

    /** Reads down to the header that has these columns, whose names are given in lower case. */
    public CsvInput(TextInput input, List<String> names) {
        this.input = input;
        this.names = names;
        places = new int[names.size()];
        Line candidate = null;
        for (int i = 0; i <= TextInput.MAX_TITLE_LINES && header == null; i++) {
            candidate = input.nextNonBlank();
            if (candidate == null) {
                break;
            }
            separator = separatorOfHeader(candidate, names);
            header = separator == 0 ? null : headings(candidate, separator);
        }
        if (header == null) {
            throw new InputException(
                    input.name(),
                    1,
                    "expected a header with the columns " + String.join(",", names)
                            + TextInput.titleLimitNote(candidate));
        }
        for (int i = 0; i < places.length; i++) {
            places[i] = header.indexOf(names.get(i));
            if (header.lastIndexOf(names.get(i)) != places[i]) {
                throw new InputException(input.name(), input.lineNumber(), "two columns are named " + names.get(i));
            }
        }
    }

    public static boolean isHeader(Line line, List<String> names) {
        return separatorOfHeader(line, names) != 0;
    }

    /**
     * Returns the names that a line's headings would have, with each of the separators in turn.
     *
     * @since 0.2.0
     */
    public static List<String> namesIn(Line line) {
        List<String> names = new ArrayList<>();
        for (char separator : SEPARATORS.toCharArray()) {
            names.addAll(headings(line, separator));
        }
        return names;
    }

    /** Moves to the next row, past empty ones, {@code #} comments and repeats of the header. Null at the end. */
    public Line next() {
        for (line = input.nextNonBlank(); line != null; line = input.nextNonBlank()) {
            cells = split(line, separator);
            boolean skipped = line.startsComment()
                    || String.join("", cells).isEmpty()
                    || !Numbers.isNumber(cell(0)) && headings(line, separator).equals(header);
            if (!skipped) {
                return line;
            }
        }
        return null;
    }

    /**
     * Returns the name of every column, in the file's order.
     *
     * @since 0.2.0
     */
    public List<String> columns() {
        return Collections.unmodifiableList(header);
    }

    /**
     * Returns every cell of the current row, in the file's order.
     *
     * @since 0.2.0
     */
    public List<String> cells() {
        return Collections.unmodifiableList(cells);
    }

    /** Of the current row, by the column's place among the names given. Empty if the row is too short. */
    public String cell(int column) {
        return places[column] < cells.size() ? cells.get(places[column]) : "";
    }

    public double number(int column) {
        for (int extra = header.size(); extra < cells.size(); extra++) {
            if (!cells.get(extra).isEmpty()) {
                throw line.error(cells.size() + " cells under " + header.size()
                        + " headings; decimal commas need semicolons between the cells");
            }
        }
        String where = line.where() + ": " + names.get(column);
        return separator == ';' ? Numbers.ungrouped(where, cell(column)) : Numbers.decimal(where, cell(column));
    }

    private static char separatorOfHeader(Line line, List<String> names) {
        for (char separator : SEPARATORS.toCharArray()) {
            if (headings(line, separator).containsAll(names)) {
                return separator;
            }
        }
        return 0;
    }

    private static List<String> headings(Line line, char separator) {
        List<String> cells = split(line, separator);
        cells.replaceAll(CsvInput::nameOf);
        return cells;
    }

    /** {@code X (m)} and {@code # GPS week} are {@code x_m} and {@code gps_week}. */
    private static String nameOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
    }

    private static List<String> split(Line line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= line.length(); at++) {
            quoted ^= line.charAt(at) == '"';
            if (at == line.length() || line.charAt(at) == separator && !quoted) {
                cells.add(line.text(from, at).replace("\"", "").strip());
                from = at + 1;
            }
        }
        return cells;
    }
}
