package dev.overbound.hil.scenario;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Turns a scenario's {@code select} lines into the crew's choices of approach.
 *
 * @param hasStation whether an approach is tuned by its GBAS channel, unless the line says {@code by=sbas}
 */
record Selections(Route route, ServiceProfile service, boolean hasStation) {
    /** The events in order of time. Until the first line's time, no approach is selected. */
    List<Event> of(List<Entry> lines, double durationSeconds, Warnings warnings) {
        List<Event> events = new ArrayList<>(List.of(none(route.startNanos())));
        for (Entry line : lines) {
            Phrase phrase = new Phrase(line).allowing("at", "by");
            double seconds = phrase.number("at", 0, 0, Scenario.MOST_SECONDS);
            Event event = chosen(phrase, line.where(), route.startNanos() + GpsTime.nanos(seconds));
            if (seconds < durationSeconds) {
                events.add(event);
            } else {
                warnings.warn(line.where() + " comes after the end of the run");
            }
        }
        events.sort(Comparator.comparingLong(Event::timeNanos));
        return events;
    }

    private Event chosen(Phrase phrase, String where, long timeNanos) {
        if (phrase.word().equals(Runways.NONE)) {
            return none(timeNanos);
        }
        Runway runway = route.runways().named(where, phrase.word());
        List<String> ways = new ArrayList<>(hasStation ? List.of("gbas") : List.of());
        if (service.takesFrames()) {
            ways.add("sbas");
        }
        return Values.choice(phrase.where("by"), phrase.text("by", ways.get(0)), ways)
                        .equals("gbas")
                ? Event.Approach.gbas(timeNanos, runway.channel())
                : Event.Approach.sbas(timeNanos, runway.forSbas());
    }

    private Event none(long timeNanos) {
        return service.takesFrames()
                ? Event.Approach.none(timeNanos)
                : Event.Approach.gbas(timeNanos, Runway.IDLE_CHANNEL);
    }
}
