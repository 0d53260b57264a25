package dev.overbound.hil.scenario;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.recording.internal.RecordedInputs;
import dev.overbound.hil.recording.internal.RecordingRequest;
import dev.overbound.hil.recording.internal.Role;
import dev.overbound.hil.stream.EventSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The recordings that a scenario names in place of a simulation. */
record RecordedSource(RecordingRequest request, Settings settings, GroundSettings station) implements FlightSource {
    static RecordingRequest requestIn(Entries entries) {
        RecordingRequest request = new RecordingRequest(false);
        for (Role role : Role.values()) {
            for (Entry entry : entries.all(Key.valueOf(role.key().toUpperCase(Locale.ROOT)))) {
                request.add(role, entry.given());
            }
        }
        request.files().forEach(entries::noteFile);
        return request;
    }

    @Override
    public long startNanos() {
        return GpsTime.NEVER;
    }

    @Override
    public double durationSeconds() {
        return Double.NaN;
    }

    @Override
    public Optional<Site> site() {
        return Optional.empty();
    }

    @Override
    public Flight start(List<Fault> faults, Warnings warnings, UnaryOperator<EventSource> tap) {
        RecordedInputs recorded = RecordedInputs.open(request, settings, station, faults, warnings);
        return new Flight(tap.apply(recorded), recorded.injection(), recorded.ground(), recorded.sources(), List.of());
    }
}
