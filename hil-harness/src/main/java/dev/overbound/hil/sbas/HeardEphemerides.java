package dev.overbound.hil.sbas;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.stream.Event;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The ephemerides that an emulated SBAS has seen go by. */
final class HeardEphemerides {
    /** The receiver holds as many. */
    private static final int ISSUES = 3;

    private final Map<Satellite, Deque<Ephemeris>> newestFirst = new HashMap<>();

    void learn(Event event) {
        if (event instanceof Event.Navigation navigation) {
            Deque<Ephemeris> issues =
                    newestFirst.computeIfAbsent(navigation.ephemeris().satellite, satellite -> new ArrayDeque<>());
            issues.addFirst(navigation.ephemeris());
            if (issues.size() > ISSUES) {
                issues.removeLast();
            }
        }
    }

    /** Returns the newest issue that is valid at this time, unless it is unhealthy. */
    Optional<Ephemeris> toCorrect(Satellite satellite, long timeNanos) {
        return Optional.ofNullable(newestFirst.get(satellite)).stream()
                .flatMap(Deque::stream)
                .filter(ephemeris -> ephemeris.isValidAt(timeNanos))
                .findFirst()
                .filter(ephemeris -> ephemeris.health == 0);
    }
}
