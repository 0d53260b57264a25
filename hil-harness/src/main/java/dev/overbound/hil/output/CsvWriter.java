package dev.overbound.hil.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A CSV file, written cell by cell: {@code csv.text(name).number(x, 3).endRow()}. Its folder closes it. */
public final class CsvWriter {
    private static final int MOST_LABELS = 1024;

    private final OutputFile file;
    private final int columns;
    private final Map<String, byte[]> labels = new IdentityHashMap<>();
    private int cells;

    CsvWriter(OutputFile file, List<String> header) {
        this.file = file;
        columns = header.size();
        for (String name : header) {
            text(name);
        }
        endRow();
    }

    public CsvWriter text(String text) {
        // Nearly all text is one of a few constants, which are escaped and encoded once.
        byte[] bytes = labels.get(text);
        if (bytes == null) {
            bytes = Escape.csv(text).getBytes(UTF_8);
            if (labels.size() < MOST_LABELS) {
                labels.put(text, bytes);
            }
        }
        nextCell().write(bytes);
        return this;
    }

    /** An empty cell if the value is not finite. */
    public CsvWriter number(double value, int decimals) {
        nextCell().write(value, decimals);
        return this;
    }

    /**
     * Writes a number with all its digits.
     *
     * @since 0.2.0
     */
    public CsvWriter number(BigDecimal value) {
        nextCell().write(value.toPlainString());
        return this;
    }

    public CsvWriter whole(long value) {
        nextCell().write(value);
        return this;
    }

    public CsvWriter empty() {
        nextCell();
        return this;
    }

    public void endRow() {
        if (cells != columns) {
            throw new IllegalStateException(cells + " cells under " + columns + " columns");
        }
        file.writeAscii('\n');
        cells = 0;
    }

    private OutputFile nextCell() {
        if (cells++ > 0) {
            file.writeAscii(',');
        }
        return file;
    }
}
