package dev.overbound.verification.models;

import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.format.ionex.Ionex;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.sbas.message.Frame;
import dev.overbound.verification.models.ModelStudy.Choices;
import dev.overbound.verification.models.bias.DriftWatch;
import dev.overbound.verification.models.grid.SbasGrid;
import dev.overbound.verification.models.world.SimulatedWorld;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.NetworkFiles;
import java.util.Optional;

/** {@code verify models}. */
public final class ModelsCommand implements Command {
    private static final Option IONEX = Option.values("--ionex", "FILE", "IONEX maps to test");
    private static final Option SBAS = Option.values("--sbas", "FILE", "EMS frames with an L1 grid to test");
    private static final Option PRN =
            Option.value("--prn", "N", "the SBAS satellite (default: the one that serves the most samples)");
    private static final Option TEST_MODE = Option.flag("--test-mode", "use a satellite that sends type 0");
    private static final Option STEP =
            Option.value("--step", "SECONDS", "between samples, 30 to 1800 (default: 300; 30 under two hours)");
    private static final Option DRIFT =
            Option.value("--drift", "METRES", "the change of a receiver's bias that raises an alert (default: 0.25)");
    private static final Option STATIONS =
            Option.value("--stations", "N", "of the simulated case, 10 to 300 (default: 120)");
    private static final Option PEAK =
            Option.value("--peak", "KM", "the height of the simulated ionosphere's peak, 200 to 500 (default: 250)");
    private static final Option SEED = Option.value("--seed", "N", "of the simulated case (default: 1)");

    private static final int PAPER_STEP_SECONDS = 300;
    private static final int LEAST_STEP_SECONDS = 30;
    private static final int SHORT_SPAN_SECONDS = 7200;

    @Override
    public String name() {
        return "models";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Ranks ionosphere models, and alerts when a receiver's bias drifts.",
                        "--obs BOR10760.15O.gz --nav bor10760.15n brdm0760.15p.gz --ionex igsg0760.15i.gz")
                .form("[--stations N] [--peak KM] [--seed N] [--out DIR]")
                .form("--obs FILE... --nav FILE... [--ionex FILE...] [--sbas FILE...] [--biases FILE...] [--out DIR]")
                .options(NetworkFiles.OBS, NetworkFiles.NAV, NetworkFiles.BIASES, NetworkFiles.INTERVAL)
                .options(IONEX, SBAS, PRN, TEST_MODE, STEP, DRIFT, STATIONS, PEAK, SEED, Option.OUT)
                .note("With no files it runs the tests of Juan et al. (2014) on a simulated world network.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        try (OutputFolder out = arguments.outputFolder()) {
            ModelStudy study =
                    NetworkFiles.areGiven(arguments) ? recorded(arguments, console) : simulated(arguments, console);
            ModelFiles.write(study, out);
            out.write("report.html", ModelReport.page(study));
            out.commit();
            ModelReport.lines(study).forEach(console::println);
            console.println("Report: " + out.resolve("report.html"));
        }
        return DONE;
    }

    private static ModelStudy recorded(Arguments arguments, Console console) {
        arguments.refuse("is for the simulated case, not for --obs", STATIONS, PEAK, SEED);
        Optional<SbasGrid> grid = grid(arguments, console);
        Optional<Ionex> maps =
                arguments.has(IONEX) ? Optional.of(Ionex.read(arguments.paths(IONEX), console)) : Optional.empty();
        NetworkFiles files = new NetworkFiles(arguments, console, console::progress);
        ModelInputs sources = new ModelInputs(files.navigation()::klobuchar, files.navigation()::neQuick, maps, grid);
        Network network = files.load(1);
        return ModelStudy.of(network, false, sources, choices(arguments, network), console::progress);
    }

    private static Optional<SbasGrid> grid(Arguments arguments, Console console) {
        if (!arguments.has(SBAS)) {
            arguments.refuse("needs " + SBAS.name(), PRN, TEST_MODE);
            return Optional.empty();
        }
        int prn = arguments.whole(PRN, SbasGrid.ANY_PRN, Frame.FIRST_PRN, Frame.LAST_PRN);
        return Optional.of(new SbasGrid(arguments.paths(SBAS), prn, arguments.has(TEST_MODE), console));
    }

    private static ModelStudy simulated(Arguments arguments, Console console) {
        arguments.refuse("needs " + NetworkFiles.OBS.name(), IONEX, SBAS, PRN, TEST_MODE);
        SimulatedWorld world = new SimulatedWorld(
                arguments.whole(STATIONS, SimulatedWorld.STANDARD.stations(), SimulatedWorld.LEAST_STATIONS, 300),
                arguments.number(PEAK, SimulatedWorld.STANDARD.peakKilometres(), 200, 500),
                arguments.whole(SEED, 1, 0, Integer.MAX_VALUE));
        Network network = world.network().build(console, console::progress);
        return ModelStudy.of(
                network, true, ModelInputs.simulated(world), choices(arguments, network), console::progress);
    }

    private static Choices choices(Arguments arguments, Network network) {
        boolean brief = network.last() - network.first() < network.grid().epochsIn(SHORT_SPAN_SECONDS);
        return new Choices(
                arguments.whole(STEP, brief ? LEAST_STEP_SECONDS : PAPER_STEP_SECONDS, LEAST_STEP_SECONDS, 1800),
                arguments.number(DRIFT, DriftWatch.DEFAULT_LIMIT_METRES, 0.01, 100));
    }
}
