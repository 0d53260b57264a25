package dev.overbound.hil.report;

import dev.overbound.core.status.Status;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The statuses of some rows over a run of any length. Epochs share a slot as the run grows, and a slot shows the status
 * that is rarest in the whole run, so that one bad epoch in a day can still be seen.
 */
final class StatusHistory {
    private static final int SLOTS = 1024;

    /** For each status, the slots of each row in which it was seen. */
    private final Map<Status, BitSet[]> sightings = new HashMap<>();

    private final int rowCount;
    private final double[] firstSeconds = new double[SLOTS];
    private final double[] lastSeconds = new double[SLOTS];

    private final StatusCounts tally = new StatusCounts();

    private int slots;
    private long epochsPerSlot = 1;
    private long epochsInLast = 1;
    private double intervalSeconds = Double.NaN;

    StatusHistory(int rows) {
        rowCount = rows;
    }

    void startEpoch(double seconds) {
        if (slots > 0 && seconds > lastSeconds[slots - 1] && !(seconds - lastSeconds[slots - 1] > intervalSeconds)) {
            intervalSeconds = seconds - lastSeconds[slots - 1];
        }
        if (epochsInLast == epochsPerSlot) {
            if (slots == SLOTS) {
                mergeNeighbours();
            }
            firstSeconds[slots++] = seconds;
            epochsInLast = 0;
        }
        lastSeconds[slots - 1] = seconds;
        epochsInLast++;
    }

    void set(int row, Status status) {
        BitSet[] rows = sightings.get(status);
        if (rows == null) {
            rows = new BitSet[rowCount];
            Arrays.setAll(rows, any -> new BitSet());
            sightings.put(status, rows);
        }
        rows[row].set(slots - 1);
        tally.add(status);
    }

    StatusCounts tally() {
        return tally;
    }

    /** Rows that never had a status are left out. Statuses with no colour of their own take the spare ones in turn. */
    Timeline timeline(String title, Axis axis, List<String> rowNames, Map<String, Colour> colours) {
        List<String> shown = new ArrayList<>();
        List<Status[]> rows = new ArrayList<>();
        List<Status> statuses = tally.commonestFirst();
        for (int row = 0; row < rowCount; row++) {
            Status[] rarest = rarestIn(row, statuses);
            if (Arrays.stream(rarest).anyMatch(Objects::nonNull)) {
                shown.add(rowNames.get(row));
                rows.add(rarest);
            }
        }
        Timeline timeline = new Timeline(title, axis, shown);
        Map<String, Colour> palette = palette(statuses, colours);
        for (Status status : statuses) {
            for (int row = 0; row < rows.size(); row++) {
                addSpans(timeline, row, rows.get(row), status, palette.get(status.label()));
            }
        }
        return timeline;
    }

    private static Map<String, Colour> palette(List<Status> statuses, Map<String, Colour> fixed) {
        List<Colour> spare = new ArrayList<>(List.of(Colour.values()));
        for (Status status : statuses) {
            spare.remove(fixed.get(status.label()));
        }
        Map<String, Colour> palette = new HashMap<>(fixed);
        for (Status status : statuses) {
            palette.putIfAbsent(status.label(), spare.get((palette.size() - fixed.size()) % spare.size()));
        }
        return palette;
    }

    private Status[] rarestIn(int row, List<Status> commonestFirst) {
        Status[] rarest = new Status[slots];
        for (Status status : commonestFirst) {
            sightings.get(status)[row].stream().forEach(slot -> rarest[slot] = status);
        }
        return rarest;
    }

    private void addSpans(Timeline timeline, int row, Status[] bySlot, Status status, Colour colour) {
        double interval = Double.isNaN(intervalSeconds) ? 1 : intervalSeconds;
        int start = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (bySlot[slot] != status) {
                start = slot + 1;
            } else if (slot + 1 == slots
                    || bySlot[slot + 1] != status
                    || firstSeconds[slot + 1] - lastSeconds[slot] > 2.5 * interval) {
                timeline.span(row, status.label(), colour, firstSeconds[start], lastSeconds[slot] + interval);
                start = slot + 1;
            }
        }
    }

    private void mergeNeighbours() {
        slots /= 2;
        for (int slot = 0; slot < slots; slot++) {
            firstSeconds[slot] = firstSeconds[2 * slot];
            lastSeconds[slot] = lastSeconds[2 * slot + 1];
        }
        for (BitSet[] rows : sightings.values()) {
            for (BitSet row : rows) {
                for (int slot = 0; slot < slots; slot++) {
                    row.set(slot, row.get(2 * slot) || row.get(2 * slot + 1));
                }
                row.clear(slots, SLOTS);
            }
        }
        epochsPerSlot *= 2;
    }
}
