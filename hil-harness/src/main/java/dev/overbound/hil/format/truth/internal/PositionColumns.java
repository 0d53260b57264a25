package dev.overbound.hil.format.truth.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.hil.io.CsvInput;
import dev.overbound.hil.io.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a CSV file that hold its times and positions, under whichever usual headings it gives them.
 *
 * @param time the headings of the time, as many as its form has
 * @param position three ECEF coordinates, or else latitude, longitude and height
 */
record PositionColumns(TimeForm form, List<String> time, List<String> position, boolean geodetic) {
    /** The headings of the project's own files, which win over another that fits. */
    private static final List<String> OWN =
            List.of("gps_week", "tow_s", "time_s", "x_m", "y_m", "z_m", "lat_deg", "lon_deg", "height_m");

    private static final String METRES = "(_?(m|meters|metres))?";
    private static final String DEGREES = "(_?(deg|degrees))?";
    private static final List<String> ECEF = List.of(axis("x"), axis("y"), axis("z"));
    private static final String LATITUDE = "lat(itude)?" + DEGREES;
    private static final String LONGITUDE = "(lon|long|lng|longitude)" + DEGREES;
    private static final List<String> GEODETIC =
            List.of(LATITUDE, LONGITUDE, "(ell[a-z]*_?)?(h|hgt|height)(_ell[a-z]*)?" + METRES);
    private static final List<String> WITH_ALTITUDE = List.of(LATITUDE, LONGITUDE, "alt(itude)?" + METRES);

    /** Only the units that are assumed anyway. Feet or radians must not be passed over. */
    private static final String UNIT = "(?i)[(\\[]?(|-|m|meters|metres|s|ms|sec|seconds|weeks?|deg|degrees|°)[)\\]]?";

    private static String axis(String name) {
        return "(ecef_?)?" + name + "(_?ecef)?" + METRES;
    }

    /** Empty if the line is no such header. */
    static Optional<PositionColumns> of(Line line, boolean mayBeUndated) {
        List<String> headings = CsvInput.namesIn(line);
        Optional<List<String>> ecef = find(ECEF, headings);
        Optional<List<String>> position =
                ecef.or(() -> find(GEODETIC, headings)).or(() -> find(WITH_ALTITUDE, headings));
        for (TimeForm form : TimeForm.values()) {
            Optional<List<String>> time = find(form.patterns(), headings);
            if (position.isPresent() && time.isPresent() && (mayBeUndated || form != TimeForm.FROM_START)) {
                return Optional.of(new PositionColumns(form, time.get(), position.get(), ecef.isEmpty()))
                        .filter(columns -> CsvInput.isHeader(line, columns.names()));
            }
        }
        return Optional.empty();
    }

    private static Optional<List<String>> find(List<String> patterns, List<String> headings) {
        List<String> found = new ArrayList<>();
        for (String pattern : patterns) {
            headings.stream()
                    .filter(heading -> heading.matches(pattern))
                    .min(Comparator.comparing(heading -> !OWN.contains(heading)))
                    .ifPresent(found::add);
        }
        return found.size() == patterns.size() ? Optional.of(found) : Optional.empty();
    }

    List<String> names() {
        return Stream.concat(time.stream(), position.stream()).toList();
    }

    boolean isDated() {
        return form != TimeForm.FROM_START;
    }

    /** Whether the current row gives the columns' units, as it may right below the header. */
    boolean givesUnits(CsvInput table) {
        return IntStream.range(0, names().size()).mapToObj(table::cell).allMatch(cell -> cell.matches(UNIT));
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
        long timeNanos = form.nanos(table, line);
        int first = time.size();
        Vector3 given = new Vector3(table.number(first), table.number(first + 1), table.number(first + 2));
        return PositionRow.of(line, timeNanos, given, geodetic);
    }
}
