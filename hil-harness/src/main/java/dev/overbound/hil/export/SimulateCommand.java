package dev.overbound.hil.export;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.util.List;

/** {@code hil simulate}. */
public final class SimulateCommand implements Command {
    private static final String LOG = "aircraft.sbf";

    private static final Option SCENARIO =
            Option.value("--scenario", "NAME|FILE", "what to simulate (default: static)");
    private static final Option WITH = Option.values("--with", "KEY=VALUE", "change a key of the scenario");
    private static final Option WRITE_SBF =
            Option.flag("--write-sbf", "also write " + LOG + ": the ranges, pages and SBAS frames as a chip's log");

    @Override
    public String name() {
        return "simulate";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Writes a scenario as RINEX files, with its truth and its frames or blocks.",
                        "--with duration_s=86400 --out out/day")
                .options(SCENARIO, WITH, WRITE_SBF, Option.OUT);
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Scenario scenario =
                Scenario.load(arguments.text(SCENARIO, "static"), WITH.name(), arguments.texts(WITH), console);
        try (OutputFolder folder = arguments.outputFolder()) {
            scenario.inputs().forEach(folder::protect);
            console.deferInterrupt();
            Recorder recorder = new Recorder(folder, scenario.site(), scenario.ionosphereUtc());
            Flight flight = scenario.start(List.of(), console, recorder::recordingReferences);
            EventSource events = recorder.recordingAircraft(flight.events());
            if (arguments.has(WRITE_SBF)) {
                events = new SbfWriter(events, scenario.ionosphereUtc(), folder.open(LOG)::write);
            }
            long epochs = drain(events, console);
            if (console.isInterrupted()) {
                console.tell("Interrupted: no file was written.");
                return INTERRUPTED;
            }
            folder.commit();
            console.println("Wrote " + epochs + " simulated epochs. To replay them:");
            console.println("  hil replay --obs " + folder.resolve(Recorder.OBSERVATIONS)
                    + " --nav " + folder.resolve(Recorder.NAVIGATION)
                    + " --truth " + folder.resolve(Recorder.TRUTH)
                    + corrections(scenario, folder));
        }
        return DONE;
    }

    private static String corrections(Scenario scenario, OutputFolder folder) {
        if (scenario.site().isEmpty()) {
            return " --sbas " + folder.resolve(Recorder.FRAMES);
        }
        String type = SharedSetting.GAST_D.isOnIn(scenario.settings()) ? "d" : "c";
        return " --gast " + type + " --vdb " + folder.resolve(Recorder.BLOCKS);
    }

    private static long drain(EventSource events, Console console) {
        long epochs = 0;
        for (Event event = events.next(); event != null && !console.isInterrupted(); event = events.next()) {
            epochs += event instanceof Event.Aircraft ? 1 : 0;
            if (console.isProgressDue()) {
                console.progress(Times.iso(event.timeNanos()));
            }
        }
        return epochs;
    }
}
