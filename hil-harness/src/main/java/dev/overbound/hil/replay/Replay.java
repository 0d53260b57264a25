package dev.overbound.hil.replay;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Program;
import dev.overbound.hil.ground.GroundEmulator;
import dev.overbound.hil.ground.Trip;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.link.Bench;
import dev.overbound.hil.link.BenchResult;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Ending;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.report.Recorder;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.report.internal.StoredRun;
import dev.overbound.hil.scenario.Check;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;

/** Runs a whole replay: events to the receiver, its solutions to the judge, and the result files to a folder. */
public final class Replay {
    private final List<String> command;
    private final String device;
    private final String speed;
    private final Console console;
    private BiConsumer<Event, Solution> watcher = (event, solution) -> {};

    /** Takes the command to record, and the values of {@code --device} and {@code --speed}, or null for either's default. */
    Replay(List<String> command, String device, String speed, Console console) {
        this.command = command;
        this.device = device;
        this.speed = speed;
        this.console = console;
    }

    /**
     * Runs a scenario, and commits the folder. It prints only warnings and progress. It takes the values of {@code
     * --device} and {@code --speed}, or null for either's default.
     */
    public static Findings run(Scenario scenario, String device, String speed, OutputFolder folder, Console console) {
        return run(List.of(), scenario, device, speed, folder, console);
    }

    /**
     * Does the same, and records the command that asked for it.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public static Findings run(
            List<String> command,
            Scenario scenario,
            String device,
            String speed,
            OutputFolder folder,
            Console console) {
        scenario.inputs().forEach(folder::protect);
        Replay replay = new Replay(command, device, speed, console);
        WarningLog warnings = new WarningLog(console);
        if (replay.takesRealTime()) {
            PreparedRun.readThrough(scenario, List.of(), warnings);
        }
        PreparedRun prepared = PreparedRun.of(scenario, List.of(), warnings);
        return replay.run(prepared, prepared.flight().events(), folder);
    }

    /** The watcher gets each event after the receiver has, with the solution that it gave or else null. */
    Replay watchedBy(BiConsumer<Event, Solution> newWatcher) {
        watcher = newWatcher;
        return this;
    }

    boolean takesRealTime() {
        return device != null || speed != null && !speed.equalsIgnoreCase("max");
    }

    /** The events are the run's own, or a stage after them. They are closed at the end. */
    Findings run(PreparedRun prepared, EventSource events, OutputFolder folder) {
        try (events) {
            // Before the device is greeted, so that a run that is refused disturbs no other.
            folder.claim();
            try (Bench bench = open(prepared)) {
                return run(prepared, events, bench, folder);
            }
        }
    }

    Findings run(PreparedRun prepared, EventSource events, Bench bench, OutputFolder folder) {
        console.deferInterrupt();
        // On another core, since a day's observations take a while to hash.
        CompletableFuture<List<InputFile>> files = CompletableFuture.supplyAsync(
                () -> prepared.files().stream().distinct().map(InputFile::of).toList());
        Recorder recorder = new Recorder(prepared.setup(), folder);
        Ending ending = play(prepared, events, bench, recorder, true);
        boolean emulatedFrames = prepared.flight().sources().emulatedFrames();
        return recorder.finish(ending, new Provenance(command, prepared.lines(), await(files), emulatedFrames));
    }

    /** Runs and judges, and writes no file. */
    Findings judge(PreparedRun prepared) {
        try (EventSource events = prepared.flight().events();
                Bench bench = open(prepared)) {
            Recorder recorder = Recorder.withoutFiles(prepared.setup());
            boolean emulatedFrames = prepared.flight().sources().emulatedFrames();
            return recorder.finish(
                    play(prepared, events, bench, recorder, false),
                    new Provenance(command, prepared.lines(), List.of(), emulatedFrames));
        }
    }

    /** Waits for work on another thread, and throws what it threw. */
    static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Bench open(PreparedRun prepared) {
        return Bench.open(prepared.setup().settings(), device, speed, console);
    }

    private Ending play(
            PreparedRun prepared, EventSource events, Bench bench, Recorder recorder, boolean showProgress) {
        Flight flight = prepared.flight();
        while (!bench.isOver()) {
            Event event = events.next();
            if (event == null) {
                break;
            }
            Solution solution = bench.accept(event);
            watcher.accept(event, solution);
            if (solution != null && event instanceof Event.Aircraft aircraft) {
                flight.watch(recorder.record(solution, flight.sources().truthOf(aircraft, solution)));
                recorder.noteFaults(flight.injection().outcomes());
                if (showProgress && !bench.isPaced() && console.isProgressDue()) {
                    console.progress(Times.iso(event.timeNanos() / GpsTime.SECOND * GpsTime.SECOND) + "  "
                            + recorder.epochs() + " epochs, " + recorder.solved() + " solved");
                }
            } else {
                recorder.noteInput(event);
            }
        }
        BenchResult result = bench.finish();
        Map<String, Map<String, Long>> counters =
                new LinkedHashMap<>(bench.target().counters());
        if (flight.ground().isPresent()) {
            counters.put("ground_trips", tripsOf(flight.ground().get(), prepared.warnings()));
        }
        List<Check> checks = new ArrayList<>(flight.checks());
        if (prepared.earlier() != null) {
            checks.add(sameDigest(prepared.earlier(), result.digest()));
        }
        return new Ending(
                console.isInterrupted(),
                result,
                flight.injection().outcomes(),
                checks,
                counters,
                prepared.warnings().kept());
    }

    private static Check sameDigest(StoredRun earlier, String digest) {
        boolean same = earlier.digest().equals(digest);
        String versions = earlier.version().equals(Program.version())
                ? ""
                : "; that run was made by version " + earlier.version();
        return new Check("the digest of " + earlier.file(), same, same ? "the same" : "another" + versions);
    }

    private static Map<String, Long> tripsOf(GroundEmulator ground, WarningLog warnings) {
        if (ground.slowReferenceSeconds() > 0) {
            warnings.warn(slowReferences(ground));
        }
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

    private static String slowReferences(GroundEmulator ground) {
        String cause = "the references record each " + Decimals.plain(ground.slowReferenceSeconds())
                + " s, and GBAS corrections time out after 3.5 s, or 1.5 s on a GAST D landing. ";
        if (ground.extrapolatedFrames() == 0) {
            return cause + "There is no service after that, since the interval is over the station's extrapolate_s";
        }
        return cause + "So the station extrapolated " + ground.extrapolatedFrames()
                + " frames, with a σ that grows with their age. Its monitors still alert only at its own epochs,"
                + " and GAST D needs one each 15 s";
    }
}
