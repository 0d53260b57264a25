package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.hil.stream.Event;
import java.util.function.Consumer;

/** Epochs that never reach the aircraft's receiver, or reach it empty. The broadcasts go on. */
final class LostEpochs implements Effect {
    static final Parameter<String> EMPTY = Parameter.choice("empty", "no", "yes");

    private final ActiveFault active;
    private final boolean empty;
    private final boolean flagged;
    private final MissedLocks missed = new MissedLocks();

    LostEpochs(ActiveFault active) {
        this.active = active;
        empty = active.get(EMPTY).equals("yes");
        flagged = active.get(Parameter.FLAGGED).equals("yes");
    }

    @Override
    public boolean actsOnBroadcasts() {
        return true;
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        if (!(event instanceof Event.Aircraft aircraft)) {
            onward.accept(event);
        } else if (active.isInForce(event)) {
            active.hit(event);
            missed.note(aircraft.epoch(), flagged);
            if (empty) {
                onward.accept(EpochEdits.replace(event, new Epoch().start(event.timeNanos())));
            }
        } else {
            missed.flagIn(aircraft.epoch());
            onward.accept(event);
        }
    }
}
