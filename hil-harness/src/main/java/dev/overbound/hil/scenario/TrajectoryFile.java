package dev.overbound.hil.scenario;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.truth.internal.PositionRow;
import dev.overbound.hil.format.truth.internal.PositionTable;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.simulation.internal.SampledPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A scenario's trajectory as a table of positions, whose times are GPS times or seconds from the start. */
final class TrajectoryFile {
    /** Faster than any aircraft that lands by these services, and so the sign of a wrong row. */
    private static final double MOST_METRES_PER_SECOND = 700;

    private final Entry entry;
    private final PositionTable table;

    TrajectoryFile(Entries entries, Entry entry, Warnings warnings) {
        this.entry = entry;
        Path file = entry.file();
        if (!Files.isRegularFile(file)) {
            throw entry.error("must be one of rest, approach, legs, or a file; there is no file "
                    + InputException.quote(file.toString()));
        }
        try (TextInput input = TextInput.open(entries.noteFile(file), warnings)) {
            table = new PositionTable(input, true);
        }
    }

    /** The first row's time, if the rows are dated. */
    long startNanosOr(long usualNanos) {
        return table.isDated() ? table.rows().get(0).timeNanos() : usualNanos;
    }

    Vector3 lastPosition() {
        return table.rows().get(table.rows().size() - 1).position();
    }

    SampledPath flownFrom(long startNanos) {
        List<PositionRow> rows = table.rows();
        long shiftNanos = table.isDated() ? 0 : startNanos - rows.get(0).timeNanos();
        SampledPath path = new SampledPath();
        PositionRow before = rows.get(0);
        for (PositionRow row : rows) {
            double seconds = GpsTime.seconds(row.timeNanos() - before.timeNanos());
            if (row.position().distanceTo(before.position()) > MOST_METRES_PER_SECOND * seconds) {
                throw entry.error("moves faster than " + Decimals.plain(MOST_METRES_PER_SECOND) + " m/s at "
                        + Decimals.plain(
                                GpsTime.seconds(row.timeNanos() - rows.get(0).timeNanos()))
                        + " s after its first row");
            }
            path.add(row.timeNanos() + shiftNanos, row.position());
            before = row;
        }
        if (startNanos < rows.get(0).timeNanos() + shiftNanos || startNanos > path.lastNanos()) {
            throw entry.error("runs from " + Times.iso(rows.get(0).timeNanos()) + " to " + Times.iso(path.lastNanos())
                    + "; set 'time' within that, or leave it out");
        }
        return path;
    }
}
