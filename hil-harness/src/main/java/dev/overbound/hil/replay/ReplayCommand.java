package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.DEVICE;
import static dev.overbound.hil.replay.Options.LIST_SETTINGS;
import static dev.overbound.hil.replay.Options.SPEED;
import static dev.overbound.hil.replay.Options.WRITE_ARINC;
import static dev.overbound.hil.replay.Options.WRITE_NMEA;
import static dev.overbound.hil.replay.Options.WRITE_VDB;

import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.fault.Fault;
import dev.overbound.hil.ground.log.VdbLogWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.service.internal.Feed;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ServiceProfile;
import dev.overbound.hil.stream.EventSource;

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
                        "--obs site.obs --nav site.nav --truth header")
                .example("--obs flight.ubx --write-nmea")
                .example("--obs site.obs --nav site.nav --sbas l5.ems --service auto")
                .example("--obs car.obs --nav car.nav --gast d --reference base.obs@geo:35.33,139.47,46.5")
                .example("--scenario demo-gbas --device tcp:127.0.0.1:5800 --speed 10")
                .form("--obs LOG... [--service NAME] [OPTION]...")
                .form("--obs FILE... --nav FILE... [--service NAME] [OPTION]...")
                .form("--obs FILE... --nav FILE... --sbas FILE...|emulate [OPTION]...")
                .form("--obs FILE... --nav FILE... --gast c|d (--reference FILE[@X,Y,Z]... | --vdb FILE) [OPTION]...")
                .form("--scenario NAME|FILE [OPTION]...")
                .options(ReplayRequest.OPTIONS)
                .options(Option.OUT, SPEED, DEVICE, LIST_SETTINGS, WRITE_VDB, WRITE_NMEA, WRITE_ARINC)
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
        WarningLog warnings = new WarningLog(console);
        ReplayRequest request = new ReplayRequest(arguments, warnings);
        ServiceProfile profile = Profiles.of(request.scenario().settings());
        if (!profile.takes(Feed.VDB_BLOCKS)) {
            arguments.refuse("is for GBAS, and this run is " + profile.system(), WRITE_VDB);
        }
        Replay replay =
                new Replay(arguments.commandLine(), arguments.text(DEVICE, null), arguments.text(SPEED, null), console);
        if (replay.takesRealTime()) {
            PreparedRun.readThrough(request.scenario(), request.faults(), warnings);
        }
        PreparedRun prepared = request.prepare();
        try (EventSource events = prepared.flight().events();
                OutputFolder folder = arguments.outputFolder()) {
            prepared.files().forEach(folder::protect);
            EventSource logged =
                    arguments.has(WRITE_VDB) ? new VdbLogWriter(events, folder.open("vdb.log")::write) : events;
            AvionicsOutput output = AvionicsOutput.of(request.scenario().settings(), arguments, folder);
            Findings findings = replay.watchedBy(output::take).run(prepared, logged, folder);
            console.println(findings.text());
            return findings.exitStatus();
        }
    }

    private static void listSettings(Arguments arguments, Console console) {
        ServiceProfile service = SettingOptions.service(arguments, Profiles.DFMC);
        Settings receiver = SettingOptions.receiver(arguments, SettingOptions.defaults(arguments, service));
        console.println(SettingOptions.list("The receiver's settings, for --set, and their ranges:", receiver));
        if (service.takes(Feed.VDB_BLOCKS)) {
            console.println(SettingOptions.list(
                    "The emulated station's, for --ground:", SettingOptions.ground(arguments, receiver)));
        }
    }
}
