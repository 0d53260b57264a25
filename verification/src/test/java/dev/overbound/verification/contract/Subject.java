package dev.overbound.verification.contract;

import dev.overbound.core.Service;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.gbas.GbasReceiver;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.simulation.Events;
import dev.overbound.hil.stream.Event;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A receiver under the contract test, with its solution and its way of taking broadcasts.
 *
 * @param <S> its solution
 */
record Subject<S extends Solution>(Service<S> receiver, S solution, Consumer<Event> broadcasts) {
    private static final int SETTLING_SECONDS = 5;

    /**
     * One kind of receiver.
     *
     * @param service its name in a scenario
     * @param best what it gives there once it has settled
     * @param maker takes the tracker to share, or null for the receiver's own
     */
    record Kind(String service, Level best, Function<Tracker, Subject<?>> maker) {
        List<Event> events() {
            String text = "version = 1\nduration_s = 150\nrate_hz = 1\nservice = " + service;
            return Events.stream(Scenario.parse(service, text, warning -> {})
                            .start(List.of(), warning -> {})
                            .events())
                    .toList();
        }

        @Override
        public String toString() {
            return service;
        }
    }

    /** Every receiver belongs here. */
    static List<Kind> kinds() {
        return List.of(new Kind("sbas", Level.LPV, Subject::dfmc), new Kind("gast-c", Level.GAST_C, Subject::gbas));
    }

    static Tracker sharedTracker() {
        return Tracker.shared(DfmcSettings.approach().with(CommonSettings.SETTLING_SECONDS, SETTLING_SECONDS));
    }

    private static Subject<?> dfmc(Tracker tracker) {
        DfmcSettings settings = DfmcSettings.approach().with(CommonSettings.SETTLING_SECONDS, SETTLING_SECONDS);
        DfmcReceiver receiver = tracker == null ? new DfmcReceiver(settings) : new DfmcReceiver(settings, tracker);
        return new Subject<>(receiver, new DfmcSolution(), event -> {
            if (event instanceof Event.SbasFrame frame) {
                receiver.onFrame(frame.prn(), frame.timeNanos(), frame.frame());
            }
        });
    }

    private static Subject<?> gbas(Tracker tracker) {
        GbasSettings settings = GbasSettings.gastC().with(CommonSettings.SETTLING_SECONDS, SETTLING_SECONDS);
        GbasReceiver receiver = tracker == null ? new GbasReceiver(settings) : new GbasReceiver(settings, tracker);
        return new Subject<>(receiver, new GbasSolution(), event -> {
            if (event instanceof Event.VdbBlock block) {
                receiver.onBlock(block.timeNanos(), block.block(), block.block().length);
            }
        });
    }

    Solution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    Solution solveAdmitted(Epoch epoch) {
        receiver.solveAdmitted(epoch, solution);
        return solution;
    }

    /** Hands over every event but the epochs, which go to the caller. */
    void play(List<Event> events, Consumer<Epoch> epochs) {
        for (Event event : events) {
            if (event instanceof Event.Aircraft aircraft) {
                epochs.accept(aircraft.epoch());
            } else if (event instanceof Event.Navigation navigation) {
                receiver.onEphemeris(navigation.ephemeris());
            } else {
                broadcasts.accept(event);
            }
        }
    }
}
