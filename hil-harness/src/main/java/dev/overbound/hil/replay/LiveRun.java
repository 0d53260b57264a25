package dev.overbound.hil.replay;

import dev.overbound.core.solution.Solution;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.link.Bench;
import dev.overbound.hil.live.internal.StatusLine;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.recording.internal.LiveInputs;
import dev.overbound.hil.report.Ending;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.report.Recorder;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.Provenance;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import java.nio.file.Path;
import java.util.List;

/**
 * Takes a live stream's events to the receiver and the judge. Unlike a replay it does not stop at Ctrl-C, which ends the
 * stream instead: every byte that was kept is also solved, and the results are those of a whole run.
 */
// [impl->req~live.same-digest~1]
final class LiveRun {
    private final Scenario scenario;
    private final StatusLine status;
    private final WarningLog warnings;
    private final Bench bench;
    private final List<String> command;
    private final Path kept;

    /** The scenario is the replay of the kept bytes. */
    LiveRun(
            List<String> command,
            Scenario scenario,
            Path kept,
            StatusLine status,
            Console console,
            WarningLog warnings) {
        this.command = command;
        this.kept = kept;
        this.scenario = scenario;
        this.status = status;
        this.warnings = warnings;
        bench = Bench.around(Target.of(scenario.settings()), console);
    }

    /** Runs to the end of the log, which has given its first epoch and which the events come from. */
    Findings play(ChipLog log, LiveInputs events, AvionicsOutput output, OutputFolder folder) {
        Recorder recorder = new Recorder(PreparedRun.setupOf(scenario, events.sources(log.isSimulated())), folder);
        for (Event event = events.next(); event != null; event = events.next()) {
            Solution solution = bench.accept(event);
            output.take(event, solution);
            if (event instanceof Event.Aircraft aircraft) {
                recorder.record(solution, aircraft.truth());
                status.onSolution(solution);
            } else {
                recorder.noteInput(event);
            }
        }
        // Its last warnings belong in the report.
        log.close();
        recorder.restate(PreparedRun.setupOf(scenario, events.sources(log.isSimulated())));
        return recorder.finish(
                new Ending(
                        false,
                        bench.finish(),
                        List.of(),
                        List.of(),
                        bench.target().counters(),
                        warnings.kept()),
                new Provenance(command, scenario.lines(List.of()), List.of(InputFile.of(kept)), false));
    }
}
