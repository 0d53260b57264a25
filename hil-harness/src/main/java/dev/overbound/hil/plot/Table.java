package dev.overbound.hil.plot;

import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.Escape;
import java.util.ArrayList;
import java.util.List;

/** A table for a {@link Page}. Columns of numbers are set to the right. */
public final class Table {
    private final List<String> header;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** The target is null for plain text. */
    private record Cell(String text, String target) {}

    /** With no names there is no header row. */
    public Table(String... header) {
        this.header = List.of(header);
    }

    /**
     * Returns a cell for {@link #row} that links to a file beside the page.
     *
     * @since 0.2.0
     */
    public static Object link(String text, String relativePath) {
        return new Cell(text, relativePath);
    }

    /** A {@code Double} is shown to four digits, and null or NaN as a dash. */
    public Table row(Object... cells) {
        List<Cell> texts = new ArrayList<>();
        for (Object cell : cells) {
            String text = cell instanceof Double number ? Decimals.significant(number, 4) : String.valueOf(cell);
            texts.add(cell instanceof Cell link ? link : new Cell(cell == null || text.isEmpty() ? "–" : text, null));
        }
        rows.add(texts);
        return this;
    }

    String html() {
        boolean[] words = wordColumns();
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
        if (!header.isEmpty()) {
            appendRow(
                    html,
                    "th",
                    header.stream().map(name -> new Cell(name, null)).toList(),
                    words);
        }
        for (List<Cell> row : rows) {
            appendRow(html, "td", row, words);
        }
        return html.append("</table></div>\n").toString();
    }

    private boolean[] wordColumns() {
        int columns = header.size();
        for (List<Cell> row : rows) {
            columns = Math.max(columns, row.size());
        }
        boolean[] words = new boolean[columns];
        for (List<Cell> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                String cell = row.get(i).text();
                words[i] |= i == 0 || cell.length() > 16 || "0123456789+-–".indexOf(cell.charAt(0)) < 0;
            }
        }
        return words;
    }

    private static void appendRow(StringBuilder html, String element, List<Cell> cells, boolean[] words) {
        html.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            html.append('<').append(element).append(words[i] ? ">" : " class=\"number\">");
            Cell cell = cells.get(i);
            html.append(cell.target() == null ? Escape.markup(cell.text()) : Page.anchor(cell.text(), cell.target()))
                    .append("</")
                    .append(element)
                    .append('>');
        }
        html.append("</tr>\n");
    }
}
