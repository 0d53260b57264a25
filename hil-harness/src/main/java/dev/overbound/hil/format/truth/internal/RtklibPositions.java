package dev.overbound.hil.format.truth.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.Numbers;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads RTKLIB's {@code .pos} solutions, in any of its forms of time, as ECEF or as latitude and longitude. */
final class RtklibPositions {
    private static final Pattern HEADER =
            Pattern.compile("%\\s*(GPST|UTC|JST)[\\s,;]+(X-ECEF|LATITUDE|E-BASELINE)\\s*\\((.).*");
    private static final Pattern DATE = Pattern.compile("\\d{4}[/-]\\d\\d?[/-]\\d\\d?");
    private static final long JST_AHEAD_NANOS = 9 * 3600 * GpsTime.SECOND;

    /** The qualities that are good to centimetres: ambiguities fixed, and precise point positioning. */
    private static final List<String> PRECISE = List.of("1", "6");

    private final String timeSystem;
    private final boolean geodetic;
    private final boolean sexagesimal;

    private RtklibPositions(Line line) {
        Matcher header = HEADER.matcher(upper(line));
        if (!header.matches() || header.group(2).equals("E-BASELINE")) {
            throw line.error(
                    "this RTKLIB file holds baselines; have it write positions, as X/Y/Z-ECEF or Lat/Lon/Height");
        }
        timeSystem = header.group(1);
        geodetic = header.group(2).equals("LATITUDE");
        sexagesimal = upper(line).contains("(D'");
    }

    static boolean isHeader(Line line) {
        return HEADER.matcher(upper(line)).matches();
    }

    /** The comment above the header names the datum and the kind of height. */
    static void requireEllipsoidal(Line line) {
        String text = upper(line);
        if (text.matches("%.*LAT/LON/HEIGHT=.*") && !text.contains("=WGS84/ELLIPSOIDAL")) {
            throw line.error("these positions are not WGS84/ellipsoidal; have RTKLIB write that, or X/Y/Z-ECEF");
        }
    }

    private static String upper(Line line) {
        return line.text().strip().toUpperCase(Locale.ROOT);
    }

    /** Reads the rows below a header. Files that were joined may each have their own form. */
    static void read(TextInput input, Line header, Consumer<PositionRow> rows) {
        RtklibPositions form = new RtklibPositions(header);
        long rough = 0;
        for (Line line = input.nextNonBlank(); line != null; line = input.nextNonBlank()) {
            String[] cells = line.text().strip().split("\\s*[,;]\\s*|\\s+");
            int needed = form.sexagesimal ? 9 : 5;
            if (isHeader(line)) {
                form = new RtklibPositions(line);
            } else if (upper(line).startsWith("%") || line.startsComment()) {
                requireEllipsoidal(line);
            } else if (!line.isTerminated() && cells.length <= needed) {
                input.warn("the last row looks cut short, and is skipped");
            } else if (cells.length < needed) {
                throw line.error("expected a time and a position, found "
                        + InputException.quote(line.text().strip()));
            } else {
                rows.accept(PositionRow.of(line, form.time(line, cells), form.coordinates(line, cells), form.geodetic));
                rough += cells.length > needed && !PRECISE.contains(cells[needed]) ? 1 : 0;
            }
        }
        if (rough > 0) {
            input.warn(rough + " rows are neither fixed nor PPP solutions (Q is not 1 or 6), and may be metres off");
        }
    }

    private long time(Line line, String[] cells) {
        long given = DATE.matcher(cells[0]).matches()
                ? Times.parse(line.where(), cells[0] + " " + cells[1])
                : PositionRow.gpsTime(line, number(line, cells[0]), number(line, cells[1]));
        long utc = timeSystem.equals("JST") ? given - JST_AHEAD_NANOS : given;
        return timeSystem.equals("GPST") ? given : TimeForm.ofUtc(utc);
    }

    private Vector3 coordinates(Line line, String[] cells) {
        return sexagesimal
                ? new Vector3(degrees(line, cells, 2), degrees(line, cells, 5), number(line, cells[8]))
                : new Vector3(number(line, cells[2]), number(line, cells[3]), number(line, cells[4]));
    }

    /** The sign stands before the whole degrees, even when they are 0. */
    private static double degrees(Line line, String[] cells, int first) {
        double size = Math.abs(number(line, cells[first]))
                + number(line, cells[first + 1]) / 60
                + number(line, cells[first + 2]) / 3600;
        return cells[first].startsWith("-") ? -size : size;
    }

    private static double number(Line line, String cell) {
        return Numbers.ungrouped(line.where(), cell);
    }
}
