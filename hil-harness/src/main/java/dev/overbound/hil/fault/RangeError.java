package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.hil.stream.Event;
import java.util.function.Consumer;

/** A step or a ramp in some satellites' ranges. */
final class RangeError implements Effect {
    static final Parameter<Double> SIZE = Parameter.number("size", "M", -1e7, 1e7);
    static final Parameter<Double> RATE = Parameter.number("rate", "M/S", -1e4, 1e4);
    static final Parameter<String> SIGNAL = Parameter.choice("signal", "both", "code", "carrier");
    static final Parameter<String> BAND = Parameter.choice("band", "both", "l1", "l5");

    private final ActiveFault active;
    private final double stepMetres;
    private final double metresPerSecond;
    private final String signal;
    private final String band;

    RangeError(ActiveFault active, double stepMetres, double metresPerSecond, String signal) {
        this.active = active;
        this.stepMetres = stepMetres;
        this.metresPerSecond = metresPerSecond;
        this.signal = signal;
        band = active.get(BAND);
    }

    static RangeError step(ActiveFault active) {
        return new RangeError(active, active.get(SIZE), 0, active.get(SIGNAL));
    }

    static RangeError ramp(ActiveFault active) {
        return new RangeError(active, 0, active.get(RATE), active.get(SIGNAL));
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        Epoch epoch = active.epochOf(event);
        if (epoch != null && active.isInForce(event)) {
            addTo(epoch, event);
        }
        onward.accept(event);
    }

    void addTo(Epoch epoch, Event event) {
        double metres = stepMetres + metresPerSecond * active.ageSeconds(event.timeNanos());
        double code = signal.equals("carrier") ? 0 : metres;
        double carrier = signal.equals("code") ? 0 : metres;
        for (Measurement measurement : active.measurementsIn(epoch)) {
            if (!band.equals("l5")) {
                EpochEdits.shift(measurement.l1(), code, carrier);
            }
            if (!band.equals("l1")) {
                EpochEdits.shift(measurement.l5(), code, carrier);
            }
            active.hit(event);
        }
    }
}
