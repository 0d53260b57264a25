package dev.overbound.verification.front;

import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.ReceiverModel;
import dev.overbound.hil.simulation.Simulation;
import dev.overbound.hil.simulation.Trajectory;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import dev.overbound.verification.airfield.Airfield;
import java.util.function.BiConsumer;

/** The way of every run in this study: measurements, the ground emulator, message blocks, the flight code. */
final class StudyChain {
    private StudyChain() {}

    /** Measurements with no noise and no ionosphere, so that whatever error follows is a front's. */
    static EventSource clean(Simulation span, StudyDay day, Airfield airfield, Trajectory trajectory) {
        span.sky(day.sky()).ionosphere(Ionosphere.NONE).aircraft(trajectory, ReceiverModel.PERFECT);
        return airfield.equip(span, ReceiverModel.PERFECT).events();
    }

    /** Shows each of the aircraft's epochs to the observer, with its solution. */
    static void run(
            EventSource measurements,
            Airfield airfield,
            GroundSettings station,
            GbasSettings receiver,
            BiConsumer<Event.Aircraft, GbasSolution> observer) {
        Target target = Target.of(receiver);
        try (EventSource events = new GroundEmulator(measurements, airfield.site(), station)) {
            for (Event event = events.next(); event != null; event = events.next()) {
                if (target.accept(event) instanceof GbasSolution solution && event instanceof Event.Aircraft aircraft) {
                    observer.accept(aircraft, solution);
                }
            }
        }
    }
}
