package dev.overbound.hil.scenario;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.stream.Event;
import java.util.ArrayList;
import java.util.List;

/**
 * One epoch of a flight at the default place, with the attitude that was sent for it.
 *
 * @param local metres east, north and up from the threshold
 * @param heightMetres above the threshold, over the curved Earth
 */
record Sample(Epoch epoch, Event.Attitude attitude, Vector3 local, double heightMetres) {
    /** The lines are those of a scenario with no version, with a slash for each line end. */
    static Scenario scenario(String lines, List<String> warnings) {
        return Scenario.parse("s", "version = 1\n" + lines.replace(" / ", "\n"), warnings::add);
    }

    static List<Sample> flown(String lines, List<String> warnings) {
        LocalFrame threshold = new LocalFrame().moveTo(Events.place());
        List<Sample> samples = new ArrayList<>();
        Event.Attitude attitude = null;
        for (Event event : Events.all(
                Event.class,
                scenario("service = autonomous / " + lines, warnings)
                        .start(List.of(), warnings::add)
                        .events())) {
            if (event instanceof Event.Attitude sent) {
                attitude = sent;
            } else if (event instanceof Event.Aircraft aircraft) {
                Vector3 local =
                        threshold.toLocal(new Vector3().set(aircraft.truth()).subtract(threshold.origin()));
                double height = new LocalFrame().moveTo(aircraft.truth()).heightMetres() - threshold.heightMetres();
                samples.add(new Sample(aircraft.epoch(), attitude, local, height));
                attitude = null;
            }
        }
        return samples;
    }
}
