package dev.overbound.hil.fault;

import dev.overbound.hil.stream.Event;
import java.util.function.Consumer;

/** One reference receiver that errs on some satellites, or falls silent. An error on all would be only its clock. */
final class BadReference implements Effect {
    static final Parameter<Integer> RECEIVER = Parameter.whole("receiver", 1, 4);
    static final Parameter<Double> SIZE = RangeError.SIZE.orElse(0.0);
    static final Parameter<Double> RATE = RangeError.RATE.orElse(0.0);

    private final ActiveFault active;
    private final int receiver;
    private final RangeError error;

    BadReference(ActiveFault active) {
        this.active = active;
        receiver = active.get(RECEIVER) - 1;
        int count = active.scene().references().size();
        if (receiver >= count) {
            throw active.fault().error("names receiver " + (receiver + 1) + ", and this run has " + count);
        }
        double size = active.get(SIZE);
        double rate = active.get(RATE);
        if (active.satellites().isEmpty() != (size == 0 && rate == 0)) {
            throw active.fault().error("takes 'sat' together with 'size' or 'rate', or none of them");
        }
        error = new RangeError(active, size, rate, "code");
    }

    @Override
    public void apply(Event event, Consumer<Event> onward) {
        if (event instanceof Event.Reference reference && reference.receiver() == receiver && active.isInForce(event)) {
            if (active.satellites().isEmpty()) {
                active.hit(event);
                return;
            }
            error.addTo(reference.epoch(), event);
        }
        onward.accept(event);
    }
}
