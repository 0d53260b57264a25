package dev.overbound.hil.format.navigation;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.format.rinex.Version;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.stream.Event;
import java.util.OptionalInt;

/** Reads a chip's log in the place of a navigation file. A record was sent when the chip first gave it. */
final class LogRecords {
    private LogRecords() {}

    static void read(TextInput input, RecordsRead contents) {
        contents.version = contents.version == null ? new Version(0, 'N', 'M') : contents.version;
        Ephemeris[] last = new Ephemeris[Satellite.COUNT];
        // What a log's ranges lack does not matter here.
        try (ChipLog log = ChipLog.of(input, message -> {})) {
            for (Event event = log.next(); event != null; event = log.next()) {
                if (event instanceof Event.Navigation navigation) {
                    Ephemeris ephemeris = navigation.ephemeris();
                    if (!repeats(ephemeris, last[ephemeris.satellite.index()])) {
                        boolean gps = ephemeris.satellite.constellation() == Constellation.GPS;
                        Message message = gps ? Message.GPS_LNAV : Message.GALILEO_FNAV;
                        contents.records.add(new NavigationRecord(message, ephemeris, event.timeNanos()));
                    }
                    last[ephemeris.satellite.index()] = ephemeris;
                } else if (event instanceof Event.Ionosphere ionosphere) {
                    contents.klobuchar.put(event.timeNanos(), ionosphere.parameters().klobuchar);
                    contents.leapSeconds = OptionalInt.of(ionosphere.parameters().leapSeconds);
                }
            }
        }
    }

    private static boolean repeats(Ephemeris now, Ephemeris before) {
        return before != null
                && now.orbitTimeNanos == before.orbitTimeNanos
                && now.issueOfData == before.issueOfData
                && now.health == before.health;
    }
}
