package dev.overbound.hil.link;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.link.codec.Outputs;
import dev.overbound.hil.link.codec.SatelliteCode;
import dev.overbound.hil.link.internal.FieldSelection;
import dev.overbound.hil.output.Decimals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** Compares a device's solutions with the local receiver's, bit for bit, and names the first difference. */
// [impl->req~link.comparison~1]
final class Comparison {
    private final Queue<Outputs> awaited = new ArrayDeque<>();
    private final Queue<Outputs> spare = new ArrayDeque<>();
    private final FieldSelection selection;
    private final Columns head;
    private final Columns detail;
    private long compared;
    private long mismatches;
    private Mismatch first;

    private record Difference(String field, String device, String local) {}

    /** Epochs count from 1. */
    private record Mismatch(long epoch, long timeNanos, Difference difference) {}

    /** The blank solution has the local receiver's fields. */
    Comparison(Solution blank, FieldSelection selection) {
        this.selection = selection;
        head = new Columns("time_ns", selection.sent().solution());
        detail = new Columns("sat", selection.sent().satellite());
        blank.writeTo(head);
        blank.satellite(0).writeTo(detail);
    }

    void expect(Solution local) {
        awaited.add(Bench.take(local, spare.isEmpty() ? new Outputs(selection) : spare.remove()));
    }

    /** Takes the device's solution for the oldest epoch that awaits one. */
    void check(Outputs device) {
        Outputs local = awaited.remove();
        Difference difference = firstDifference(device, local);
        compared++;
        if (difference != null && mismatches++ == 0) {
            first = new Mismatch(compared, local.word(0), difference);
        }
        spare.add(local);
    }

    long mismatches() {
        return mismatches;
    }

    private Difference firstDifference(Outputs device, Outputs local) {
        if (device.headSize() != local.headSize()) {
            return new Difference("number of fields", "" + device.headSize(), "" + local.headSize());
        }
        for (int i = 0; i < Math.min(device.size(), local.size()); i++) {
            if (device.word(i) != local.word(i)) {
                return differenceAt(i, device, local);
            }
        }
        if (device.isDetailed() && device.size() != local.size()) {
            return new Difference("number of satellites' fields", "" + device.size(), "" + local.size());
        }
        if (device.checksum() != local.checksum()) {
            return new Difference(
                    "checksum of the satellites' fields",
                    Long.toHexString(device.checksum()),
                    Long.toHexString(local.checksum()));
        }
        if (device.laterChecksum() != local.laterChecksum()) {
            return new Difference(
                    "checksum of the satellites' later fields",
                    Long.toHexString(device.laterChecksum()),
                    Long.toHexString(local.laterChecksum()));
        }
        return null;
    }

    private Difference differenceAt(int index, Outputs device, Outputs local) {
        if (index < local.headSize()) {
            return head.difference("", index, device.word(index), local.word(index));
        }
        int column = (index - local.headSize()) % detail.names.size();
        String satellite = SatelliteCode.satellite((int) local.word(index - column)) + " ";
        return detail.difference(satellite, column, device.word(index), local.word(index));
    }

    void report(BenchResult result) {
        result.put("mismatches", mismatches);
        if (first == null) {
            return;
        }
        Difference difference = first.difference;
        int week = GpsTime.week(first.timeNanos);
        double seconds = GpsTime.secondsOfWeek(first.timeNanos);
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("epoch", first.epoch);
        members.put("gps_week", week);
        members.put("tow_s", seconds);
        members.put("field", difference.field);
        members.put("device", difference.device);
        members.put("local", difference.local);
        result.put("first_mismatch", members);
        result.say(
                "First difference",
                "epoch " + first.epoch + " (week " + week + ", " + Decimals.plain(seconds) + " s), " + difference.field
                        + ": device " + difference.device + ", local " + difference.local);
    }

    /** The names of a row of words, and which of them are doubles. */
    private static final class Columns implements FieldSink {
        private final List<String> names = new ArrayList<>();
        private final Set<String> doubles = new HashSet<>();

        Columns(String firstName, List<String> fields) {
            names.add(firstName);
            names.addAll(fields);
        }

        @Override
        public void number(Field field, double value) {
            doubles.add(field.name());
        }

        @Override
        public void whole(Field field, int value) {}

        @Override
        public void status(Field field, Status value) {}

        Difference difference(String prefix, int column, long device, long local) {
            return new Difference(prefix + names.get(column), text(column, device), text(column, local));
        }

        /** A double comes with its bits, since two NaNs print alike. */
        private String text(int column, long word) {
            return doubles.contains(names.get(column))
                    ? Double.longBitsToDouble(word) + " (0x" + Long.toHexString(word) + ")"
                    : Long.toString(word);
        }
    }
}
