package dev.overbound.hil.sbas;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.time.GpsTime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A row of a recording's reference values, which a separate model of the receiver made. */
record Expected(List<String> columns, List<String> cells) {
    /** The rows of a file, by time. */
    static NavigableMap<Long, List<Expected>> read(String name) {
        return read(name, "tow_s");
    }

    static NavigableMap<Long, List<Expected>> read(String name, String timeColumn) {
        try {
            List<String> lines = Files.readAllLines(SharedData.path(name));
            List<String> columns = List.of(lines.get(0).split(","));
            NavigableMap<Long, List<Expected>> rows = new TreeMap<>();
            for (String line : lines.subList(1, lines.size())) {
                Expected row = new Expected(columns, List.of(line.split(",")));
                rows.computeIfAbsent(
                                GpsTime.of((int) row.number("gps_week"), row.number(timeColumn)),
                                t -> new ArrayList<>())
                        .add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String column) {
        return cells.get(columns.indexOf(column));
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }
}
