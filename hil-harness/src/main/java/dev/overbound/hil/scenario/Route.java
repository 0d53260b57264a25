package dev.overbound.hil.scenario;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.simulation.GlidePath;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.simulation.internal.SampledPath;
import dev.overbound.hil.stream.Event;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A scenario's runways, and where the aircraft is from the start on.
 *
 * @param usualSeconds how long the run lasts unless the file says: for an approach, until the threshold
 * @param mostSeconds how long the trajectory goes on
 */
record Route(
        Kind kind, long startNanos, Runways runways, Trajectory trajectory, double usualSeconds, double mostSeconds) {
    private static final String DEFAULT_PLACE = "geo:43.6,1.4,200";
    private static final String DEFAULT_TIME = "2025-06-02T06:00:00";
    private static final double REST_SECONDS = 900;

    enum Kind {
        REST,
        APPROACH,
        /** By legs, or from a file. Only such a flight has an airframe and an attitude unless the scenario says. */
        FLIGHT
    }

    static Route of(Entries entries, Warnings warnings) {
        Optional<Entry> entry = entries.find(Key.TRAJECTORY);
        String name = entry.map(given -> given.value().toLowerCase(Locale.ROOT))
                .orElseGet(() -> entries.all(Key.LEG).isEmpty() ? "rest" : "legs");
        long startNanos = entries.get(Key.TIME, DEFAULT_TIME, Times::parse);
        if (!List.of("rest", "approach", "legs").contains(name)) {
            return ofFile(entries, entry.orElseThrow(), startNanos, warnings);
        }
        Runways runways = new Runways(entries, place(entries));
        if (name.equals("legs") && entries.all(Key.LEG).isEmpty()) {
            throw entry.orElseThrow().error("needs at least one line 'leg = ...'");
        }
        return switch (name) {
            case "rest" -> atRest(entries, runways, startNanos);
            case "approach" -> approaching(entries, runways, startNanos);
            default -> along(Legs.flown(entries, runways, startNanos), runways, startNanos);
        };
    }

    private static Vector3 place(Entries entries) {
        return entries.get(
                Key.PLACE, DEFAULT_PLACE, (where, text) -> Runway.checked(where, Values.position(where, text)));
    }

    private static Route atRest(Entries entries, Runways runways, long startNanos) {
        double distance = 1000 * entries.number(Key.DISTANCE_KM, 0, 0, 200);
        Runway main = runways.main();
        Trajectory rest =
                Trajectory.atRest(distance == 0 ? main.threshold() : main.path().onPath(distance));
        return new Route(Kind.REST, startNanos, runways, rest, REST_SECONDS, Scenario.MOST_SECONDS);
    }

    private static Route approaching(Entries entries, Runways runways, long startNanos) {
        double distance = 1000 * entries.number(Key.DISTANCE_KM, 15, 0.1, 200);
        double speed = entries.number(Key.SPEED_M_S, 70, 1, 300);
        double hold = entries.number(Key.HOLD_S, 400, 0, Scenario.MOST_SECONDS);
        Trajectory flown = runways.main().path().flown(distance, speed, startNanos + GpsTime.nanos(hold));
        return new Route(Kind.APPROACH, startNanos, runways, flown, hold + distance / speed, Scenario.MOST_SECONDS);
    }

    /** Unless the scenario says, the run starts with the file, and the threshold is where the file ends. */
    private static Route ofFile(Entries entries, Entry entry, long timeNanos, Warnings warnings) {
        TrajectoryFile file = new TrajectoryFile(entries, entry, warnings);
        long startNanos = entries.find(Key.TIME).isPresent() ? timeNanos : file.startNanosOr(timeNanos);
        Vector3 threshold = entries.find(Key.PLACE).isPresent()
                ? place(entries)
                : Runway.checked(entry.where() + ": its last row stands for 'place'", file.lastPosition());
        return along(file.flownFrom(startNanos), new Runways(entries, threshold), startNanos);
    }

    private static Route along(SampledPath path, Runways runways, long startNanos) {
        double seconds = Math.min(Math.max(GpsTime.seconds(path.lastNanos() - startNanos), 1), Scenario.MOST_SECONDS);
        return new Route(
                Kind.FLIGHT, startNanos, runways, path, seconds, path.endsAtRest() ? Scenario.MOST_SECONDS : seconds);
    }

    double durationSeconds(Entries entries) {
        double seconds = entries.number(Key.DURATION_S, usualSeconds, 1, Scenario.MOST_SECONDS);
        if (seconds > mostSeconds) {
            throw entries.find(Key.DURATION_S)
                    .orElseThrow()
                    .error("is longer than the trajectory, which ends in motion after " + Decimals.plain(mostSeconds)
                            + " s");
        }
        return seconds;
    }

    /** The main runway's. */
    GlidePath path() {
        return runways.main().path();
    }

    /** What selects the main approach in an SBAS receiver; nothing for one at rest. */
    List<Event> sbasApproach() {
        return kind == Kind.REST
                ? List.of()
                : List.of(Event.Approach.sbas(startNanos, runways.main().forSbas()));
    }
}
