package dev.overbound.hil.replay;

import static dev.overbound.hil.command.Option.value;
import static dev.overbound.hil.replay.Options.PRN;
import static dev.overbound.hil.replay.Options.SET;
import static dev.overbound.hil.replay.Options.TEST_MODE;
import static dev.overbound.hil.replay.Options.WRITE_ARINC;
import static dev.overbound.hil.replay.Options.WRITE_NMEA;

import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.transport.internal.TcpAddress;
import dev.overbound.hil.live.internal.ChipInput;
import dev.overbound.hil.live.internal.ChipSource;
import dev.overbound.hil.live.internal.KeptLog;
import dev.overbound.hil.live.internal.NmeaServer;
import dev.overbound.hil.live.internal.StatusLine;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.recording.internal.Given;
import dev.overbound.hil.recording.internal.LiveInputs;
import dev.overbound.hil.recording.internal.RecordingRequest;
import dev.overbound.hil.recording.internal.Role;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * {@code hil live}.
 *
 * @since 0.2.0
 */
public final class LiveCommand implements Command {
    private static final double YEAR_SECONDS = 366 * 86_400;

    private static final Option FROM =
            value("--from", "WHERE", "the chip's bytes: serial:PATH[@BAUD], tcp:HOST:PORT, or - for standard input");
    private static final Option SERVICE = value(
            Options.SERVICE.name(),
            "NAME",
            "the receiver: dfmc, l1-sbas, autonomous or auto (default: auto, the multi-mode receiver)");
    private static final Option SERVE_NMEA = value(
            "--serve-nmea", "[HOST:]PORT", "send NMEA 0183 to whoever connects; on loopback unless a host is given");
    private static final Option FAS =
            value(Options.FAS.name(), "HEX", "select the SBAS approach of this 40-byte FAS block");
    private static final Option TRUTH = value(Options.TRUTH.name(), "X,Y,Z", "the antenna's true position");
    private static final Option SETTLE =
            value(Options.SETTLE.name(), "SECONDS", "smoothing time before a satellite is used (default with auto: 0)");
    private static final Option FOR = value("--for", "SECONDS", "end the run after this time (default: at Ctrl-C)");
    private static final Option WAIT =
            value("--wait", "SECONDS", "end it when a port or a connection has been gone this long (default: never)");

    /** Makes the command. */
    public LiveCommand() {}

    @Override
    public String name() {
        return "live";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Runs the receiver on a chip's stream as it arrives: UBX, SBF or RTCM 3.",
                        "--from serial:/dev/ttyACM0 --serve-nmea 10110")
                .example("--from tcp:127.0.0.1:28784 --for 3600 --truth geo:35.33,139.47,46.5")
                .form("--from serial:PATH[@BAUD]|tcp:HOST:PORT|- [OPTION]...")
                .options(FROM, SERVE_NMEA, SERVICE, PRN, TEST_MODE, FAS, TRUTH, SETTLE, SET, FOR, WAIT)
                .options(Option.OUT, WRITE_NMEA, WRITE_ARINC)
                .note("The raw bytes are kept beside the results, in a file that no later run replaces."
                        + " 'hil replay --scenario DIR' runs them again, and checks the digest.")
                .note(Options.POSITIONS);
    }

    @Override
    public int run(Arguments arguments, Console console) {
        arguments.require(FROM);
        ChipSource source = ChipSource.parse(FROM.name(), arguments.text(FROM), System.in);
        ChipInput.Limits limits = new ChipInput.Limits(duration(arguments, FOR), duration(arguments, WAIT));
        ServiceProfile service = SettingOptions.service(arguments, Profiles.AUTO);
        if (service.needsFeed() && service.takes(Feed.VDB_BLOCKS)) {
            throw new InputException(SERVICE.name(), "GBAS needs a station's blocks, and no chip's stream has them");
        }
        WarningLog warnings = new WarningLog(console);
        try (OutputFolder folder = arguments.outputFolder();
                KeptLog kept = new KeptLog(folder.resolve(""), Instant.now());
                NmeaServer server = arguments.has(SERVE_NMEA)
                        ? NmeaServer.listen(TcpAddress.parse(arguments.text(SERVE_NMEA)), warnings)
                        : null) {
            RecordingRequest request = ReplayRequest.recordingsOf(arguments);
            request.add(
                    Role.OBS,
                    new Given(
                            FROM.name(),
                            Path.of(""),
                            kept.path().toAbsolutePath().toString()));
            Scenario scenario = ReplayRequest.scenarioOf(request, arguments, warnings);
            StatusLine status = new StatusLine(console, System::nanoTime);
            LiveRun run = new LiveRun(arguments.commandLine(), scenario, kept.path(), status, console, warnings);
            try (ChipInput input = new ChipInput(source, limits, kept, status, console, warnings);
                    ChipLog log = ChipLog.live(source.name(), input, warnings)) {
                LiveInputs events = LiveInputs.of(source.name(), log, request, service);
                folder.claim();
                console.deferInterrupt();
                console.tell("Reading " + source.name() + " into " + kept.path() + ". Ctrl-C ends the run.");
                AvionicsOutput output = AvionicsOutput.of(scenario.settings(), arguments, folder);
                if (server != null) {
                    console.tell("Serving NMEA on " + server.address() + ".");
                    output.sendNmea(server::send);
                }
                if (!log.awaitEpoch()) {
                    throw new InputException(
                            source.name(), kept.isEmpty() ? "no byte came" : "no epoch came: " + log.whyNoEpoch());
                }
                Findings findings = run.play(log, events, output, folder);
                console.println(findings.text());
                return findings.exitStatus();
            }
        }
    }

    private static Duration duration(Arguments arguments, Option option) {
        return arguments.has(option)
                ? Duration.ofMillis(Math.round(1000 * arguments.number(option, 0, 0, YEAR_SECONDS)))
                : ChronoUnit.FOREVER.getDuration();
    }
}
