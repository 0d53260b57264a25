package dev.overbound.verification.uire;

import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.NetworkFiles;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.uire.extreme.ExtremeContent;
import java.util.List;

/** {@code verify uire}. */
public final class UireCommand implements Command {
    private static final Option MASK =
            Option.value("--mask", "DEG", "the least elevation in the extreme-value step (default: 10)");

    @Override
    public String name() {
        return "uire";
    }

    @Override
    public Usage usage() {
        return new Usage("Derives σ_UIRE, and gives its margin over ray-traced ionospheric residuals.", "--out uire")
                .form("[--obs FILE... --nav FILE...] [--igrf FILE] [OPTION...] [--out DIR]")
                .options(Assumptions.TECU, Assumptions.GAUSS, Assumptions.FREQUENCIES)
                .options(
                        Assumptions.IGRF, Assumptions.YEAR, Assumptions.AT, Assumptions.AZIMUTH, Assumptions.ELEVATIONS)
                .options(Assumptions.PROFILES, Assumptions.SUN, Assumptions.SEED)
                .options(
                        NetworkFiles.OBS,
                        NetworkFiles.NAV,
                        NetworkFiles.BIASES,
                        NetworkFiles.INTERVAL,
                        MASK,
                        Option.OUT)
                .note("Without --obs, the extreme-value step runs on a simulated storm. A negative margin is a result,"
                        + " and\nleaves the exit status at 0.")
                .example("--obs amc23030.03o.gz --nav brdc3030.03n.gz --tecu derived");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        Assumptions given = Assumptions.of(arguments, console);
        try (OutputFolder out = arguments.outputFolder()) {
            ContentSection content = extremeContent(arguments, console);
            Assumptions assumed = Assumptions.derivesContent(arguments)
                    ? given.withContent(content.content().designTecu())
                    : given;
            Survey drawn = Survey.drawn(assumed, assumed.mostSunDegrees(), console::progress);
            MarginSection margins = new MarginSection(assumed, drawn, console::progress);
            BoundingSection bounding =
                    new BoundingSection(assumed, WorstRays.search(assumed, WorstRays.ELEVATIONS, console::progress));
            DerivationSection derivation = new DerivationSection(assumed, new Derivation(assumed));
            FrequencyPair layerPair = arguments.has(Assumptions.FREQUENCIES) ? assumed.pair() : FrequencyPair.L1_L2;

            console.progress("writing the report");
            Report report =
                    new Report(new Page("Does σ_UIRE bound the residuals?", subtitle(assumed)), new JsonObject(), out);
            margins.write(report);
            bounding.write(report);
            summarise(report.summary().object("assumptions"), assumed);
            derivation.write(report);
            content.write(report);
            new TracingSection(assumed, drawn).write(report);
            new LayerSection(layerPair, assumed.field()).write(report);
            out.write("summary.json", report.summary());
            out.write("report.html", report.page());
            out.commit();

            margins.findings().forEach(console::println);
            bounding.findings().forEach(console::println);
            console.println(derivation.finding());
            console.println(content.finding());
            console.println("See " + out.resolve("report.html"));
            return DONE;
        }
    }

    private static ContentSection extremeContent(Arguments arguments, Console console) {
        double maskDegrees = arguments.number(MASK, 10, 0, 80);
        Progress progress = console::progress;
        boolean recorded = NetworkFiles.areGiven(arguments);
        Network network = recorded
                ? new NetworkFiles(arguments, console, progress).load(1)
                : ExtremeContent.simulatedStorm(console, progress);
        return new ContentSection(ExtremeContent.of(network, maskDegrees, console, progress), !recorded, maskDegrees);
    }

    private static String subtitle(Assumptions assumed) {
        return "After Schlüter and Hoque (2020). " + assumed.profiles() + " simulated profiles of "
                + Decimals.plain(assumed.verticalTecu()) + " TECU, traced on " + Assumptions.name(assumed.pair())
                + " through " + assumed.field().name() + " to latitude "
                + Decimals.fixed(assumed.site().latitudeDegrees(), 1)
                + "°, longitude " + Decimals.fixed(assumed.site().longitudeDegrees(), 1) + "°, from azimuth "
                + Report.degrees(assumed.azimuthDegrees()) + ".";
    }

    private static void summarise(JsonObject object, Assumptions assumed) {
        object.put(
                        "frequencies_mhz",
                        List.of(
                                assumed.pair().firstHertz() / 1e6,
                                assumed.pair().secondHertz() / 1e6))
                .put("vertical_tecu", assumed.verticalTecu())
                .put("gauss", assumed.gauss())
                .put("field", assumed.field().name())
                .put("lat_deg", assumed.site().latitudeDegrees(), 4)
                .put("lon_deg", assumed.site().longitudeDegrees(), 4)
                .put("az_deg", assumed.azimuthDegrees())
                .put("elevations_deg", assumed.elevations())
                .put("profiles", assumed.profiles())
                .put("most_sun_deg", assumed.mostSunDegrees())
                .put("seed", assumed.seed());
    }
}
