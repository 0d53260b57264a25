package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.AT;
import static dev.overbound.hil.replay.Options.NAV;
import static dev.overbound.hil.replay.Options.SBAS;
import static dev.overbound.hil.replay.PredictionSpan.FOR;
import static dev.overbound.hil.replay.PredictionSpan.FROM;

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
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.service.internal.SharedSetting;
import dev.overbound.hil.stream.EventSource;
import dev.overbound.hil.stream.IonosphereFeed;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code hil predict}. */
public final class PredictCommand implements Command {
    @Override
    public String name() {
        return "predict";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Gives the protection levels, each second, that frames and ephemerides allow at a place.",
                        "--sbas l5.ems --nav brdc.nav --at geo:-35.32,149.01,800 --test-mode")
                .example(
                        "--service autonomous --nav brdc.nav --at geo:55.5,8.5,60 --from 2020-06-25T12:00:00 --for 3600")
                .form("--sbas FILE... --nav FILE... --at X,Y,Z [OPTION]...")
                .form("--nav FILE... --at X,Y,Z [--from TIME] [--for SECONDS] [OPTION]...")
                .options(
                        SBAS,
                        NAV,
                        AT,
                        Options.SERVICE,
                        Options.PRN,
                        Options.TEST_MODE,
                        FROM,
                        FOR,
                        Options.SET,
                        Option.OUT)
                .note(Options.POSITIONS);
    }

    @Override
    public int run(Arguments arguments, Console console) {
        ServiceProfile service = service(arguments);
        Vector3 place = arguments.position(AT);
        Settings settings = SettingOptions.receiver(arguments, service.defaults());
        WarningLog warnings = new WarningLog(console);
        NavigationData navigation = NavigationData.read(arguments.paths(NAV), warnings);
        try (EventSource events = events(arguments, settings, navigation, warnings);
                Bench bench = Bench.around(new Predictor(settings, place), console);
                OutputFolder folder = arguments.outputFolder()) {
            Flight flight = new Flight(events, new Injection(List.of(), List.of(), warnings), null);
            List<Path> files = Stream.of(SBAS, NAV)
                    .flatMap(option -> arguments.texts(option).stream())
                    .map(Path::of)
                    .toList();
            PreparedRun prepared =
                    new PreparedRun(setup(arguments, settings, place), flight, warnings, List.of(), files, null);
            Findings findings =
                    new Replay(arguments.commandLine(), null, null, console).run(prepared, events, bench, folder);
            console.println(findings.text());
            return findings.exitStatus();
        }
    }

    private static ServiceProfile service(Arguments arguments) {
        ServiceProfile service = SettingOptions.namedService(arguments)
                .orElseGet(
                        () -> arguments.has(SBAS) ? RecordingRequest.serviceOf(arguments.paths(SBAS)) : Profiles.AUTO);
        if (!service.predicts()) {
            throw new InputException(Options.SERVICE.name(), service.title() + " makes no prediction");
        }
        if (service.needsFeed()) {
            arguments.require(SBAS);
        }
        if (arguments.has(SBAS)) {
            arguments.refuse("is for a prediction with no --sbas; with frames, it covers their time", FROM, FOR);
        }
        return service;
    }

    private static EventSource events(
            Arguments arguments, Settings settings, NavigationData navigation, WarningLog warnings) {
        ServiceProfile service = Profiles.of(settings);
        EventSource events;
        if (service.needsFeed()) {
            EventSource frames = frames(arguments, settings, warnings);
            events = new EverySecond(NavigationFeed.forCorrectedSatellites(frames, navigation, warnings), warnings);
        } else {
            EventSource seconds = arguments.has(SBAS)
                    ? new EverySecond(frames(arguments, settings, warnings), warnings)
                    : PredictionSpan.epochs(arguments, navigation);
            events = NavigationFeed.forEverySatellite(seconds, navigation, warnings);
        }
        return service.takesIonosphere() ? new IonosphereFeed(events, navigation::ionosphereUtc) : events;
    }

    /** A service that takes no frames gets only the time from them, on either band. */
    private static EventSource frames(Arguments arguments, Settings settings, WarningLog warnings) {
        ServiceProfile service = Profiles.of(settings);
        SbasFrames frames = RecordedInputs.framesFor(
                service.takesFrames() ? service : Profiles.AUTO, arguments.paths(SBAS), warnings);
        try {
            frames.requirePrn(SharedSetting.PRN.in(settings));
            return frames;
        } catch (InputException e) {
            frames.close();
            throw e;
        }
    }

    private static Setup setup(Arguments arguments, Settings settings, Vector3 place) {
        boolean corrected = arguments.has(SBAS) && Profiles.of(settings).takesFrames();
        Map<String, String> inputs = new LinkedHashMap<>();
        if (corrected) {
            inputs.put("sbas_frames", String.join(", ", arguments.texts(SBAS)));
        }
        inputs.put("navigation", String.join(", ", arguments.texts(NAV)));
        inputs.put("place", RecordedInputs.format(place));
        String title = "Prediction from " + new File(arguments.text(corrected ? SBAS : NAV)).getName();
        return new Setup(
                title, settings, Origin.NONE, corrected ? Origin.RECORDED : Origin.NONE, false, inputs, Map.of());
    }
}
