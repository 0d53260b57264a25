package dev.overbound.verification.contract;

import dev.overbound.core.Receiver;
import dev.overbound.core.Service;
import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.multimode.MultiModeReceiver;
import dev.overbound.core.multimode.MultiModeSettings;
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
import dev.overbound.sbas.L1SbasReceiver;
import dev.overbound.sbas.L1SbasSettings;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A receiver under the contract test, with its solution and its way of taking broadcasts.
 *
 * @param <S> its solution
 */
record Subject<S extends Solution>(Receiver<S> receiver, S solution, Consumer<Event> broadcasts) {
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

    /** Every receiver that can share a tracker belongs here. */
    static List<Kind> services() {
        return List.of(
                new Kind("sbas", Level.LPV, Subject::dfmc),
                new Kind("gast-c", Level.GAST_C, Subject::gbas),
                new Kind("l1-sbas", Level.NPA, Subject::l1Sbas),
                new Kind("autonomous", Level.NPA, Subject::autonomous));
    }

    /** Every receiver. */
    static List<Kind> kinds() {
        return Stream.concat(services().stream(), Stream.of(new Kind("auto", Level.LPV, Subject::multiMode)))
                .toList();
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

    private static Subject<?> l1Sbas(Tracker tracker) {
        L1SbasSettings settings = L1SbasSettings.approach().with(CommonSettings.SETTLING_SECONDS, SETTLING_SECONDS);
        L1SbasReceiver receiver =
                tracker == null ? new L1SbasReceiver(settings) : new L1SbasReceiver(settings, tracker);
        return new Subject<>(receiver, receiver.newSolution(), event -> {
            if (event instanceof Event.L1SbasFrame frame) {
                receiver.onFrame(frame.prn(), frame.timeNanos(), frame.frame());
            }
        });
    }

    private static Subject<?> autonomous(Tracker tracker) {
        AutonomousSettings settings =
                AutonomousSettings.defaults().with(CommonSettings.SETTLING_SECONDS, SETTLING_SECONDS);
        AutonomousReceiver receiver =
                tracker == null ? new AutonomousReceiver(settings) : new AutonomousReceiver(settings, tracker);
        return new Subject<>(receiver, receiver.newSolution(), event -> {});
    }

    private static Subject<?> multiMode(Tracker given) {
        Tracker tracker = given == null ? sharedTracker() : given;
        List<Subject<?>> parts = services().stream()
                .<Subject<?>>map(kind -> kind.maker().apply(tracker))
                .toList();
        MultiModeReceiver receiver = new MultiModeReceiver(
                MultiModeSettings.defaults(),
                tracker,
                parts.stream().map(part -> (Service<?>) part.receiver).toArray(Service<?>[]::new));
        return new Subject<>(
                receiver, receiver.newSolution(), event -> parts.forEach(part -> part.broadcasts.accept(event)));
    }

    Solution solve(Epoch epoch) {
        receiver.solve(epoch, solution);
        return solution;
    }

    Solution solveAdmitted(Epoch epoch) {
        ((Service<S>) receiver).solveAdmitted(epoch, solution);
        return solution;
    }

    /** Hands over every event but the epochs, which go to the caller. */
    void play(List<Event> events, Consumer<Epoch> epochs) {
        for (Event event : events) {
            if (event instanceof Event.Aircraft aircraft) {
                epochs.accept(aircraft.epoch());
            } else if (event instanceof Event.Navigation navigation) {
                receiver.onEphemeris(navigation.ephemeris());
            } else if (event instanceof Event.Ionosphere sent) {
                receiver.onIonosphereUtc(sent.parameters());
            } else {
                broadcasts.accept(event);
            }
        }
    }
}
