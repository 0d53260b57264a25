package dev.overbound.verification.gradients;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.NetworkFiles;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.ambiguity.Ambiguities;
import dev.overbound.verification.slant.ambiguity.TiedNetwork;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code verify gradients}. */
public final class GradientsCommand implements Command {
    private static final Option MIN_BASELINE =
            Option.value("--min-baseline", "KM", "the shortest pair of stations (default: 10)");
    private static final Option MAX_BASELINE =
            Option.value("--max-baseline", "KM", "the longest pair of stations (default: 100)");
    private static final Option THRESHOLD =
            Option.value("--threshold", "MM/KM", "the slant gradient that makes a candidate anomaly (default: 40)");
    private static final Option CHECK =
            Option.value("--check", "MM/KM", "a σ_vig from elsewhere; exit status 1 unless it bounds the samples");
    private static final Option LEVEL_ONLY =
            Option.flag("--level-only", "level each arc to its own code, as the paper does, and fix no ambiguity");
    private static final Option STATIONS = Option.value("--stations", "N", "of the simulated case (default: 65)");
    private static final Option HOURS = Option.value("--hours", "N", "of the simulated case, 6 to 24 (default: 24)");
    private static final Option SEED = Option.value("--seed", "N", "of the simulated case (default: 1)");

    @Override
    public String name() {
        return "gradients";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Derives a network's σ_vig and its threat model of ionospheric gradients.",
                        "--obs *.21d.gz --nav brdc0010.21n")
                .form("[--out DIR]")
                .form("--obs FILE... --nav FILE... [--biases FILE...] [--out DIR]")
                .options(NetworkFiles.OBS, NetworkFiles.NAV, NetworkFiles.BIASES, NetworkFiles.INTERVAL)
                .options(MIN_BASELINE, MAX_BASELINE, THRESHOLD, CHECK, LEVEL_ONLY, STATIONS, HOURS, SEED, Option.OUT)
                .note(
                        "With no files it runs on a simulated network, with a known σ_vig, a front and a faulty receiver.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Progress progress = console::progress;
        GradientStudy study = new GradientStudy(limits(arguments), console, progress);
        GradientStudy levelled =
                arguments.has(LEVEL_ONLY) ? study : new GradientStudy(study.limits(), repeated -> {}, progress);
        Consumer<Network> add = network -> {
            levelled.add(network);
            if (study != levelled) {
                study.add(new TiedNetwork(network, Ambiguities.resolve(network, progress)));
            }
        };
        Optional<TrueGradients> truth = Optional.empty();
        List<String> skipped = List.of();
        try (OutputFolder out = arguments.outputFolder()) {
            if (NetworkFiles.areGiven(arguments)) {
                arguments.refuse("is for the simulated case, not for --obs", STATIONS, HOURS, SEED);
                NetworkFiles files = new NetworkFiles(arguments, console, progress);
                files.loadByDay(2, add);
                skipped = files.skipped();
            } else {
                SimulatedProvince province = province(arguments);
                Network network = province.network().build(console, progress);
                add.accept(network);
                truth = Optional.of(TrueGradients.of(province, network, study.limits()));
            }
            study.requirePairs();
            Results results = new Results(study, levelled, truth, skipped);
            GradientFiles.write(results, out);
            out.write("report.html", GradientReport.page(results));
            out.commit();
            results.lines().forEach(console::println);
            console.println("Report: " + out.resolve("report.html"));
        }
        return study.isBounded() && (study.isBoundedByChecked() || !arguments.has(CHECK)) ? DONE : CHECK_FAILED;
    }

    private static StudyOptions limits(Arguments arguments) {
        StudyOptions limits = new StudyOptions(
                arguments.number(MIN_BASELINE, StudyOptions.PAPER.shortestKilometres(), 0.01, 5000),
                arguments.number(MAX_BASELINE, StudyOptions.PAPER.longestKilometres(), 0.01, 5000),
                arguments.number(THRESHOLD, StudyOptions.PAPER.threshold(), 1, 10_000),
                arguments.number(CHECK, StudyOptions.PAPER.checkedSigma(), 0.1, 1000));
        if (limits.shortestKilometres() >= limits.longestKilometres()) {
            throw new InputException(MAX_BASELINE.name() + " must be above " + MIN_BASELINE.name());
        }
        return limits;
    }

    private static SimulatedProvince province(Arguments arguments) {
        SimulatedProvince paper = SimulatedProvince.PAPER;
        return new SimulatedProvince(
                arguments.whole(STATIONS, paper.stations(), SimulatedProvince.LEAST_STATIONS, 500),
                arguments.whole(HOURS, paper.hours(), 6, 24),
                arguments.whole(SEED, (int) paper.seed(), 0, Integer.MAX_VALUE));
    }
}
