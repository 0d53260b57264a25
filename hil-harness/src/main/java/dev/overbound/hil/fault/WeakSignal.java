package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.stream.Event;
import java.util.function.Consumer;

/** A dip in the C/N0 that some or all satellites report. The measurements keep their noise and their lock. */
final class WeakSignal implements Effect {
    static final Parameter<Double> CN0 = Parameter.number("cn0", "DBHZ", 1, 60).orElse(20.0);

    private final ActiveFault active;
    private final double cn0DbHz;
    private final String band;

    WeakSignal(ActiveFault active) {
        this.active = active;
        cn0DbHz = active.get(CN0);
        band = active.get(RangeError.BAND);
        active.aimAtAllUnlessNamed();
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        Epoch epoch = active.epochOf(event);
        if (epoch != null && active.isInForce(event)) {
            for (Measurement measurement : active.measurementsIn(epoch)) {
                if (!band.equals("l5")) {
                    weaken(measurement.l1(), event);
                }
                if (!band.equals("l1")) {
                    weaken(measurement.l5(), event);
                }
            }
        }
        onward.accept(event);
    }

    private void weaken(Signal signal, Event event) {
        boolean stronger = signal.cn0DbHz() > cn0DbHz || signal.cn0DbHz() == Signal.CN0_NOT_REPORTED;
        if (stronger && !Double.isNaN(signal.codeMetres())) {
            signal.set(signal.codeMetres(), signal.carrierMetres(), cn0DbHz, signal.locked());
            active.hit(event);
        }
    }
}
