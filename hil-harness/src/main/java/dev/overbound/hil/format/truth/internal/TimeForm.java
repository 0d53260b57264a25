package dev.overbound.hil.format.truth.internal;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.rinex.LeapSeconds;
import dev.overbound.hil.io.CsvInput;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.Times;
import java.util.List;

/** The ways in which a table gives its times, best first. A heading must name its time scale, or it is not taken. */
enum TimeForm {
    WEEK_AND_SECONDS(
            "(gps_?)?(week|wn)(_?no|_?num|_?number)?",
            "(gps_?)?(tow|sow|(time|seconds?)_?of_?week)(_s|_sec|_seconds)?|gps_?(time|seconds)(_s)?"),
    GPS_DATE("gpst|gps_?(date_?)?time"),
    UTC_DATE("utc(_?(date_?)?time)?|(date_?)?time_utc"),
    /** As in Android's logs. */
    UNIX_MILLISECONDS("(unix|utc)_?time_?(millis|ms)"),
    FROM_START("(t|time|elapsed)(_s|_sec|_seconds)?");

    private static final double MOST_ELAPSED_SECONDS = 1e7;
    private static final double GPS_START_UNIX_MILLISECONDS = 315_964_800e3;
    private static final double MOST_MILLISECONDS = 4e12;

    private final List<String> patterns;

    TimeForm(String... patterns) {
        this.patterns = List.of(patterns);
    }

    /** A pattern for each of its headings. */
    List<String> patterns() {
        return patterns;
    }

    /** The time of a table's current row, whose first columns are those of this form. */
    long nanos(CsvInput table, Line line) {
        return switch (this) {
            case WEEK_AND_SECONDS -> PositionRow.gpsTime(line, table.number(0), table.number(1));
            case GPS_DATE -> Times.parse(line.where(), table.cell(0));
            case UTC_DATE -> ofUtc(ofUtcDate(line, table.cell(0)));
            case UNIX_MILLISECONDS -> ofUtc(ofUnix(table, line));
            case FROM_START -> elapsed(table, line);
        };
    }

    static long ofUtc(long utcNanos) {
        return utcNanos + LeapSeconds.at(utcNanos, 0) * GpsTime.SECOND;
    }

    private static long ofUtcDate(Line line, String cell) {
        try {
            return Times.parse(line.where(), cell.replaceFirst("(?i)\\s*(Z|UTC|\\+00:?00)$", ""));
        } catch (InputException e) {
            throw line.error("expected a UTC time such as 2021-03-19T12:00:00Z, found " + InputException.quote(cell));
        }
    }

    private static long ofUnix(CsvInput table, Line line) {
        double milliseconds = table.number(0) - GPS_START_UNIX_MILLISECONDS;
        if (!(milliseconds >= 0 && milliseconds <= MOST_MILLISECONDS)) {
            throw line.error("expected milliseconds since 1970, found " + InputException.quote(table.cell(0)));
        }
        return Math.round(milliseconds * 1000) * 1000;
    }

    private static long elapsed(CsvInput table, Line line) {
        if (!(Math.abs(table.number(0)) <= MOST_ELAPSED_SECONDS)) {
            throw line.error("expected seconds from the start, found " + InputException.quote(table.cell(0)));
        }
        return GpsTime.nanos(table.number(0));
    }
}
