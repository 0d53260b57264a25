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

/**
 * {@code hil demo}: one flight of the multi-mode receiver. Scripts also expect an approach of the GAST D receiver alone,
 * in {@code gbas/} inside the output folder.
 */
public final class DemoCommand implements Command {
    @Override
    public String name() {
        return "demo";
    }

    @Override
    public Usage usage() {
        return new Usage("Flies a simulated flight, from power-on to a GAST D landing. It needs no file.", "--out demo")
                .options(Option.OUT)
                .note("The flight's files go into DIR. DIR/gbas gets an approach of the GAST D receiver alone.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        try (OutputFolder folder = arguments.outputFolder();
                OutputFolder gbasFolder = folder.subfolder("gbas")) {
            // The flight is committed last, so that its folder stays locked for both runs.
            folder.claim();
            PreparedRun approach = prepared("demo-gbas", console).linkedTo("← The demo's flight", "../report.html");
            Findings alone = fly(approach, gbasFolder, arguments, console);
            if (alone.exitStatus() == INTERRUPTED) {
                return INTERRUPTED;
            }
            PreparedRun flight = prepared("demo", console)
                    .linkedTo("An approach of the GAST D receiver alone →", "gbas/report.html");
            Findings findings = fly(flight, folder, arguments, console);
            console.println(alone.passed() ? findings.text() : findings.text() + "\n\n" + alone.text());
            return Math.max(findings.exitStatus(), alone.exitStatus());
        }
    }

    private static PreparedRun prepared(String name, Console console) {
        Scenario scenario = Scenario.load(name, console);
        return PreparedRun.of(scenario, List.of(), new WarningLog(console));
    }

    private static Findings fly(PreparedRun prepared, OutputFolder folder, Arguments arguments, Console console) {
        return new Replay(arguments.commandLine(), null, null, console)
                .run(prepared, prepared.flight().events(), folder);
    }
}
