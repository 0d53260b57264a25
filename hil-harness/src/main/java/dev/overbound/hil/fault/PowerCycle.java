package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.stream.Event;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The aircraft's receiver loses its power, and hears nothing until that is back. Then every lock is new, the chip gives
 * the navigation data that it has kept, and the crew selects the same approach.
 */
final class PowerCycle implements Effect {
    static final Parameter<String> START = Parameter.choice("start", "warm", "cold");

    /** Corrections may name an issue before the latest. */
    private static final int ISSUES_KEPT = 3;

    private final ActiveFault active;
    private final double offSeconds;
    private final Map<Satellite, Deque<Ephemeris>> ephemerides = new LinkedHashMap<>();
    private final MissedLocks missed = new MissedLocks();
    private Event.Approach approach;
    private boolean back;
    private boolean tracking;

    PowerCycle(ActiveFault active) {
        this.active = active;
        offSeconds = Double.isInfinite(active.durationSeconds()) ? 0 : active.durationSeconds();
    }

    @Override
    public boolean actsOnBroadcasts() {
        return true;
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        double ageSeconds = active.ageSeconds(event.timeNanos());
        if (!back && ageSeconds >= 0) {
            active.hit(event);
            back = ageSeconds >= offSeconds;
            if (back) {
                powerOn(event.timeNanos(), onward);
            }
        }
        if (!back) {
            keep(event);
        } else if (!tracking && event instanceof Event.Aircraft aircraft) {
            tracking = true;
            missed.note(aircraft.epoch(), true);
            missed.flagIn(aircraft.epoch());
        }
        if (back || ageSeconds < 0) {
            onward.accept(event);
        }
    }

    private void keep(Event event) {
        if (event instanceof Event.Navigation navigation) {
            Deque<Ephemeris> issues =
                    ephemerides.computeIfAbsent(navigation.ephemeris().satellite, any -> new ArrayDeque<>());
            if (issues.size() == ISSUES_KEPT) {
                issues.removeFirst();
            }
            issues.addLast(navigation.ephemeris());
        } else if (event instanceof Event.Approach selected) {
            approach = selected;
        }
    }

    private void powerOn(long timeNanos, Consumer<Event> onward) {
        onward.accept(new Event.PowerCycle(timeNanos, active.get(START).equals("warm")));
        for (Deque<Ephemeris> issues : ephemerides.values()) {
            issues.forEach(ephemeris -> onward.accept(new Event.Navigation(timeNanos, ephemeris)));
        }
        if (approach != null) {
            onward.accept(new Event.Approach(timeNanos, approach.fasBlock(), approach.channel()));
        }
    }
}
