package dev.overbound.hil.replay;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.scenario.Scenario;
import java.util.List;

/** {@code hil demo}: the SBAS approach goes into the output folder, and the GBAS one into {@code gbas/} inside it. */
public final class DemoCommand implements Command {
    @Override
    public String name() {
        return "demo";
    }

    @Override
    public Usage usage() {
        return new Usage("Flies a simulated approach on each service. It needs no file.", "--out demo")
                .options(Option.OUT)
                .note("The SBAS approach's files go into DIR, and the GBAS approach's into DIR/gbas.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        try (OutputFolder folder = arguments.outputFolder();
                OutputFolder gbasFolder = folder.subfolder("gbas")) {
            PreparedRun sbas =
                    prepared("demo-sbas", console).linkedTo("The demo's GBAS approach →", "gbas/report.html");
            int status = fly(sbas, folder, arguments, console);
            if (status == INTERRUPTED) {
                return status;
            }
            console.println("");
            PreparedRun gbas = prepared("demo-gbas", console).linkedTo("← The demo's SBAS approach", "../report.html");
            return Math.max(status, fly(gbas, gbasFolder, arguments, console));
        }
    }

    private static PreparedRun prepared(String name, Console console) {
        Scenario scenario = Scenario.load(name, console);
        return PreparedRun.of(scenario, List.of(), new WarningLog(console));
    }

    private static int fly(PreparedRun prepared, OutputFolder folder, Arguments arguments, Console console) {
        Findings findings = new Replay(arguments.commandLine(), null, null, console)
                .run(prepared, prepared.flight().events(), folder);
        console.println(findings.text());
        return findings.exitStatus();
    }
}
