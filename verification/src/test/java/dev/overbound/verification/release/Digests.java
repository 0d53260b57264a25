package dev.overbound.verification.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.overbound.core.setting.Settings;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.link.Bench;
import dev.overbound.hil.link.BenchResult;
import dev.overbound.hil.scenario.Scenario;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.EventSource;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** Runs events through a bench, and writes no files. */
final class Digests {
    /** The scenarios with no fault. */
    static final List<String> PINNED = List.of("demo-sbas", "demo-gbas", "static");

    private Digests() {}

    static Scenario scenario(String name, String... changes) {
        return Scenario.load(
                Pins.FOLDER.resolve("scenarios/" + name + Scenario.SUFFIX).toString(),
                "--with",
                List.of(changes),
                quietConsole());
    }

    static EventSource events(Scenario scenario) {
        return scenario.start(List.of(), quietConsole()).events();
    }

    static String of(Scenario scenario) {
        return run(scenario.settings(), events(scenario), null).digest();
    }

    /** In this process if the device is null. */
    static BenchResult run(Settings settings, EventSource events, String device) {
        try (events;
                Bench bench = Bench.open(settings, device, "max", quietConsole())) {
            for (Event event = events.next(); event != null && !bench.isOver(); event = events.next()) {
                bench.accept(event);
            }
            return bench.finish();
        }
    }

    private static Console quietConsole() {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        return new Console(nowhere, nowhere, false);
    }
}
