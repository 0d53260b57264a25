package dev.overbound.hil.format.navigation;

import dev.overbound.core.orbit.Ephemeris;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The health of one Galileo satellite's E1 over time. E1 is ranged on, but only I/NAV says whether it is sound. */
// [impl->req~core.e1-health~1]
final class E1Health {
    /** E1's bits in a RINEX health word. */
    static final int BITS = 0b111;

    private final NavigableMap<Long, Integer> wordFrom = new TreeMap<>();
    private final RecordHistory inav;

    /** Takes the satellite's I/NAV records that say anything of E1. A warning stands until one of them ends it. */
    E1Health(List<NavigationRecord> records) {
        inav = new RecordHistory(records);
        records.forEach(record -> wordFrom.merge(record.sentNanos(), word(record), (one, other) -> one | other));
    }

    /** The F/NAV records with E1's health added, and the one on the air once more whenever that health changes. */
    RecordHistory addTo(RecordHistory fnav) {
        List<NavigationRecord> records = new ArrayList<>();
        fnav.records().forEach(record -> records.add(withHealthAt(record.sentNanos(), record)));
        for (long timeNanos : wordFrom.keySet()) {
            NavigationRecord onAir = fnav.onAir(timeNanos);
            if (onAir != null && onAir.sentNanos() < timeNanos) {
                records.add(withHealthAt(timeNanos, onAir));
            }
        }
        // A history drops the copies that change nothing.
        return new RecordHistory(records);
    }

    private NavigationRecord withHealthAt(long timeNanos, NavigationRecord record) {
        Ephemeris ephemeris = new Ephemeris().set(record.ephemeris());
        ephemeris.health |= wordAt(timeNanos);
        return new NavigationRecord(record.message(), ephemeris, timeNanos);
    }

    /** Before the first record was heard it counts already, as long as it is valid. */
    private int wordAt(long timeNanos) {
        Map.Entry<Long, Integer> last = wordFrom.floorEntry(timeNanos);
        return last != null ? last.getValue() : word(inav.onAir(timeNanos));
    }

    private static int word(NavigationRecord record) {
        return record == null ? 0 : record.ephemeris().health & BITS;
    }
}
