package dev.overbound.hil.replay;

import static dev.overbound.hil.replay.Options.DEVICE;
import static dev.overbound.hil.replay.Options.SPEED;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.sweep.internal.SweepFiles;
import dev.overbound.hil.sweep.internal.SweepResults;
import dev.overbound.hil.sweep.internal.Variable;
import java.nio.file.Path;
import java.util.List;

/**
 * {@code hil sweep}: a replay for each value of one or two variables.
 *
 * @since 0.2.0
 */
public final class SweepCommand implements Command {
    private static final Option VARY = Option.values(
            "--vary",
            "NAME=VALUES",
            "one or two variables, each FROM..TO/STEP or A,B,C; a value takes the place of {NAME} in any option");
    private static final Option KEEP = Option.flag("--keep", "also write each run's own files, in DIR/run-N");

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Replays once for each value, and plots the time to alert and the worst error against it.",
                        "--scenario static --fault \"range-step at=600 sat=G18 size={size}\" --vary size=1..20/1")
                .example("--scenario demo-gbas --with seed={seed} --fault \"range-ramp at=600 sat=G18 rate={rate}\""
                        + " --vary rate=0.01,0.1,1 seed=1..3/1")
                .form("REPLAY-OPTION... --vary NAME=FROM..TO/STEP|A,B,C")
                .options(VARY, KEEP)
                .options(ReplayRequest.OPTIONS)
                .options(Option.OUT, SPEED, DEVICE)
                .note("The runs share every core, or take turns on a device. 'hil replay --help' lists the faults.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        List<Variable> variables = variables(arguments);
        Sweep sweep = new Sweep(arguments, variables, console);
        List<Path> files = sweep.check();
        console.deferInterrupt();
        try (OutputFolder folder = arguments.outputFolder()) {
            files.forEach(folder::protect);
            folder.claim();
            SweepResults results = new SweepResults(variables, sweep.run(arguments.has(KEEP) ? folder : null));
            SweepFiles.write(
                    results,
                    arguments.commandLine(),
                    files.stream().map(InputFile::of).toList(),
                    folder);
            console.println(results.text() + "\n  Report: " + folder.resolve("report.html"));
            return console.isInterrupted() ? INTERRUPTED : results.failed() > 0 ? CHECK_FAILED : DONE;
        }
    }

    private static List<Variable> variables(Arguments arguments) {
        arguments.require(VARY);
        List<Variable> variables = arguments.texts(VARY).stream()
                .map(text -> Variable.parse(VARY.name(), text))
                .toList();
        if (variables.size() > 2
                || variables.stream().map(Variable::name).distinct().count() < variables.size()) {
            throw new InputException(VARY.name(), "takes one variable, or two with different names");
        }
        long runs = 1;
        for (Variable variable : variables) {
            check(variable, arguments);
            runs *= variable.values().size();
        }
        if (runs > Variable.MOST_RUNS) {
            throw new InputException(VARY.name(), "asks for " + runs + " runs, and the most is " + Variable.MOST_RUNS);
        }
        return variables;
    }

    private static void check(Variable variable, Arguments arguments) {
        String where = VARY.name() + " " + variable.name();
        if (SweepFiles.COLUMNS.contains(variable.name())) {
            throw new InputException(where, "is a column of sweep.csv; give the variable another name");
        }
        if (arguments.text(Option.OUT, "").contains(variable.placeholder())) {
            throw new InputException(
                    Option.OUT.name(), "is the one folder of the sweep; --keep writes each run's files");
        }
        if (Sweep.replayCommand(arguments).stream().noneMatch(word -> word.contains(variable.placeholder()))) {
            throw new InputException(where, "no option has " + variable.placeholder() + " in it");
        }
    }
}
