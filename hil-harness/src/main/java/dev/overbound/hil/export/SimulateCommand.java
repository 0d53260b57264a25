package dev.overbound.hil.export;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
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
        if (scenario.isRecorded()) {
            throw new InputException(arguments.text(SCENARIO), "names recordings, so there is nothing to simulate");
        }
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
                    + corrections(scenario, recorder.hasFrames(), folder));
        }
        return DONE;
    }

    /** Names the service only where the corrections would not imply it. */
    private static String corrections(Scenario scenario, boolean hasFrames, OutputFolder folder) {
        ServiceProfile service = Profiles.of(scenario.settings());
        String options = service.needsFeed() ? "" : " --service " + service.name();
        if (hasFrames) {
            options += " --sbas " + folder.resolve(Recorder.FRAMES);
        }
        if (scenario.site().isPresent()) {
            String type = SharedSetting.GAST_D.isOnIn(scenario.settings()) ? "d" : "c";
            options += " --gast " + type + " --vdb " + folder.resolve(Recorder.BLOCKS);
        }
        return options;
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
