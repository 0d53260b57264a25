package dev.overbound.verification.campaign;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.ground.Site;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * One world's simulator, emulators and receiver, flown once up to just before its faults and rewound to there for each
 * run. A run gives the bits that the replay of its scenario file gives. Not thread-safe.
 */
final class Rig {
    /** A drawn fault may never act, as when its satellite has set. */
    private static final Warnings UNHEARD = message -> {};

    /** The emulators read up to an epoch ahead of the receiver, and no fault may have begun by then. */
    private static final double MARGIN_SECONDS = 2.1;

    private final World world;
    private final List<Vector3> antennas;
    private final Feed feed = new Feed();
    private final EventSource emulators;
    private final Target receiver;
    private final Outcome leadIn;
    private final Checkpoint emulatorsAtOnset;
    private final Checkpoint receiverAtOnset;

    /** What a fault may have to know of the lead-in: the first epoch, the ephemerides and the frames. */
    private final List<Event> measuredBefore = new ArrayList<>();

    private final List<Event> broadcastBefore = new ArrayList<>();

    /** The rest of the world with no fault, as it goes into the emulators and as it comes out. */
    private final EventTape measuredAfter = new EventTape();

    private final EventTape broadcastAfter = new EventTape();

    /** What the emulators read from, which each run replaces. */
    private static final class Feed implements EventSource {
        private EventSource simulation;
        private EventSource source;

        EventSource holding(EventSource measurements) {
            simulation = measurements;
            return this;
        }

        @Override
        public Event next() {
            return source.next();
        }
    }

    Rig(World world) {
        this.world = world;
        Scenario scenario = Scenario.parse("world", world.text(List.of()), UNHEARD);
        antennas = scenario.site().map(Site::antennas).orElse(List.of());
        emulators = scenario.start(List.of(), UNHEARD, feed::holding).events();
        receiver = Target.of(scenario.settings());

        leadIn = new Outcome(world, new Run(List.of()));
        feed.source = tapped(feed.simulation, event -> remember(event, measuredBefore));
        EventSource broadcasts = tapped(emulators, event -> remember(event, broadcastBefore));
        run(broadcasts, receiver, world.onsetSeconds() - MARGIN_SECONDS, leadIn);
        emulatorsAtOnset = new Checkpoint(emulators, feed);
        receiverAtOnset = new Checkpoint(receiver, feed);

        feed.source = tapped(feed.simulation, measuredAfter::add);
        for (Event event = emulators.next(); event != null; event = emulators.next()) {
            broadcastAfter.add(event);
        }
    }

    /** Flies a scenario file from its start, as {@code hil replay} does. */
    static Outcome replay(World world, Run run) {
        Scenario scenario = Scenario.parse("run", world.text(run.faults()), UNHEARD);
        Outcome outcome = new Outcome(world, run);
        run(scenario.start(List.of(), UNHEARD).events(), Target.of(scenario.settings()), run.endSeconds(), outcome);
        return outcome;
    }

    World world() {
        return world;
    }

    /** Flies from the checkpoint to the run's end, or to its first misleading epoch, which may be in the lead-in. */
    Outcome fly(Run run) {
        if (leadIn.misleads()) {
            return leadIn;
        }
        receiverAtOnset.restore();
        Outcome outcome = new Outcome(world, run);
        run(events(run.faults()), receiver, run.endSeconds(), outcome);
        return outcome;
    }

    /** The emulators are run again only if a fault can change what they send. */
    private EventSource events(List<FaultLine> lines) {
        List<Fault> faults = lines.stream()
                .map(line -> Fault.parse("a drawn fault", line.text()))
                .toList();
        Injection injection = new Injection(faults, antennas, UNHEARD);
        if (lines.stream().noneMatch(FaultLine::reachesEmulators)) {
            EventSource measured = primed(injection::onMeasurements, measuredBefore, broadcastAfter.play());
            return primed(injection::onBroadcasts, broadcastBefore, measured);
        }
        emulatorsAtOnset.restore();
        feed.source = primed(injection::onMeasurements, measuredBefore, measuredAfter.play());
        return primed(injection::onBroadcasts, broadcastBefore, emulators);
    }

    private static void run(EventSource events, Target target, double endSeconds, Outcome outcome) {
        for (Event event = events.next(); event != null; event = events.next()) {
            Solution solution = target.accept(event);
            outcome.take(event, solution);
            if (solution != null && (outcome.lastSeconds() >= endSeconds || outcome.misleads())) {
                return;
            }
        }
    }

    /** The faults' stages, once they have seen the earlier events. None is in force yet, so each passes all on. */
    private static EventSource primed(UnaryOperator<EventSource> faults, List<Event> earlier, EventSource later) {
        EventSource past = EventSource.of(earlier);
        EventSource stages = faults.apply(() -> {
            Event event = past.next();
            return event == null ? later.next() : event;
        });
        earlier.forEach(passedOver -> stages.next());
        return stages;
    }

    private static EventSource tapped(EventSource source, Consumer<Event> listener) {
        return () -> {
            Event event = source.next();
            if (event != null) {
                listener.accept(event);
            }
            return event;
        };
    }

    private void remember(Event event, List<Event> memory) {
        boolean firstEpoch = event instanceof Event.Aircraft && event.timeNanos() == world.startNanos();
        if (firstEpoch
                || !(event instanceof Event.Aircraft
                        || event instanceof Event.Reference
                        || event instanceof Event.VdbBlock)) {
            memory.add(event);
        }
    }
}
