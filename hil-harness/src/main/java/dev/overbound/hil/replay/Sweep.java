package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.DEVICE;
import static dev.overbound.hil.replay.Options.SPEED;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.sweep.internal.SweepResults;
import dev.overbound.hil.sweep.internal.SweepRun;
import dev.overbound.hil.sweep.internal.Variable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the runs of a sweep, on every core. Their results do not depend on the order in which they finish. */
final class Sweep {
    private final Arguments arguments;
    private final List<Variable> variables;
    private final Console console;
    private final WarningLog warnings;
    private final ControlRuns controls;

    /** The values of each run, with the last variable changing fastest. */
    private final List<List<String>> plan;

    private final AtomicInteger next = new AtomicInteger();
    private final AtomicBoolean stopped = new AtomicBoolean();

    Sweep(Arguments arguments, List<Variable> variables, Console console) {
        this.arguments = arguments;
        this.variables = variables;
        this.console = console;
        warnings = new WarningLog(console);
        controls = new ControlRuns(console);
        plan = variables.get(0).values().stream()
                .flatMap(first -> variables.size() == 1
                        ? Stream.of(List.of(first))
                        : variables.get(1).values().stream().map(second -> List.of(first, second)))
                .toList();
    }

    /** The words of the replay that these arguments ask for. */
    static List<String> replayCommand(Arguments arguments) {
        List<String> words = new ArrayList<>(List.of("replay"));
        for (Option option : Stream.concat(Stream.of(ReplayRequest.OPTIONS), Stream.of(DEVICE, SPEED))
                .toList()) {
            if (arguments.has(option)) {
                words.add(option.name());
                words.addAll(arguments.texts(option));
            }
        }
        return words;
    }

    /** Reads the options of every run, so that a bad value stops the sweep before it starts. Returns their files. */
    List<Path> check() {
        Set<Path> files = new LinkedHashSet<>();
        for (List<String> values : plan) {
            files.addAll(naming(values, () -> request(with(values)).scenario().inputs()));
        }
        for (Path file : files) {
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                throw new InputException(file.toString(), "can be read only once, and a sweep reads it for each run");
            }
        }
        return List.copyOf(files);
    }

    /** Returns the runs that were finished. Each one's files go into a subfolder of this folder, unless it is null. */
    List<SweepRun> run(OutputFolder folder) {
        SweepRun[] runs = new SweepRun[plan.size()];
        int threads = arguments.has(DEVICE)
                ? 1
                : Math.min(plan.size(), Runtime.getRuntime().availableProcessors());
        CompletableFuture<?>[] workers = new CompletableFuture<?>[threads];
        for (int i = 0; i < threads; i++) {
            workers[i] =
                    CompletableFuture.runAsync(() -> work(runs, folder), task -> new Thread(task, "sweep").start());
        }
        Replay.await(CompletableFuture.allOf(workers));
        return Stream.of(runs).filter(Objects::nonNull).toList();
    }

    private void work(SweepRun[] runs, OutputFolder folder) {
        try {
            while (!stopped.get() && !console.isInterrupted()) {
                int index = next.getAndIncrement();
                if (index >= runs.length) {
                    return;
                }
                console.progress("run " + (index + 1) + " of " + runs.length);
                runs[index] = naming(plan.get(index), () -> replay(index, folder));
            }
        } finally {
            // After an error, the other workers start nothing new.
            if (next.get() < runs.length) {
                stopped.set(true);
            }
        }
    }

    /** Null if it was interrupted. */
    private SweepRun replay(int index, OutputFolder folder) {
        Arguments own = with(plan.get(index));
        Replay replay = new Replay(replayCommand(own), own.text(DEVICE, null), own.text(SPEED, null), console);
        ReplayRequest request = request(own);
        PreparedRun prepared = request.prepare();
        String name = folder == null ? null : "run-" + (index + 1);
        Findings findings;
        if (folder == null) {
            findings = replay.judge(prepared);
        } else {
            try (OutputFolder kept = subfolder(folder, name)) {
                findings = replay.run(prepared, prepared.flight().events(), kept);
            }
        }
        List<FaultOutcome> faults = controls.credited(request, findings.ending().faults());
        return console.isInterrupted() ? null : SweepRun.of(plan.get(index), findings, faults, name);
    }

    private synchronized OutputFolder subfolder(OutputFolder folder, String name) {
        return folder.subfolder(name);
    }

    private ReplayRequest request(Arguments own) {
        return new ReplayRequest(own, new WarningLog(this::warn));
    }

    /** Most warnings are the same in every run, and are said once. */
    private synchronized void warn(String message) {
        warnings.warn(message);
    }

    private Arguments with(List<String> values) {
        return arguments.changed(word -> {
            String changed = word;
            for (int i = 0; i < values.size(); i++) {
                changed = changed.replace(variables.get(i).placeholder(), values.get(i));
            }
            return changed;
        });
    }

    /** Says which run an error belongs to. */
    private <T> T naming(List<String> values, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException("with " + SweepResults.nameOf(variables, values), e.getMessage());
        }
    }
}
