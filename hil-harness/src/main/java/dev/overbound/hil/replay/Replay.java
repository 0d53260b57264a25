package dev.overbound.hil.replay;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.Trip;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.link.Bench;
import dev.overbound.hil.link.BenchResult;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Ending;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.report.Recorder;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs a whole replay: events to the receiver, its solutions to the judge, and the four result files to a folder. */
public final class Replay {
    private Replay() {}

    /**
     * Runs a scenario, and commits the folder. It prints only warnings and progress. It takes the values of {@code
     * --device} and {@code --speed}, or null for either's default.
     */
    public static Findings run(Scenario scenario, String device, String speed, OutputFolder folder, Console console) {
        scenario.inputs().forEach(folder::protect);
        PreparedRun prepared = PreparedRun.of(scenario, scenario.settings(), List.of(), new WarningLog(console));
        return run(prepared, prepared.flight().events(), device, speed, folder, console);
    }

    /** The events are the run's own, or a stage after them. They are closed at the end. */
    static Findings run(
            PreparedRun prepared,
            EventSource events,
            String device,
            String speed,
            OutputFolder folder,
            Console console) {
        try (events;
                Bench bench = Bench.open(prepared.setup().settings(), device, speed, console)) {
            return run(prepared, events, bench, folder, console);
        }
    }

    static Findings run(PreparedRun prepared, EventSource events, Bench bench, OutputFolder folder, Console console) {
        console.deferInterrupt();
        Recorder recorder = new Recorder(prepared.setup(), folder);
        Flight flight = prepared.flight();
        while (!bench.isOver()) {
            Event event = events.next();
            if (event == null) {
                break;
            }
            Solution solution = bench.accept(event);
            if (solution != null && event instanceof Event.Aircraft aircraft) {
                flight.watch(recorder.record(solution, aircraft.truth()));
                if (!bench.isPaced() && console.isProgressDue()) {
                    console.progress(Times.iso(event.timeNanos() / GpsTime.SECOND * GpsTime.SECOND) + "  "
                            + recorder.epochs() + " epochs, " + recorder.solved() + " solved");
                }
            }
        }
        BenchResult result = bench.finish();
        Map<String, Map<String, Long>> counters =
                new LinkedHashMap<>(bench.target().counters());
        if (flight.ground().isPresent()) {
            counters.put("ground_trips", tripsOf(flight.ground().get(), prepared.warnings()));
        }
        return recorder.finish(new Ending(
                console.isInterrupted(),
                result,
                flight.injection().outcomes(),
                flight.checks(),
                counters,
                prepared.warnings().kept()));
    }

    private static Map<String, Long> tripsOf(GroundEmulator ground, WarningLog warnings) {
        if (ground.refusedEpochs() > 0) {
            warnings.warn("the ground station passed over " + ground.refusedEpochs()
                    + " reference epochs that were repeated or out of order");
        }
        Map<String, Long> trips = new LinkedHashMap<>();
        for (Map.Entry<Trip.Monitor, Long> trip : ground.trips().entrySet()) {
            trips.put(trip.getKey().label(), trip.getValue());
        }
        return trips;
    }
}
