package dev.overbound.hil.format.truth;

import static dev.overbound.core.time.GpsTime.SECOND;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.truth.internal.PositionRow;
import dev.overbound.hil.format.truth.internal.PositionTable;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;

/**
 * True ECEF positions by time. Between rows it draws a straight line only where that errs by a few centimetres at most,
 * at half a g; elsewhere there is no truth, since a wrong one would be taken for a misleading position.
 */
public final class Truth {
    public static final List<String> COLUMNS = List.of("gps_week", "tow_s", "x_m", "y_m", "z_m");

    private static final long SAME_TIME_NANOS = SECOND / 1000;

    /** A tag this near a row may be of the row's very time, by a clock that is off. Only a solution tells. */
    private static final long MOST_CLOCK_NANOS = SECOND / 10;

    /** A chord errs by half the acceleration times the product of the times to its two ends. */
    private static final double MAX_PRODUCT_SECONDS_SQUARED = 0.0101;

    private final String name;
    private final List<PositionRow> rows;

    private Truth(TextInput input) {
        name = input.name();
        rows = new PositionTable(input, false).rows();
    }

    public static Truth read(Path file, Warnings warnings) {
        try (TextInput input = TextInput.open(file, warnings)) {
            return of(input);
        }
    }

    public static Truth of(TextInput input) {
        return new Truth(input);
    }

    /** A new vector, or null where the truth is not known. */
    public Vector3 at(long timeNanos) {
        Chord chord = chordAt(timeNanos);
        return chord.isClose() ? chord.position() : chord.rowWithin(SAME_TIME_NANOS);
    }

    /**
     * Returns where the antenna was when a solution's ranges were measured, which is at its time tag less its receiver's
     * clock, or null where that is not known. If the truth is known only at the tag, it is carried from there along the
     * line between the rows.
     *
     * @since 0.2.0
     */
    public Vector3 at(Solution solution) {
        double gpsMetres = solution.clockMetres(Constellation.GPS);
        double clockMetres = Double.isNaN(gpsMetres) ? solution.clockMetres(Constellation.GALILEO) : gpsMetres;
        long clockNanos = Double.isNaN(clockMetres) ? 0 : GpsTime.nanos(clockMetres / Wgs84.LIGHT_METRES_PER_SECOND);
        return measuredAt(solution.timeNanos(), clockNanos);
    }

    Vector3 measuredAt(long tagNanos, long clockNanos) {
        Vector3 known = at(tagNanos - clockNanos);
        boolean carried = known == null && Math.abs(clockNanos) <= MOST_CLOCK_NANOS && at(tagNanos) != null;
        return carried ? chordAt(tagNanos - clockNanos).position() : known;
    }

    /** Between the rows on either side of a time, or beyond the first or the last two. */
    private Chord chordAt(long timeNanos) {
        int found = Collections.binarySearch(rows, new PositionRow(timeNanos, 0, 0, 0), PositionTable.BY_TIME);
        int after = Math.min(Math.max(found >= 0 ? found : -found - 1, 1), rows.size() - 1);
        return new Chord(rows.get(Math.max(after - 1, 0)), rows.get(after), timeNanos);
    }

    private record Chord(PositionRow before, PositionRow after, long timeNanos) {
        double sinceSeconds() {
            return GpsTime.seconds(timeNanos - before.timeNanos());
        }

        double untilSeconds() {
            return GpsTime.seconds(after.timeNanos() - timeNanos);
        }

        boolean isClose() {
            return sinceSeconds() > 0
                    && untilSeconds() > 0
                    && sinceSeconds() * untilSeconds() <= MAX_PRODUCT_SECONDS_SQUARED;
        }

        Vector3 position() {
            double spanSeconds = GpsTime.seconds(after.timeNanos() - before.timeNanos());
            return spanSeconds == 0
                    ? before.position()
                    : new Vector3()
                            .addScaled(before.position(), untilSeconds() / spanSeconds)
                            .addScaled(after.position(), sinceSeconds() / spanSeconds);
        }

        /** The nearer row's position, or null if that is further in time. */
        Vector3 rowWithin(long nanos) {
            PositionRow nearest = Math.abs(sinceSeconds()) <= Math.abs(untilSeconds()) ? before : after;
            return Math.abs(nearest.timeNanos() - timeNanos) <= nanos ? nearest.position() : null;
        }
    }

    /**
     * Gives each aircraft epoch the truth at its time tag. At the end it warns of epochs that are near no row, and fails
     * if that is all of them.
     */
    public EventSource attachTo(EventSource upstream, Warnings warnings) {
        return new Stage(upstream) {
            private long epochs;
            private long unknown;

            @Override
            protected void take(Event event) {
                if (event instanceof Event.Aircraft aircraft) {
                    if (epochs == 0 && aircraft.timeNanos() > lastNanos() + MOST_CLOCK_NANOS) {
                        throw noOverlap();
                    }
                    Vector3 truth = at(aircraft.timeNanos());
                    epochs++;
                    unknown +=
                            truth == null && chordAt(aircraft.timeNanos()).rowWithin(MOST_CLOCK_NANOS) == null ? 1 : 0;
                    emit(new Event.Aircraft(aircraft.epoch(), truth));
                } else {
                    emit(event);
                }
            }

            @Override
            protected void finish() {
                if (unknown > 0 && unknown == epochs) {
                    throw noOverlap();
                }
                if (unknown > 0) {
                    warnings.warn(name + ": no truth for " + unknown + " of " + epochs + " epochs");
                }
            }
        };
    }

    public int size() {
        return rows.size();
    }

    public long firstNanos() {
        return rows.get(0).timeNanos();
    }

    public long lastNanos() {
        return rows.get(rows.size() - 1).timeNanos();
    }

    private InputException noOverlap() {
        return new InputException(
                name,
                "no row is at the time of an epoch; its rows run from " + Times.iso(firstNanos()) + " to "
                        + Times.iso(lastNanos()) + ", in GPS time");
    }
}
