package dev.overbound.hil.replay;

import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.recording.internal.RunSources;
import dev.overbound.hil.report.Setup;
import dev.overbound.hil.report.Setup.Origin;
import dev.overbound.hil.report.internal.StoredRun;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Everything up to the receiver: the events with whatever watches them, and what is to be said of their source.
 *
 * @param lines the scenario as it runs; none for a prediction
 * @param files every file that it reads
 * @param earlier the run that this one must repeat bit for bit, or null
 */
record PreparedRun(
        Setup setup, Flight flight, WarningLog warnings, List<String> lines, List<Path> files, StoredRun earlier) {
    static PreparedRun of(Scenario scenario, List<Fault> moreFaults, WarningLog warnings) {
        Flight flight = scenario.start(moreFaults, warnings);
        Setup setup = setupOf(scenario, flight.sources());
        return new PreparedRun(setup, flight, warnings, scenario.lines(moreFaults), scenario.inputs(), null);
    }

    static Setup setupOf(Scenario scenario, RunSources sources) {
        boolean emulated = sources.emulatedFrames() || sources.emulatedStation();
        return new Setup(
                scenario.title(),
                scenario.settings(),
                sources.simulated() ? Origin.SIMULATED : Origin.RECORDED,
                emulated ? Origin.EMULATED : sources.corrected() ? Origin.RECORDED : Origin.NONE,
                sources.hasTruth(),
                scenario.isRecorded() ? sources.inputs() : Map.of("scenario", scenario.name()),
                Map.of());
    }

    /**
     * Reads a scenario's recordings to their end, so that whatever is wrong with them is said before a run that takes
     * real time. A pipe can be read only once, and then this does nothing.
     */
    static void readThrough(Scenario scenario, List<Fault> moreFaults, WarningLog warnings) {
        if (scenario.isRecorded() && scenario.inputs().stream().allMatch(Files::isRegularFile)) {
            try (EventSource events = scenario.start(moreFaults, warnings).events()) {
                Event event = events.next();
                while (event != null) {
                    event = events.next();
                }
            }
        }
    }

    PreparedRun repeating(StoredRun run) {
        return new PreparedRun(setup, flight, warnings, lines, files, run);
    }

    /** The same run, whose report links to another. */
    PreparedRun linkedTo(String text, String relativePath) {
        Setup linked = new Setup(
                setup.title(),
                setup.settings(),
                setup.observations(),
                setup.corrections(),
                setup.hasTruth(),
                setup.inputs(),
                Map.of(text, relativePath));
        return new PreparedRun(linked, flight, warnings, lines, files, earlier);
    }
}
