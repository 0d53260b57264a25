package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.COURSE;
import static dev.overbound.hil.replay.Options.DEVICE;
import static dev.overbound.hil.replay.Options.FAS;
import static dev.overbound.hil.replay.Options.FAULT;
import static dev.overbound.hil.replay.Options.GAST;
import static dev.overbound.hil.replay.Options.GPA;
import static dev.overbound.hil.replay.Options.GROUND;
import static dev.overbound.hil.replay.Options.LIST_SETTINGS;
import static dev.overbound.hil.replay.Options.NAV;
import static dev.overbound.hil.replay.Options.OBS;
import static dev.overbound.hil.replay.Options.PRN;
import static dev.overbound.hil.replay.Options.REFERENCE;
import static dev.overbound.hil.replay.Options.SBAS;
import static dev.overbound.hil.replay.Options.SCENARIO;
import static dev.overbound.hil.replay.Options.SET;
import static dev.overbound.hil.replay.Options.SETTLE;
import static dev.overbound.hil.replay.Options.SPEED;
import static dev.overbound.hil.replay.Options.TEST_MODE;
import static dev.overbound.hil.replay.Options.TRUTH;
import static dev.overbound.hil.replay.Options.VDB;
import static dev.overbound.hil.replay.Options.WITH;
import static dev.overbound.hil.replay.Options.WRITE_VDB;

import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.ground.log.VdbLogWriter;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.EventSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code hil replay}. */
public final class ReplayCommand implements Command {
    @Override
    public String name() {
        return "replay";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Runs a recording or a scenario through a receiver, and judges it.",
                        "--obs site.obs --nav site.nav --sbas emulate --truth header")
                .example("--obs car.obs --nav car.nav --gast d --reference base.obs@geo:35.33,139.47,46.5")
                .example("--scenario demo-gbas --device tcp:127.0.0.1:5800 --speed 10")
                .form("--obs FILE... --nav FILE... --sbas FILE...|emulate [OPTION]...")
                .form("--obs FILE... --nav FILE... --gast c|d (--reference FILE[@X,Y,Z]... | --vdb FILE) [OPTION]...")
                .form("--scenario NAME|FILE [OPTION]...")
                .options(OBS, NAV, SBAS, PRN, TEST_MODE, GAST, REFERENCE, VDB, COURSE, GPA, FAS, SCENARIO, WITH)
                .options(Option.OUT, TRUTH, SETTLE, SPEED, DEVICE, FAULT, SET, GROUND, LIST_SETTINGS, WRITE_VDB)
                .note(Options.POSITIONS)
                .note(Fault::help)
                .note("Shipped scenarios:\n  " + String.join("\n  ", Scenario.shipped()));
    }

    @Override
    public int run(Arguments arguments, Console console) {
        if (arguments.has(LIST_SETTINGS)) {
            listSettings(arguments, console);
            return DONE;
        }
        List<Fault> faults = Fault.parseAll(FAULT.name(), arguments.texts(FAULT));
        WarningLog warnings = new WarningLog(console);
        if (arguments.has(SCENARIO)) {
            arguments.refuse(
                    "is for recordings; a scenario has its own keys, which --with changes",
                    OBS,
                    NAV,
                    SBAS,
                    GAST,
                    REFERENCE,
                    VDB,
                    COURSE,
                    GPA,
                    FAS,
                    TRUTH,
                    GROUND);
            Scenario scenario = load(arguments, warnings);
            Settings settings = SettingOptions.receiver(arguments, scenario.settings());
            return run(PreparedRun.of(scenario, settings, faults, warnings), scenario.inputs(), arguments, console);
        }
        checkRecordingOptions(arguments, warnings);
        Settings settings = SettingOptions.receiver(arguments, SettingOptions.defaults(arguments));
        try (RecordedInputs recordings = new RecordedInputs(arguments, settings, warnings)) {
            PreparedRun prepared = recordings.lay(faults);
            if (arguments.has(DEVICE) || !arguments.text(SPEED, "max").equalsIgnoreCase("max")) {
                recordings.readThrough(faults);
            }
            return run(prepared, List.of(), arguments, console);
        }
    }

    /** The scenario is told of {@code --set}, since its station follows some of the receiver's settings. */
    private static Scenario load(Arguments arguments, WarningLog warnings) {
        List<String> changes = new ArrayList<>(arguments.texts(WITH));
        if (arguments.has(SET)) {
            // Tried by themselves first, so that an error names --set.
            SettingOptions.receiver(
                    arguments,
                    Scenario.load(arguments.text(SCENARIO), WITH.name(), changes, message -> {})
                            .settings());
            for (String change : arguments.texts(SET)) {
                changes.add("receiver." + change.strip());
            }
        }
        return Scenario.load(arguments.text(SCENARIO), WITH.name(), changes, warnings);
    }

    private static int run(PreparedRun prepared, List<Path> moreInputs, Arguments arguments, Console console) {
        ServiceProfile profile = Profiles.of(prepared.setup().settings());
        if (!profile.takes(Feed.VDB_BLOCKS)) {
            arguments.refuse("is for GBAS, and this run is " + profile.system(), WRITE_VDB);
        }
        try (OutputFolder folder = arguments.outputFolder()) {
            moreInputs.forEach(folder::protect);
            EventSource events = prepared.flight().events();
            if (arguments.has(WRITE_VDB)) {
                events = new VdbLogWriter(events, folder.open("vdb.log")::write);
            }
            Findings findings = Replay.run(
                    prepared, events, arguments.text(DEVICE, null), arguments.text(SPEED, null), folder, console);
            console.println(findings.text());
            return findings.exitStatus();
        }
    }

    private static void checkRecordingOptions(Arguments arguments, WarningLog warnings) {
        if (!arguments.has(OBS)) {
            throw new InputException("replay needs --obs FILE or --scenario NAME; see 'hil replay --help'");
        }
        arguments.require(NAV);
        arguments.refuse("needs --scenario", WITH);
        if (!arguments.has(GAST)) {
            arguments.refuse("needs --gast c or --gast d", REFERENCE, VDB, COURSE, GPA, GROUND);
            if (!arguments.has(SBAS)) {
                throw new InputException("replay needs corrections: --sbas FILE, --sbas emulate or --gast c|d");
            }
            return;
        }
        arguments.refuse("and --gast choose different receivers; give one", SBAS);
        if (arguments.has(REFERENCE) == arguments.has(VDB)) {
            throw new InputException("--gast needs either --reference FILE or --vdb FILE");
        }
        if (arguments.has(VDB)) {
            arguments.refuse("is for the station that --reference emulates", GROUND, FAS);
            if (arguments.has(COURSE) || arguments.has(GPA)) {
                warnings.warn("--course and --gpa have no effect with --vdb: the approach is the one in the log");
            }
        }
    }

    private static void listSettings(Arguments arguments, Console console) {
        Settings receiver = SettingOptions.receiver(arguments, SettingOptions.defaults(arguments));
        console.println(SettingOptions.list("The receiver's settings, for --set, and their ranges:", receiver));
        if (arguments.has(GAST)) {
            console.println(SettingOptions.list(
                    "The emulated station's, for --ground:", SettingOptions.ground(arguments, receiver)));
        }
    }
}
