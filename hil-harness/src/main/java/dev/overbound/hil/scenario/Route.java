package dev.overbound.hil.scenario;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.ground.encode.Approach;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.simulation.GlidePath;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;
import java.util.List;

/**
 * A scenario's runway, and where the aircraft is.
 *
 * @param sbasApproach what selects the approach in an SBAS receiver; nothing for one at rest
 * @param usualSeconds how long the run lasts unless the file says: for an approach, until the threshold
 */
record Route(GlidePath path, Approach approach, List<Event> sbasApproach, Trajectory trajectory, double usualSeconds) {
    private static final String DEFAULT_PLACE = "geo:43.6,1.4,200";
    private static final double REST_SECONDS = 900;

    static Route of(Entries entries, long startNanos) {
        Vector3 place = entries.get(Key.PLACE, DEFAULT_PLACE, Route::runway);
        double course = entries.number(Key.COURSE_DEG, 0, 0, 360);
        double angle = entries.number(Key.GPA_DEG, 3, 1, 10);
        GlidePath path = new GlidePath(place, course, angle);
        Approach approach = Approach.laid(place, course, angle);
        if (entries.choice(Key.TRAJECTORY, "rest", "approach").equals("rest")) {
            double distance = 1000 * entries.number(Key.DISTANCE_KM, 0, 0, 200);
            Trajectory rest = Trajectory.atRest(distance == 0 ? place : path.onPath(distance));
            return new Route(path, approach, List.of(), rest, REST_SECONDS);
        }
        double distance = 1000 * entries.number(Key.DISTANCE_KM, 15, 0.1, 200);
        double speed = entries.number(Key.SPEED_M_S, 70, 1, 300);
        double hold = entries.number(Key.HOLD_S, 400, 0, Scenario.MOST_SECONDS);
        Trajectory flown = path.flown(distance, speed, startNanos + GpsTime.nanos(hold));
        Event selection = Event.Approach.sbas(startNanos, Approach.laidForSbas(place, course, angle));
        return new Route(path, approach, List.of(selection), flown, hold + distance / speed);
    }

    /** What a FAS block can describe. */
    private static Vector3 runway(String where, String text) {
        LocalFrame place = new LocalFrame().moveTo(Values.position(where, text));
        if (place.heightMetres() < -500 || place.heightMetres() > 6000 || Math.abs(place.latitudeDegrees()) > 88) {
            throw new InputException(
                    where, "a runway lies from -500 to 6000 m high, and within 88 degrees of latitude");
        }
        return place.origin();
    }
}
