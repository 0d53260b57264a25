package dev.overbound.hil.format.truth;

import static dev.overbound.core.time.GpsTime.SECOND;

import dev.overbound.core.math.Vector3;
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
        int found = Collections.binarySearch(rows, new PositionRow(timeNanos, 0, 0, 0), PositionTable.BY_TIME);
        int next = found >= 0 ? found : -found - 1;
        PositionRow before = rows.get(found >= 0 ? found : Math.max(next - 1, 0));
        PositionRow after = rows.get(Math.min(next, rows.size() - 1));
        double since = GpsTime.seconds(timeNanos - before.timeNanos());
        double until = GpsTime.seconds(after.timeNanos() - timeNanos);
        if (since > 0 && until > 0 && since * until <= MAX_PRODUCT_SECONDS_SQUARED) {
            return new Vector3()
                    .addScaled(before.position(), until / (since + until))
                    .addScaled(after.position(), since / (since + until));
        }
        PositionRow nearest = Math.abs(since) <= Math.abs(until) ? before : after;
        return Math.abs(nearest.timeNanos() - timeNanos) <= SAME_TIME_NANOS ? nearest.position() : null;
    }

    /** Gives each aircraft epoch its truth. At the end it warns of epochs with none, and fails if that is all of them. */
    public EventSource attachTo(EventSource upstream, Warnings warnings) {
        return new Stage(upstream) {
            private long epochs;
            private long unknown;

            @Override
            protected void take(Event event) {
                if (event instanceof Event.Aircraft aircraft) {
                    if (epochs == 0 && aircraft.timeNanos() > lastNanos() + SAME_TIME_NANOS) {
                        throw noOverlap();
                    }
                    Vector3 truth = at(aircraft.timeNanos());
                    epochs++;
                    unknown += truth == null ? 1 : 0;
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
