package dev.overbound.hil.fault;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.stream.Event;
import java.util.List;
import java.util.function.Consumer;

/** A step of a receiver's clock. The tag moves with the codes, so that each signal's time of departure stays true. */
final class ClockStep implements Effect {
    static final Parameter<Double> SIZE =
            Parameter.number("size", "MS", -10, 10).orElse(1.0);
    static final Parameter<String> CARRIER = Parameter.choice("carrier", "no", "yes");

    private final ActiveFault active;
    private final long stepNanos;
    private final double codeMetres;
    private final double carrierMetres;

    ClockStep(ActiveFault active) {
        this.active = active;
        stepNanos = GpsTime.nanos(active.get(SIZE) / 1000);
        codeMetres = GpsTime.seconds(stepNanos) * Wgs84.LIGHT_METRES_PER_SECOND;
        carrierMetres = active.get(CARRIER).equals("yes") ? codeMetres : 0;
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        Epoch epoch = active.epochOf(event);
        if (epoch == null || !active.isInForce(event)) {
            onward.accept(event);
            return;
        }
        Epoch stepped = EpochEdits.copy(epoch, epoch.timeNanos() + stepNanos, List.of());
        for (int i = 0; i < stepped.size(); i++) {
            EpochEdits.shift(stepped.get(i).l1(), codeMetres, carrierMetres);
            EpochEdits.shift(stepped.get(i).l5(), codeMetres, carrierMetres);
        }
        active.hit(event);
        onward.accept(EpochEdits.replace(event, stepped));
    }
}
