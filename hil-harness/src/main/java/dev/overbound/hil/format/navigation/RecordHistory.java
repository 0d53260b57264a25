package dev.overbound.hil.format.navigation;

import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One satellite's records of one message, in the order in which they went on the air. */
final class RecordHistory {
    /** No record is valid further than this from when it was sent. */
    private static final long REACH_NANOS = 8 * 3600 * GpsTime.SECOND;

    private static final Comparator<NavigationRecord> BY_SENDING = Comparator.comparingLong(NavigationRecord::sentNanos)
            .thenComparingLong(record -> record.ephemeris().orbitTimeNanos)
            .thenComparingInt(record -> record.ephemeris().health);

    private final List<NavigationRecord> records = new ArrayList<>();

    /** Merged files repeat an issue. The first copy is kept, and any that changes its health. */
    RecordHistory(List<NavigationRecord> unordered) {
        List<NavigationRecord> ordered = new ArrayList<>(unordered);
        ordered.sort(BY_SENDING);
        for (NavigationRecord record : ordered) {
            if (!repeats(record)) {
                records.add(record);
            }
        }
    }

    private boolean repeats(NavigationRecord record) {
        Ephemeris now = record.ephemeris();
        for (int i = records.size() - 1; i >= firstFrom(record.sentNanos() - REACH_NANOS); i--) {
            Ephemeris before = records.get(i).ephemeris();
            if (before.orbitTimeNanos == now.orbitTimeNanos && before.issueOfData == now.issueOfData) {
                return before.health == now.health;
            }
        }
        return false;
    }

    /** Of the records that are valid, the last to have been sent; or the first to be sent, if none has been yet. */
    NavigationRecord onAir(long timeNanos) {
        return find(timeNanos, true, 0);
    }

    /** As {@link #onAir}, among those that a correction with this issue is for. */
    NavigationRecord withIssue(int issue, long timeNanos) {
        return find(timeNanos, false, issue);
    }

    private NavigationRecord find(long timeNanos, boolean anyIssue, int issue) {
        int unsent = firstFrom(timeNanos + 1);
        for (int i = unsent - 1; i >= 0 && records.get(i).sentNanos() >= timeNanos - REACH_NANOS; i--) {
            if (serves(records.get(i).ephemeris(), timeNanos, anyIssue, issue)) {
                return records.get(i);
            }
        }
        for (int i = unsent; i < records.size() && records.get(i).sentNanos() <= timeNanos + REACH_NANOS; i++) {
            if (serves(records.get(i).ephemeris(), timeNanos, anyIssue, issue)) {
                return records.get(i);
            }
        }
        return null;
    }

    private static boolean serves(Ephemeris ephemeris, long timeNanos, boolean anyIssue, int issue) {
        return ephemeris.isValidAt(timeNanos) && (anyIssue || ephemeris.hasIssue(issue));
    }

    /** The index of the first record that was sent at or after the time. */
    private int firstFrom(long timeNanos) {
        int low = 0;
        int high = records.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (records.get(middle).sentNanos() < timeNanos) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    List<NavigationRecord> records() {
        return records;
    }
}
