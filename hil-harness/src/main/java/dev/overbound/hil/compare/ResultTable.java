package dev.overbound.hil.compare;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.CsvInput;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A run's {@code epochs.csv} or {@code satellites.csv}, read one epoch at a time. */
final class ResultTable implements AutoCloseable {
    static final List<String> KEYS = List.of("gps_week", "tow_s", "sat");

    private final TextInput input;
    private final boolean bySatellite;
    private CsvInput csv;
    private Line line;
    private long timeNanos;

    private ResultTable(TextInput input, boolean bySatellite) {
        this.input = input;
        this.bySatellite = bySatellite;
    }

    static ResultTable open(Path file, boolean bySatellite, Warnings warnings) {
        ResultTable table = new ResultTable(TextInput.open(file, warnings), bySatellite);
        boolean opened = false;
        try {
            table.csv = new CsvInput(table.input, KEYS.subList(0, bySatellite ? 3 : 2));
            table.advance();
            opened = true;
            return table;
        } finally {
            if (!opened) {
                table.close();
            }
        }
    }

    List<String> columns() {
        return csv.columns();
    }

    /** The time of the next epoch, or the largest there is at the end. */
    long nextNanos() {
        return line == null ? Long.MAX_VALUE : timeNanos;
    }

    /** Returns the next epoch's rows by satellite. In {@code epochs.csv} there is one, with an empty name. */
    Map<String, List<String>> takeEpoch() {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        long epochNanos = timeNanos;
        // A time tag may be repeated, and then the same name starts another epoch.
        while (nextNanos() == epochNanos && !rows.containsKey(name())) {
            rows.put(name(), csv.cells());
            advance();
        }
        return rows;
    }

    private String name() {
        return bySatellite ? csv.cell(2) : "";
    }

    private void advance() {
        line = csv.next();
        if (line == null) {
            return;
        }
        if (csv.cells().size() != columns().size()) {
            throw line.error(csv.cells().size() + " cells under " + columns().size() + " headings");
        }
        double week = csv.number(0);
        double seconds = csv.number(1);
        if (!(week >= 0 && week < 10_000 && seconds >= 0 && seconds <= 604_800)) {
            throw line.error("gps_week and tow_s are no GPS time");
        }
        timeNanos = GpsTime.of((int) week, seconds);
    }

    @Override
    public void close() {
        input.close();
    }
}
