package dev.overbound.verification.bench;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A short flight on 40 channels, and the faults that make its last epoch costly.
 *
 * @param settings say which receiver flies it
 * @param before what the receiver hears before its first epoch
 * @param flight the rest, with no fault
 * @param faults as a scenario's lines have them
 * @since 0.2.0
 */
public record WorstCase(Settings settings, List<Event> before, List<Event> flight, List<String> faults) {
    /** The time from the first epoch to the last. */
    public static final int SECONDS = 20;

    /** Copies the lists. */
    public WorstCase {
        before = List.copyOf(before);
        flight = List.copyOf(flight);
        faults = List.copyOf(faults);
    }

    /** The receiver hears all the frames of a longer flight, but has only its last epochs and blocks. */
    static WorstCase atTheEndOf(List<Event> events, Settings settings, List<String> faults) {
        long startNanos = events.get(events.size() - 1).timeNanos() - SECONDS * GpsTime.SECOND;
        return new WorstCase(
                settings.with(CommonSettings.SETTLING_SECONDS, 0).with(CommonSettings.CHANNELS, 40),
                events.stream()
                        .filter(event -> event.timeNanos() < startNanos)
                        .filter(event -> !(event instanceof Event.Aircraft || event instanceof Event.VdbBlock))
                        .toList(),
                events.stream().filter(event -> event.timeNanos() >= startNanos).toList(),
                faults);
    }

    WorstCase withFaults(String lines) {
        return new WorstCase(settings, before, flight, lines.lines().toList());
    }

    /** Returns the flight with these faults in place of its own. */
    public List<Event> flightWith(List<String> lines) {
        Injection injection = new Injection(
                lines.stream().map(line -> Fault.parse("a workload", line)).toList(), List.of(), warning -> {});
        EventSource source = injection.onBroadcasts(injection.onMeasurements(
                EventSource.of(flight.stream().map(WorstCase::copy).toList())));
        List<Event> events = new ArrayList<>();
        for (Event event = source.next(); event != null; event = source.next()) {
            events.add(event);
        }
        return events;
    }

    /** Only the last epoch is timed. */
    Workload workload() {
        List<Event> all =
                Stream.concat(before.stream(), flightWith(faults).stream()).toList();
        return new Workload(settings, all.subList(0, all.size() - 1), all.subList(all.size() - 1, all.size()));
    }

    /** A fault changes an epoch in place. */
    private static Event copy(Event event) {
        if (!(event instanceof Event.Aircraft aircraft)) {
            return event;
        }
        Epoch epoch = new Epoch().start(event.timeNanos());
        for (int i = 0; i < aircraft.epoch().size(); i++) {
            Measurement from = aircraft.epoch().get(i);
            Measurement to = epoch.add(from.satellite());
            to.l1().set(from.l1());
            to.l5().set(from.l5());
        }
        return new Event.Aircraft(epoch, aircraft.truth());
    }
}
