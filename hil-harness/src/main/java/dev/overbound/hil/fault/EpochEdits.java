package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.stream.Event;
import java.util.List;

/** The edits that faults make to measurements. */
final class EpochEdits {
    private EpochEdits() {}

    static void shift(Signal signal, double codeMetres, double carrierMetres) {
        signal.set(
                signal.codeMetres() + codeMetres,
                signal.carrierMetres() + carrierMetres,
                signal.cn0DbHz(),
                signal.locked());
    }

    static void unlock(Signal signal) {
        signal.set(signal.codeMetres(), signal.carrierMetres(), signal.cn0DbHz(), false);
    }

    /** A copy with another time tag, and without some satellites. */
    static Epoch copy(Epoch epoch, long timeNanos, List<Satellite> leftOut) {
        Epoch copy = new Epoch().start(timeNanos);
        for (int i = 0; i < epoch.size(); i++) {
            Measurement from = epoch.get(i);
            if (!leftOut.contains(from.satellite())) {
                Measurement to = copy.add(from.satellite());
                to.l1().set(from.l1());
                to.l5().set(from.l5());
                if (from.isRepeated()) {
                    copy.add(from.satellite());
                }
            }
        }
        return copy;
    }

    /** An aircraft's or a reference receiver's event with another epoch. */
    static Event replace(Event event, Epoch epoch) {
        return event instanceof Event.Reference reference
                ? new Event.Reference(reference.receiver(), epoch)
                : new Event.Aircraft(epoch, ((Event.Aircraft) event).truth(), ((Event.Aircraft) event).truthNanos());
    }

    /** A reference receiver's number, or -1 for the aircraft. */
    static int receiverOf(Event event) {
        return event instanceof Event.Reference reference ? reference.receiver() : -1;
    }
}
