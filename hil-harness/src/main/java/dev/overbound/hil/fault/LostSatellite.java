package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.hil.stream.Event;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Satellites that are not tracked for a while. They come back with a loss of lock. */
final class LostSatellite implements Effect {
    private final ActiveFault active;
    private final Set<Integer> receiversWaiting = new HashSet<>();

    LostSatellite(ActiveFault active) {
        this.active = active;
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        Epoch epoch = active.epochOf(event);
        if (epoch != null && active.isInForce(event)) {
            Epoch rest = EpochEdits.copy(epoch, epoch.timeNanos(), active.satellites());
            if (rest.size() < epoch.size()) {
                active.hit(event);
            }
            receiversWaiting.add(EpochEdits.receiverOf(event));
            onward.accept(EpochEdits.replace(event, rest));
            return;
        }
        if (epoch != null && receiversWaiting.remove(EpochEdits.receiverOf(event))) {
            for (Measurement measurement : active.measurementsIn(epoch)) {
                EpochEdits.unlock(measurement.l1());
                EpochEdits.unlock(measurement.l5());
            }
        }
        onward.accept(event);
    }
}
