package dev.overbound.hil.inspect;

import dev.overbound.core.chip.ChipFormat;
import dev.overbound.core.chip.ChipNotice;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.format.observation.Census;
import dev.overbound.hil.format.observation.ObservationEpoch;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.stream.Event;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a chip's log holds, and what the decoder refused in it. */
final class LogSummary {
    private static final String EPHEMERIDES = "GPS ephemerides";

    private final ObservationSummary observations = new ObservationSummary();
    private final Set<Satellite> withEphemeris = new TreeSet<>(Comparator.comparingInt(Satellite::index));
    private final Map<Integer, Long> l1Frames = new TreeMap<>();
    private final Map<Integer, Long> l5Frames = new TreeMap<>();
    private boolean hasIonosphere;

    private LogSummary() {}

    static void describe(TextInput input, JsonObject json, Warnings warnings) {
        LogSummary summary = new LogSummary();
        try (ChipLog log = ChipLog.of(input, warnings).servedFrom(GpsTime.NEVER)) {
            for (Event event = log.next(); event != null; event = log.next()) {
                summary.add(event);
            }
            json.put("format", log.format() == null ? "NMEA 0183" : log.format().title());
            json.put("simulated", log.isSimulated());
            json.put("antenna_m", log.antenna().map(ObservationSummary::rounded).orElse(null));
            summary.putContents(json);
            putCounts(log, json);
            summary.putLacks(log, json.object("lacks"));
        }
    }

    private void add(Event event) {
        if (event instanceof Event.Aircraft aircraft && aircraft.epoch().size() > 0) {
            observations.add(ObservationEpoch.of(aircraft.epoch()));
        } else if (event instanceof Event.Navigation navigation) {
            withEphemeris.add(navigation.ephemeris().satellite);
        } else if (event instanceof Event.AnySbasFrame frame) {
            (frame instanceof Event.L1SbasFrame ? l1Frames : l5Frames).merge(frame.prn(), 1L, Long::sum);
        }
        hasIonosphere |= event instanceof Event.Ionosphere;
    }

    private void putContents(JsonObject json) {
        observations.putContents(json.put("epochs", observations.epochs()));
        json.put("ephemerides", withEphemeris.stream().map(Satellite::toString).collect(Collectors.joining(" ")))
                .put("ionosphere_and_utc", hasIonosphere)
                .put("l1_frames", l1Frames)
                .put("l5_frames", l5Frames);
    }

    private static void putCounts(ChipLog log, JsonObject json) {
        JsonObject messages = json.object("messages");
        for (ChipFormat format : ChipFormat.values()) {
            if (log.decoder().frames(format) > 0) {
                messages.put(format.title(), log.decoder().frames(format));
            }
        }
        JsonObject notices =
                json.put("other_bytes", log.decoder().skippedBytes()).object("notices");
        for (ChipNotice notice : ChipNotice.values()) {
            if (log.decoder().count(notice) > 0) {
                notices.put(notice.label(), log.describe(notice));
            }
        }
    }

    private void putLacks(ChipLog log, JsonObject lacks) {
        if (observations.epochs() == 0) {
            lacks.put("ranges", List.of(log.whyNoEpoch()));
            return;
        }
        Census census = observations.census();
        boolean gps = withEphemeris.stream().anyMatch(satellite -> satellite.constellation() == Constellation.GPS);
        new Lacks(lacks, "sbas")
                .all(census.lacksForSbas())
                .unless(gps, EPHEMERIDES)
                .unless(!l5Frames.isEmpty(), "L5 frames");
        new Lacks(lacks, "l1-sbas")
                .all(census.lacksForGbas())
                .unless(gps, EPHEMERIDES)
                .unless(!l1Frames.isEmpty(), "L1 frames");
        new Lacks(lacks, "gbas").all(census.lacksForGbas()).unless(gps, EPHEMERIDES);
    }
}
