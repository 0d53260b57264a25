package dev.overbound.hil.fault;

import dev.overbound.core.math.Vector3;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The faults of one run. Both halves go on the road, around whatever makes or reads the frames and blocks:
 * {@code injection.onBroadcasts(emulator(injection.onMeasurements(source)))}.
 */
public final class Injection {
    private final Scene scene;
    private final Warnings warnings;
    private final List<Injected> faults = new ArrayList<>();

    private record Injected(ActiveFault active, Effect effect, AlertWatch watch) {}

    /** Takes the ECEF positions of the reference antennas, in the order of their receivers; none for SBAS. */
    public Injection(List<Fault> specified, List<Vector3> referenceAntennas, Warnings warnings) {
        this.warnings = warnings;
        scene = new Scene(referenceAntennas);
        for (Fault fault : specified) {
            ActiveFault active = new ActiveFault(fault, scene);
            faults.add(new Injected(active, fault.kind().effect(active), new AlertWatch(active)));
        }
    }

    /** Says roughly where the aircraft is while its epochs have no truth. Null says nothing. */
    public Injection near(Vector3 ecefMetres) {
        if (ecefMetres != null) {
            scene.placeAircraft(ecefMetres);
        }
        return this;
    }

    /** Adds the faults that a ground station or an SBAS could see. */
    public EventSource onMeasurements(EventSource source) {
        if (faults.isEmpty()) {
            return source;
        }
        Effect lookout = (event, onward) -> {
            scene.notice(event);
            onward.accept(event);
        };
        return staged(new FaultStage(source, lookout), false);
    }

    /** Adds the faults between the broadcasts and the aircraft. */
    public EventSource onBroadcasts(EventSource source) {
        return staged(source, true);
    }

    /** Takes each epoch's result, in order. */
    public void watch(Judged epoch) {
        for (Injected fault : faults) {
            fault.watch().watch(epoch);
        }
    }

    /** So far, in the order of the faults. */
    public List<FaultOutcome> outcomes() {
        return faults.stream().map(fault -> fault.watch().outcome()).toList();
    }

    private EventSource staged(EventSource source, boolean onBroadcasts) {
        EventSource road = source;
        for (Injected fault : faults) {
            if (fault.effect().actsOnBroadcasts() == onBroadcasts) {
                road = new FaultStage(road, fault.effect()) {
                    @Override
                    protected void finish() {
                        warnIfIdle(fault.active());
                    }
                };
            }
        }
        return road;
    }

    private void warnIfIdle(ActiveFault active) {
        if (!active.hasHit()) {
            warnings.warn(active.fault().warning("never acted: at its time the run had nothing that it names"));
        }
    }

    private static class FaultStage extends Stage {
        private final Effect effect;
        private final Consumer<Event> onward = this::emit;

        FaultStage(EventSource upstream, Effect effect) {
            super(upstream);
            this.effect = effect;
        }

        @Override
        protected void take(Event event) {
            effect.apply(event, onward);
        }
    }
}
