package dev.overbound.hil.format.navigation;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.format.ems.internal.LongTermEntry;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.internal.SatelliteMask;
import dev.overbound.sbas.internal.SatelliteMasks;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.message.Frame;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Finds the satellite and the IODE of each long-term correction of one L1 source, as soon as its mask is known. */
final class L1Issues {
    private final SatelliteMasks masks = new SatelliteMasks(L1Frame.IN_MASK, L1Frame.MOST_SATELLITES);
    private final Map<Place, Integer> unplaced = new LinkedHashMap<>();

    private record Place(int iodp, int fromOne) {}

    /** Takes a frame that has passed its CRC. */
    void take(Event.AnySbasFrame event, BiConsumer<Satellite, Integer> named) {
        if (!Frame.hasLegacyPreamble(event.frame())) {
            return;
        }
        if (L1Frame.TYPE.count(event.frame()) == L1Frame.MASK_TYPE) {
            masks.take(event.frame(), event.timeNanos());
        }
        for (LongTermEntry entry : LongTermEntry.in(event.frame())) {
            unplaced.put(new Place(entry.iodp(), entry.place()), entry.iode());
        }
        unplaced.entrySet().removeIf(issue -> {
            SatelliteMask mask = masks.withIssue(issue.getKey().iodp(), event.timeNanos());
            if (mask != null) {
                named.accept(mask.at(issue.getKey().fromOne() - 1), issue.getValue());
            }
            return mask != null;
        });
    }
}
