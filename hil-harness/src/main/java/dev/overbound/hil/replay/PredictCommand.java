package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.AT;
import static dev.overbound.hil.replay.Options.NAV;
import static dev.overbound.hil.replay.Options.SBAS;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.fault.Injection;
import dev.overbound.hil.format.ems.SbasFrames;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.format.navigation.NavigationFeed;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.Bench;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.recording.internal.RecordedInputs;
import dev.overbound.hil.recording.internal.RecordingRequest;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.report.Setup;
import dev.overbound.hil.report.Setup.Origin;
import dev.overbound.hil.scenario.Flight;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.IonosphereFeed;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code hil predict}. */
public final class PredictCommand implements Command {
    @Override
    public String name() {
        return "predict";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Gives the protection levels, each second, that recorded SBAS frames allow at a place.",
                        "--sbas l5.ems --nav brdc.nav --at geo:-35.32,149.01,800 --test-mode")
                .form("--sbas FILE... --nav FILE... --at X,Y,Z [OPTION]...")
                .options(SBAS, NAV, AT, Options.SERVICE, Options.PRN, Options.TEST_MODE, Options.SET, Option.OUT)
                .note(Options.POSITIONS);
    }

    @Override
    public int run(Arguments arguments, Console console) {
        ServiceProfile service = SettingOptions.namedService(arguments)
                .orElseGet(() -> RecordingRequest.serviceOf(arguments.paths(SBAS)));
        if (!service.predicts()) {
            throw new InputException(Options.SERVICE.name(), service.title() + " makes no prediction");
        }
        arguments.require(SBAS);
        Vector3 place = arguments.position(AT);
        Settings settings = SettingOptions.receiver(arguments, service.defaults());
        WarningLog warnings = new WarningLog(console);
        NavigationData navigation = NavigationData.read(arguments.paths(NAV), warnings);
        try (SbasFrames frames = RecordedInputs.framesFor(service, arguments.paths(SBAS), warnings);
                Bench bench = Bench.around(new Predictor(settings, place), console);
                OutputFolder folder = arguments.outputFolder()) {
            frames.requirePrn(SharedSetting.PRN.in(settings));
            EventSource events =
                    new EverySecond(NavigationFeed.forCorrectedSatellites(frames, navigation, warnings), warnings);
            if (service.takesIonosphere()) {
                events = new IonosphereFeed(events, navigation::ionosphereUtc);
            }
            Flight flight = new Flight(events, new Injection(List.of(), List.of(), warnings), null);
            List<Path> files = new ArrayList<>(arguments.paths(SBAS));
            files.addAll(arguments.paths(NAV));
            PreparedRun prepared =
                    new PreparedRun(setup(arguments, settings, place), flight, warnings, List.of(), files, null);
            Findings findings =
                    new Replay(arguments.commandLine(), null, null, console).run(prepared, events, bench, folder);
            console.println(findings.text());
            return findings.exitStatus();
        }
    }

    private static Setup setup(Arguments arguments, Settings settings, Vector3 place) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("sbas_frames", String.join(", ", arguments.texts(SBAS)));
        inputs.put("navigation", String.join(", ", arguments.texts(NAV)));
        inputs.put("place", RecordedInputs.format(place));
        String title = "Prediction from " + new File(arguments.text(SBAS)).getName();
        return new Setup(title, settings, Origin.NONE, Origin.RECORDED, false, inputs, Map.of());
    }
}
