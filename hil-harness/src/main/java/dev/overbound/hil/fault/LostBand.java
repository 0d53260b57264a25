package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.stream.Event;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** A band that some or all satellites lack for a while. */
final class LostBand implements Effect {
    static final Parameter<String> BAND = Parameter.choice("band", "l5", "l1");

    private final ActiveFault active;
    private final boolean l5;
    private final boolean flagged;
    private final Map<Integer, MissedLocks> missedByReceiver = new HashMap<>();

    LostBand(ActiveFault active) {
        this.active = active;
        l5 = active.get(BAND).equals("l5");
        flagged = active.get(Parameter.FLAGGED).equals("yes");
        active.aimAtAllUnlessNamed();
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        Epoch epoch = active.epochOf(event);
        if (epoch != null) {
            MissedLocks missed =
                    missedByReceiver.computeIfAbsent(EpochEdits.receiverOf(event), any -> new MissedLocks());
            if (active.isInForce(event)) {
                active.measurementsIn(epoch).forEach(measurement -> remove(measurement, missed, event));
            } else {
                missed.flagIn(epoch);
            }
        }
        onward.accept(event);
    }

    private void remove(Measurement measurement, MissedLocks missed, Event event) {
        Signal signal = l5 ? measurement.l5() : measurement.l1();
        if (!Double.isNaN(signal.codeMetres())) {
            active.hit(event);
        }
        missed.note(measurement, signal, flagged);
        signal.clear();
    }
}
