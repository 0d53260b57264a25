package dev.overbound.hil.inspect;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.format.observation.Census;
import dev.overbound.hil.format.observation.Observation;
import dev.overbound.hil.format.observation.ObservationEpoch;
import dev.overbound.hil.format.observation.ObservationHeader;
import dev.overbound.hil.format.observation.ObservationReader;
import dev.overbound.hil.format.observation.SignalPlan;
import dev.overbound.hil.format.observation.Tracking;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.output.JsonObject;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What an observation file holds, as the receivers would see it. */
final class ObservationSummary {
    private static final long MILLISECOND = GpsTime.SECOND / 1000;

    /** A receiver's own steps are few, so only a damaged file has more than this. */
    private static final int MAX_DISTINCT_STEPS = 1000;

    private final Span span = new Span();
    private final Census census = new Census();
    private final Set<Satellite> satellites = new HashSet<>();
    private final Map<Constellation, Map<String, long[]>> signals = new EnumMap<>(Constellation.class);
    private final Map<Long, Long> stepsMilliseconds = new TreeMap<>();
    private long previousNanos = GpsTime.NEVER;
    private long epochs;

    static void describe(TextInput input, JsonObject json) {
        ObservationSummary summary = new ObservationSummary();
        try (ObservationReader reader = ObservationReader.of(input, SignalPlan.L1_L5)) {
            for (ObservationEpoch epoch = reader.next(); epoch != null; epoch = reader.next()) {
                summary.add(epoch);
            }
            putHeader(reader.header(), json);
            summary.putContents(json.put("epochs", summary.epochs).put("event_records", reader.events()));
            summary.putLacks(
                    reader.header(),
                    json.put("passed_over", reader.passedOver()).object("lacks"));
        }
    }

    long epochs() {
        return epochs;
    }

    Census census() {
        return census;
    }

    void add(ObservationEpoch epoch) {
        span.add(epoch.timeNanos());
        if (epochs++ > 0 && stepsMilliseconds.size() < MAX_DISTINCT_STEPS) {
            stepsMilliseconds.merge((epoch.timeNanos() - previousNanos + MILLISECOND / 2) / MILLISECOND, 1L, Long::sum);
        }
        previousNanos = epoch.timeNanos();
        census.add(epoch);
        for (Observation observation : epoch.observations()) {
            satellites.add(observation.satellite());
            Constellation constellation = observation.satellite().constellation();
            count(constellation, observation.first());
            count(constellation, observation.second());
        }
    }

    private void count(Constellation constellation, Tracking tracking) {
        if (!tracking.isEmpty()) {
            signals.computeIfAbsent(constellation, any -> new HashMap<>())
                    .computeIfAbsent(tracking.code(), any -> new long[1])[0]++;
        }
    }

    private static void putHeader(ObservationHeader header, JsonObject json) {
        json.put("version", header.version())
                .put("hatanaka", header.compact())
                .put("marker", header.markerName())
                .put("receiver", header.receiverType())
                .put(
                        "antenna_m",
                        header.antenna().map(ObservationSummary::rounded).orElse(null))
                .put("time_system", header.timeSystem());
        JsonObject types = json.object("types");
        header.types().forEach((system, list) -> types.put(system.toString(), String.join(" ", list)));
    }

    static List<Double> rounded(Vector3 metres) {
        return List.of(
                Math.rint(metres.x() * 1e4) / 1e4,
                Math.rint(metres.y() * 1e4) / 1e4,
                Math.rint(metres.z() * 1e4) / 1e4);
    }

    void putContents(JsonObject json) {
        span.putIn(json);
        if (!stepsMilliseconds.isEmpty()) {
            long usual = Collections.max(stepsMilliseconds.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            long gaps = stepsMilliseconds.entrySet().stream()
                    .filter(step -> 2 * step.getKey() > 3 * usual)
                    .mapToLong(Map.Entry::getValue)
                    .sum();
            json.put("interval_s", usual / 1000.0).put("gaps", gaps);
        }
        Map<String, Long> used = new TreeMap<>();
        signals.forEach(
                (system, codes) -> codes.forEach((code, count) -> used.put(system.letter() + " " + code, count[0])));
        json.put(
                        "satellites",
                        satellites.stream().map(Satellite::toString).sorted().collect(Collectors.joining(" ")))
                .put("signals_used", used)
                .put("epochs_for_sbas", census.sbasEpochs())
                .put("epochs_for_gbas", census.gbasEpochs());
    }

    private void putLacks(ObservationHeader header, JsonObject lacks) {
        // The L1 service and GBAS range on the same signal.
        lacks.put("sbas", census.lacksForSbas())
                .put("l1-sbas", census.lacksForGbas())
                .put("gbas", census.lacksForGbas());
        List<String> gps = header.types().getOrDefault('G', header.types().getOrDefault('M', List.of()));
        new Lacks(lacks, "studies")
                .unless(census.hasCarrier(), "carrier phase")
                .all(census.lacksOfL1Carriers().stream().toList())
                .unless(census.hasL5() || gps.stream().anyMatch(type -> type.startsWith("L2")), "a second frequency")
                .unless(header.antenna().isPresent(), "a position in the header");
    }
}
