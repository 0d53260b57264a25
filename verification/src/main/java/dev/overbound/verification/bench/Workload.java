package dev.overbound.verification.bench;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.util.List;
import java.util.stream.Stream;

/**
 * Simulated input for a measurement, held in memory. {@link StandardWorkload} lists those that are published.
 *
 * @param settings say which receiver takes it
 * @param leadIn brings the receiver to the state of interest
 * @param timed is what is measured, and ends with an epoch
 * @since 0.2.0
 */
public record Workload(Settings settings, List<Event> leadIn, List<Event> timed) {
    /** How many epochs a usual workload times. */
    static final int TIMED_EPOCHS = 400;

    /** Copies the lists. */
    public Workload {
        leadIn = List.copyOf(leadIn);
        timed = List.copyOf(timed);
    }

    /** Returns a new receiver that has had the lead-in. */
    public Target start() {
        Target target = Target.of(settings);
        leadIn.forEach(target::accept);
        return target;
    }

    /** Gives the timed events to a receiver from {@link #start()}, and returns its last solution. */
    public Solution run(Target target) {
        Solution last = null;
        for (int i = 0; i < timed.size(); i++) {
            last = target.accept(timed.get(i));
        }
        return last;
    }

    /** Returns the lead-in and then the timed events. */
    public EventSource events() {
        return EventSource.of(all(Event.class));
    }

    <E extends Event> List<E> all(Class<E> kind) {
        return Stream.concat(leadIn.stream(), timed.stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
