package dev.overbound.verification.montecarlo;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.output.OutputFolder;

/** {@code verify montecarlo}. */
public final class MonteCarloCommand implements Command {
    private static final Option EPOCHS = Option.value(
            "--epochs", "N", "how many to judge, rounded up to whole approaches of 1000 (default: 1000000)");
    private static final Option SEED =
            Option.value("--seed", "N", "chooses the approaches and their noise (default: 1)");
    private static final Option NOISE = Option.value(
            "--noise", "FACTOR", "the aircraft's noise and multipath over what its receiver assumes (default: 1)");
    private static final Option REFERENCES =
            Option.value("--references", "N", "the station's reference receivers (default: 1 to 4, in equal shares)");
    private static final Option FLEET =
            Option.value("--fleet", "N", "how many aircraft share each station; 10 takes half the time (default: 1)");

    @Override
    public String name() {
        return "montecarlo";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Checks the GBAS bounds and counts false alerts on random fault-free approaches.",
                        "--epochs 100000")
                .options(EPOCHS, SEED, NOISE, REFERENCES, FLEET, Option.OUT)
                .note("The exit status is 1 if an error is above its protection level, or a normalised σ above 1.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        int epochs = arguments.whole(EPOCHS, 1_000_000, 1, 2_000_000_000);
        Experiment experiment = new Experiment(
                arguments.whole(SEED, 1, 0, Integer.MAX_VALUE),
                arguments.number(NOISE, 1, 0, 100),
                arguments.whole(REFERENCES, Experiment.MIXED, 1, 4),
                arguments.whole(FLEET, 1, 1, 1000));
        try (OutputFolder out = arguments.outputFolder()) {
            Results results = experiment.run((epochs - 1) / Experiment.EPOCHS + 1, console::progress);
            MonteCarloReport report = new MonteCarloReport(experiment, results);
            report.writeTo(out);
            out.commit();
            console.println(report.text());
            console.println("Report: " + out.resolve("report.html"));
            return results.pass() ? DONE : CHECK_FAILED;
        }
    }
}
