package dev.overbound.hil.format.truth.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.CsvInput;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The columns of a CSV file that hold its times and positions, under whichever usual headings it gives them.
 *
 * @param time the week and the seconds of the week, or the one column of seconds from the start
 * @param position three ECEF coordinates, or else latitude, longitude and height
 */
record PositionColumns(List<String> time, List<String> position, boolean geodetic) {
    private static final double MOST_ELAPSED_SECONDS = 1e7;

    // Each column's own name, which is preferred, and then a pattern of the others.
    private static final String[][] DATED = {
        {"gps_week", "(gps_?)?(week|wn)(_no|_number)?"},
        {"tow_s", "(gps_?)?(tow|sow|(time|seconds?)_of_week)(_s|_sec|_seconds)?|gps_(time|seconds)(_s)?"}
    };
    private static final String[][] ELAPSED = {{"time_s", "(t|time|elapsed)(_s|_sec|_seconds)?"}};
    private static final String[][] ECEF = {axis("x"), axis("y"), axis("z")};
    private static final String[][] GEODETIC = {
        {"lat_deg", "lat(itude)?(_deg|_degrees)?"},
        {"lon_deg", "lon(g|gitude)?(_deg|_degrees)?"},
        {"height_m", "(ell[a-z]*_)?(h|height)(_ell[a-z]*)?(_m)?", "alt(itude)?(_m)?"}
    };

    private static String[] axis(String name) {
        return new String[] {name + "_m", "(ecef_?)?" + name + "(_?ecef)?(_m)?"};
    }

    /** Empty if the line is no such header. */
    static Optional<PositionColumns> of(Line line, boolean mayBeUndated) {
        List<String> headings = CsvInput.namesIn(line);
        Optional<List<String>> time =
                find(DATED, headings).or(() -> find(ELAPSED, headings).filter(any -> mayBeUndated));
        Optional<List<String>> ecef = find(ECEF, headings);
        Optional<List<String>> position = ecef.or(() -> find(GEODETIC, headings));
        return time.flatMap(times -> position.map(place -> new PositionColumns(times, place, ecef.isEmpty())))
                .filter(columns -> CsvInput.isHeader(line, columns.names()));
    }

    private static Optional<List<String>> find(String[][] columns, List<String> headings) {
        List<String> found = new ArrayList<>();
        for (String[] patterns : columns) {
            Stream.of(patterns)
                    .flatMap(pattern -> headings.stream().filter(heading -> heading.matches(pattern)))
                    .findFirst()
                    .ifPresent(found::add);
        }
        return found.size() == columns.length ? Optional.of(found) : Optional.empty();
    }

    List<String> names() {
        return Stream.concat(time.stream(), position.stream()).toList();
    }

    boolean isDated() {
        return time.size() == DATED.length;
    }

    /** An altitude is often above sea level, which is tens of metres from the ellipsoid. */
    boolean hasDoubtfulHeight() {
        return position.get(2).startsWith("alt");
    }

    boolean lacksLastCell(CsvInput table) {
        return table.cell(time.size() + 2).isEmpty();
    }

    boolean lacksPosition(CsvInput table) {
        return Stream.of(0, 1, 2)
                .map(axis -> table.cell(time.size() + axis))
                .allMatch(cell -> cell.isEmpty() || cell.equalsIgnoreCase("nan"));
    }

    PositionRow row(CsvInput table, Line line) {
        long timeNanos = isDated() ? PositionRow.gpsTime(line, table.number(0), table.number(1)) : elapsed(table, line);
        int first = time.size();
        Vector3 given = new Vector3(table.number(first), table.number(first + 1), table.number(first + 2));
        return PositionRow.of(line, timeNanos, given, geodetic);
    }

    private static long elapsed(CsvInput table, Line line) {
        if (!(Math.abs(table.number(0)) <= MOST_ELAPSED_SECONDS)) {
            throw line.error("expected seconds from the start, found " + InputException.quote(table.cell(0)));
        }
        return GpsTime.nanos(table.number(0));
    }
}
