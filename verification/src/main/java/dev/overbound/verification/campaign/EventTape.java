package dev.overbound.verification.campaign;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * Events that are made once and played any number of times. Each playing gives new epochs, since faults change them.
 * They are kept packed, because an epoch has room for every satellite.
 */
final class EventTape {
    private final List<Supplier<Event>> events = new ArrayList<>();

    void add(Event event) {
        events.add(packed(event));
    }

    EventSource play() {
        Iterator<Supplier<Event>> rest = events.iterator();
        return () -> rest.hasNext() ? rest.next().get() : null;
    }

    private static Supplier<Event> packed(Event event) {
        if (event instanceof Event.Aircraft aircraft) {
            PackedEpoch epoch = new PackedEpoch(aircraft.epoch());
            Vector3 truth = aircraft.truth();
            return () -> new Event.Aircraft(epoch.unpacked(), truth);
        }
        if (event instanceof Event.Reference reference) {
            PackedEpoch epoch = new PackedEpoch(reference.epoch());
            int receiver = reference.receiver();
            return () -> new Event.Reference(receiver, epoch.unpacked());
        }
        return () -> event;
    }

    private static final class PackedEpoch {
        private static final int SIGNAL_VALUES = 4;

        private final long timeNanos;
        private final Satellite[] satellites;
        private final double[] values;

        PackedEpoch(Epoch epoch) {
            timeNanos = epoch.timeNanos();
            satellites = new Satellite[epoch.size()];
            values = new double[2 * SIGNAL_VALUES * satellites.length];
            for (int i = 0; i < satellites.length; i++) {
                satellites[i] = epoch.get(i).satellite();
                pack(epoch.get(i).l1(), 2 * i * SIGNAL_VALUES);
                pack(epoch.get(i).l5(), (2 * i + 1) * SIGNAL_VALUES);
            }
        }

        Epoch unpacked() {
            Epoch epoch = new Epoch().start(timeNanos);
            for (int i = 0; i < satellites.length; i++) {
                Measurement measurement = epoch.add(satellites[i]);
                unpack(measurement.l1(), 2 * i * SIGNAL_VALUES);
                unpack(measurement.l5(), (2 * i + 1) * SIGNAL_VALUES);
            }
            return epoch;
        }

        private void pack(Signal signal, int at) {
            values[at] = signal.codeMetres();
            values[at + 1] = signal.carrierMetres();
            values[at + 2] = signal.cn0DbHz();
            values[at + 3] = signal.locked() ? 1 : 0;
        }

        private void unpack(Signal signal, int at) {
            signal.set(values[at], values[at + 1], values[at + 2], values[at + 3] != 0);
        }
    }
}
