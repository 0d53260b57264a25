package dev.overbound.hil.fault;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.stream.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Wrong orbit or clock data under a right issue of data. What is held is sent again as the fault starts and ends. */
final class BadEphemeris implements Effect {
    static final Parameter<Double> ALONG =
            Parameter.number("along", "M", -1e7, 1e7).orElse(0.0);
    static final Parameter<Double> CLOCK =
            Parameter.number("clock", "M", -1e5, 1e5).orElse(0.0);
    static final Parameter<String> SEEN_BY = Parameter.choice("on", "aircraft", "both");

    private final ActiveFault active;
    private final double alongMetres;
    private final double clockMetres;
    private final List<Ephemeris> held = new ArrayList<>();
    private boolean inForce;

    BadEphemeris(ActiveFault active) {
        this.active = active;
        alongMetres = active.get(ALONG);
        clockMetres = active.get(CLOCK);
        if (alongMetres == 0 && clockMetres == 0) {
            throw active.fault().error("needs along=M or clock=M");
        }
    }

    /** Past the emulators, only the aircraft gets it. */
    @Override
    public boolean actsOnBroadcasts() {
        return active.get(SEEN_BY).equals("aircraft");
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        long now = event.timeNanos();
        // Tags of different receivers need not be in order, so the fault ends only once it has run its time.
        boolean due = inForce ? active.ageSeconds(now) < active.durationSeconds() : active.isInForce(event);
        if (due != inForce) {
            inForce = due;
            held.forEach(ephemeris -> onward.accept(sent(now, ephemeris)));
        }
        if (event instanceof Event.Navigation navigation
                && active.satellites().contains(navigation.ephemeris().satellite)) {
            held.removeIf(old -> old.orbitTimeNanos < now && !old.isValidAt(now));
            held.add(navigation.ephemeris());
            onward.accept(sent(now, navigation.ephemeris()));
        } else {
            onward.accept(event);
        }
    }

    private Event sent(long timeNanos, Ephemeris ephemeris) {
        if (!inForce) {
            return new Event.Navigation(timeNanos, ephemeris);
        }
        Ephemeris bad = new Ephemeris().set(ephemeris);
        double anomaly = bad.meanAnomalyRadians + alongMetres / (bad.rootSemiMajorAxis * bad.rootSemiMajorAxis);
        bad.meanAnomalyRadians = Math.IEEEremainder(anomaly, 2 * Math.PI);
        bad.clockBiasSeconds += clockMetres / Wgs84.LIGHT_METRES_PER_SECOND;
        Event event = new Event.Navigation(timeNanos, bad);
        active.hit(event);
        return event;
    }
}
