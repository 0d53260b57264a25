package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.COURSE;
import static dev.overbound.hil.replay.Options.FAS;
import static dev.overbound.hil.replay.Options.FAULT;
import static dev.overbound.hil.replay.Options.GAST;
import static dev.overbound.hil.replay.Options.GPA;
import static dev.overbound.hil.replay.Options.GROUND;
import static dev.overbound.hil.replay.Options.NAV;
import static dev.overbound.hil.replay.Options.OBS;
import static dev.overbound.hil.replay.Options.PRN;
import static dev.overbound.hil.replay.Options.REFERENCE;
import static dev.overbound.hil.replay.Options.SBAS;
import static dev.overbound.hil.replay.Options.SCENARIO;
import static dev.overbound.hil.replay.Options.SERVICE;
import static dev.overbound.hil.replay.Options.SET;
import static dev.overbound.hil.replay.Options.SETTLE;
import static dev.overbound.hil.replay.Options.TEST_MODE;
import static dev.overbound.hil.replay.Options.TRUTH;
import static dev.overbound.hil.replay.Options.VDB;
import static dev.overbound.hil.replay.Options.WITH;

import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.recording.internal.Given;
import dev.overbound.hil.recording.internal.RecordedInputs;
import dev.overbound.hil.recording.internal.RecordingRequest;
import dev.overbound.hil.recording.internal.Role;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.StoredRun;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the options of {@code replay} or {@code sweep} ask for, as a scenario and the faults to add to it. */
final class ReplayRequest {
    /** The options that say what runs, in the order of the help. */
    static final Option[] OPTIONS = {
        OBS, NAV, SERVICE, SBAS, PRN, TEST_MODE, GAST, REFERENCE, VDB, COURSE, GPA, FAS, SCENARIO, WITH, TRUTH, SETTLE,
        FAULT, SET, GROUND
    };

    private final Arguments arguments;
    private final WarningLog warnings;
    private final List<Fault> faults;
    private final StoredRun earlier;
    private final Scenario scenario;

    ReplayRequest(Arguments arguments, WarningLog warnings) {
        this.arguments = arguments;
        this.warnings = warnings;
        faults = Fault.parseAll(FAULT.name(), arguments.texts(FAULT));
        boolean stored = arguments.has(SCENARIO) && isStored(arguments.text(SCENARIO));
        earlier = stored ? StoredRun.read(arguments.path(SCENARIO), warnings) : null;
        scenario = arguments.has(SCENARIO) ? namedScenario() : recordings();
    }

    /** A suite leaves a folder with each shipped scenario's name, and that must not hide the scenario. */
    private static boolean isStored(String name) {
        return StoredRun.isAt(name) && !Scenario.shipped().contains(name.toLowerCase(Locale.ROOT));
    }

    Scenario scenario() {
        return scenario;
    }

    List<Fault> faults() {
        return faults;
    }

    /** Opens the inputs. */
    PreparedRun prepare() {
        if (earlier != null) {
            requireSameFiles();
        }
        PreparedRun prepared = PreparedRun.of(scenario, faults, warnings);
        boolean changed = Stream.of(OPTIONS).anyMatch(option -> option != SCENARIO && arguments.has(option));
        return earlier == null || changed || earlier.wasInterrupted() ? prepared : prepared.repeating(earlier);
    }

    private void requireSameFiles() {
        for (InputFile then : earlier.inputFiles()) {
            Path file = Path.of(then.path());
            if (scenario.inputs().contains(file) && !InputFile.of(file).equals(then)) {
                throw new InputException(
                        then.path(), "is not the file that " + earlier.file() + " was made from: its SHA-256 differs");
            }
        }
    }

    private Scenario namedScenario() {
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
        List<String> changes = new ArrayList<>(arguments.texts(WITH));
        SettingOptions.namedService(arguments).ifPresent(service -> changes.add("service=" + service.name()));
        if (Stream.of(PRN, TEST_MODE, SETTLE, SET).anyMatch(arguments::has)) {
            // The scenario is told of them, since its station follows some of the receiver's settings.
            Settings own = load(changes, message -> {}).settings();
            changes.addAll(SettingOptions.differences("receiver.", own, SettingOptions.receiver(arguments, own)));
        }
        return load(changes, warnings);
    }

    private Scenario load(List<String> changes, Warnings told) {
        if (earlier == null) {
            return Scenario.load(arguments.text(SCENARIO), WITH.name(), changes, told);
        }
        if (earlier.scenario().isEmpty()) {
            throw new InputException(
                    earlier.file().toString(),
                    "holds no scenario: a prediction has none, and release 0.1.0 wrote none");
        }
        return Scenario.ofLines(earlier.file().toString(), earlier.scenario(), WITH.name(), changes, told);
    }

    private Scenario recordings() {
        if (!arguments.has(OBS)) {
            throw new InputException("replay needs --obs FILE or --scenario NAME; see 'hil replay --help'");
        }
        arguments.refuse("needs --scenario", WITH);
        return scenarioOf(recordingsOf(arguments), arguments, warnings);
    }

    static RecordingRequest recordingsOf(Arguments arguments) {
        RecordingRequest request = new RecordingRequest(true);
        for (Role role : Role.values()) {
            for (String text : arguments.texts(Option.flag(role.option(), ""))) {
                request.add(role, new Given(role.option(), Path.of(""), text));
            }
        }
        return request;
    }

    /** The run of these recordings, with the receiver and the station that the options ask for. */
    static Scenario scenarioOf(RecordingRequest request, Arguments arguments, Warnings warnings) {
        ServiceProfile service = SettingOptions.service(arguments, request.usualService());
        Settings settings = SettingOptions.receiver(arguments, SettingOptions.defaults(arguments, service));
        if (!arguments.has(REFERENCE)) {
            arguments.refuse("is for the station that --reference emulates", GROUND);
        }
        List<String> lines = new ArrayList<>(List.of("service=" + service.name()));
        lines.addAll(SettingOptions.differences("receiver.", service.defaults(), settings));
        lines.addAll(SettingOptions.differences(
                "ground.", RecordedInputs.usualStation(settings), SettingOptions.ground(arguments, settings)));
        return Scenario.ofRecordings(request, lines, warnings);
    }
}
