package dev.overbound.hil.suite;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.Escape;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.replay.Replay;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.scenario.Scenario;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** {@code hil suite}. A scenario that fails, or cannot be read, does not stop the others. */
public final class SuiteCommand implements Command {
    private static final String RESULTS = "junit.xml";
    private static final String PAGE = "report.html";

    private static final Option WITH = Option.values("--with", "KEY=VALUE", "change a key in every scenario");
    private static final Option DEVICE =
            Option.value("--device", "WHERE", "run the receiver at tcp:HOST:PORT or serial:PATH[@BAUD]");
    private static final Option SPEED = Option.value("--speed", "FACTOR|max", "as for replay");

    /** A scenario's name, and what {@link Scenario#load} takes for it. */
    private record Member(String name, String source) {}

    @Override
    public String name() {
        return "suite";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Runs a folder of scenarios, or the shipped ones, and writes JUnit XML and a page.",
                        "--out out/suite")
                .form("[FOLDER] [OPTION]...")
                .operands(1)
                .options(WITH, DEVICE, SPEED, Option.OUT)
                .note("It runs the folder's " + Scenario.SUFFIX + " files. Each gets its own folder of results, beside "
                        + RESULTS + " and " + PAGE + ".\nShipped:\n  " + String.join("\n  ", Scenario.shipped()))
                .example("scenarios --with seed=7 --device tcp:127.0.0.1:7000 --speed max");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        List<Member> members = arguments.operands().isEmpty()
                ? Scenario.shipped().stream()
                        .map(name -> new Member(name, name))
                        .toList()
                : membersOf(new File(arguments.operands().get(0)), console);
        console.deferInterrupt();
        try (OutputFolder folder = arguments.outputFolder()) {
            folder.claim();
            List<Outcome> outcomes = new ArrayList<>();
            for (Member member : members) {
                Outcome outcome = console.isInterrupted()
                        ? Outcome.refused(member.name(), "not run, after an interrupt", 0)
                        : fly(member, arguments, folder, console);
                outcomes.add(outcome);
                console.println(Escape.line(outcome.line()));
            }
            folder.write(RESULTS, JunitXml.of(outcomes));
            folder.write(PAGE, SuitePage.of(outcomes, arguments.commandLine()));
            folder.commit();
            long passed = outcomes.stream().filter(one -> one.status() == DONE).count();
            console.println(passed + " of " + members.size() + " scenarios passed. Results: " + folder.resolve(RESULTS)
                    + " and " + folder.resolve(PAGE));
            return console.isInterrupted()
                    ? INTERRUPTED
                    : outcomes.stream().mapToInt(Outcome::status).max().orElseThrow();
        }
    }

    private static List<Member> membersOf(File folder, Console console) {
        String[] names = folder.list();
        if (names == null) {
            throw new InputException(
                    folder.getPath(), "is not a folder that can be read; one file runs with 'replay --scenario'");
        }
        Arrays.sort(names);
        List<Member> members = new ArrayList<>();
        for (String name : names) {
            String visible = name.startsWith(".") ? "" : name.toLowerCase(Locale.ROOT);
            String path = new File(folder, name).getPath();
            if (visible.endsWith(Scenario.SUFFIX)) {
                members.add(new Member(name.substring(0, name.lastIndexOf('.')), path));
            } else if (visible.contains(Scenario.SUFFIX)) {
                console.warn(path + ": is not run, since its name does not end in " + Scenario.SUFFIX);
            }
        }
        if (members.isEmpty()) {
            throw new InputException(folder.getPath(), "holds no file whose name ends in " + Scenario.SUFFIX);
        }
        return members;
    }

    private static Outcome fly(Member member, Arguments arguments, OutputFolder folder, Console console) {
        long startNanos = System.nanoTime();
        try (OutputFolder own = folder.subfolder(member.name())) {
            Scenario scenario = Scenario.load(member.source(), WITH.name(), arguments.texts(WITH), console);
            scenario.inputs().forEach(own::protect);
            scenario.inputs().forEach(folder::protect);
            Findings findings = Replay.run(
                    arguments.commandLine(),
                    scenario,
                    arguments.text(DEVICE, null),
                    arguments.text(SPEED, null),
                    own,
                    console);
            return Outcome.of(member.name(), findings, secondsSince(startNanos), scenario.requirements());
        } catch (InputException e) {
            console.tell(e.getMessage());
            folder.abandon(member.name());
            return Outcome.refused(member.name(), e.getMessage(), secondsSince(startNanos));
        }
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
