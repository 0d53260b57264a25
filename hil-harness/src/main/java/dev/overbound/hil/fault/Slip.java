package dev.overbound.hil.fault;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.stream.Event;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** A cycle slip, which stays in the carrier for the rest of the run. */
final class Slip implements Effect {
    static final Parameter<Double> L1_CYCLES =
            Parameter.number("l1", "CYCLES", -1e8, 1e8).orElse(0.0);
    static final Parameter<Double> L5_CYCLES =
            Parameter.number("l5", "CYCLES", -1e8, 1e8).orElse(0.0);

    private final ActiveFault active;
    private final double l1Metres;
    private final double l5Metres;
    private final boolean flagged;
    private final Set<Integer> receiversSlipped = new HashSet<>();

    Slip(ActiveFault active) {
        this.active = active;
        double l5Cycles = active.get(L5_CYCLES);
        double l1Cycles = active.get(L1_CYCLES.orElse(l5Cycles == 0 ? 1.0 : 0.0));
        l1Metres = l1Cycles * LIGHT_METRES_PER_SECOND / FrequencyPair.L1_HERTZ;
        l5Metres = l5Cycles * LIGHT_METRES_PER_SECOND / FrequencyPair.L5_HERTZ;
        flagged = active.get(Parameter.FLAGGED).equals("yes");
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        Epoch epoch = active.epochOf(event);
        if (epoch != null && active.isInForce(event)) {
            boolean flagNow = flagged && receiversSlipped.add(EpochEdits.receiverOf(event));
            for (Measurement measurement : active.measurementsIn(epoch)) {
                slip(measurement.l1(), l1Metres, flagNow);
                slip(measurement.l5(), l5Metres, flagNow);
                active.hit(event);
            }
        }
        onward.accept(event);
    }

    private static void slip(Signal signal, double metres, boolean flag) {
        EpochEdits.shift(signal, 0, metres);
        if (flag && metres != 0) {
            EpochEdits.unlock(signal);
        }
    }
}
