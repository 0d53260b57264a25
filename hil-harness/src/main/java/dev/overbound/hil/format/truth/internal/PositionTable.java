package dev.overbound.hil.format.truth.internal;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.CsvInput;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The positions of a CSV file or of RTKLIB's {@code .pos}, in order of time, with one for each time. */
public final class PositionTable {
    /** A day at 10 Hz, in under 50 MB. */
    public static final int MAX_ROWS = 900_000;

    public static final Comparator<PositionRow> BY_TIME = Comparator.comparingLong(PositionRow::timeNanos);

    private final TextInput input;
    private final List<PositionRow> rows = new ArrayList<>();
    private boolean dated = true;

    /** Reads a whole file, whose times may be seconds from the start if that is allowed. */
    public PositionTable(TextInput input, boolean mayBeUndated) {
        this.input = input;
        read(mayBeUndated);
        if (rows.isEmpty()) {
            throw input.error("no row of " + (mayBeUndated ? "positions" : "truth") + " below the header");
        }
        rows.sort(BY_TIME);
        for (int i = 1; i < rows.size(); i++) {
            PositionRow row = rows.get(i);
            if (row.timeNanos() == rows.get(i - 1).timeNanos()
                    && row.position().distanceTo(rows.get(i - 1).position()) > 0) {
                String time =
                        dated ? Times.iso(row.timeNanos()) : Decimals.plain(GpsTime.seconds(row.timeNanos())) + " s";
                throw new InputException(input.name(), "two rows give different positions at " + time);
            }
        }
    }

    /** Whether the line heads a table of dated positions. */
    public static boolean isHeader(Line line) {
        return RtklibPositions.isHeader(line) || PositionColumns.of(line, false).isPresent();
    }

    /** Whether the times are GPS times, and not counted from the start. */
    public boolean isDated() {
        return dated;
    }

    /** At least one. A row that the file repeats is here twice. */
    public List<PositionRow> rows() {
        return rows;
    }

    private void read(boolean mayBeUndated) {
        int titleLines = 0;
        Line line = input.nextNonBlank();
        for (; line != null && titleLines <= TextInput.MAX_TITLE_LINES; line = input.nextNonBlank()) {
            RtklibPositions.requireEllipsoidal(line);
            if (RtklibPositions.isHeader(line)) {
                RtklibPositions.read(input, line, this::add);
                return;
            }
            Optional<PositionColumns> columns = PositionColumns.of(line, mayBeUndated);
            if (columns.isPresent()) {
                input.unread();
                readCsv(columns.get());
                return;
            }
            // RTKLIB has a comment for each of its input files.
            titleLines += line.charAt(0) == '%' ? 0 : 1;
        }
        throw new InputException(
                input.name(),
                1,
                "expected a header with the columns " + (mayBeUndated ? "time_s" : "gps_week,tow_s")
                        + ",x_m,y_m,z_m (or lat_deg,lon_deg,height_m for the last three), or RTKLIB's .pos"
                        + TextInput.titleLimitNote(line));
    }

    private void readCsv(PositionColumns columns) {
        dated = columns.isDated();
        CsvInput table = new CsvInput(input, columns.names());
        if (columns.hasDoubtfulHeight()) {
            input.warn("the altitude is taken as the height above the ellipsoid, not above sea level");
        }
        int decimalsAbove = 0;
        Line first = table.next();
        first = first != null && columns.givesUnits(table) ? table.next() : first;
        for (Line line = first; line != null; line = table.next()) {
            int decimals = decimalsAtEnd(line);
            if (!line.isTerminated() && (decimals < decimalsAbove || columns.lacksLastCell(table))) {
                input.warn("the last row looks cut short, and is skipped");
            } else if (columns.lacksPosition(table)) {
                input.warn("a row with no position is skipped");
            } else {
                add(columns.row(table, line));
            }
            decimalsAbove = decimals;
        }
    }

    private void add(PositionRow row) {
        if (rows.size() == MAX_ROWS) {
            throw input.error("more than " + MAX_ROWS + " rows");
        }
        rows.add(row);
    }

    /** How many digits follow the point in the number that ends the line; 0 if it has no point. */
    private static int decimalsAtEnd(Line line) {
        int at = line.length() - 1;
        while (at > 0 && Character.isDigit(line.charAt(at))) {
            at--;
        }
        boolean point =
                line.charAt(at) == '.' || line.charAt(at) == ',' && line.text().indexOf(';') >= 0;
        return point ? line.length() - 1 - at : 0;
    }
}
