package dev.overbound.verification.front;

import dev.overbound.core.setting.Setting;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Option;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.format.navigation.NavigationData;
import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.output.OutputFolder;
import java.util.List;

/** {@code verify front}. */
public final class FrontCommand implements Command {
    /** Guangdong's steepest gradient, and the two from elsewhere that Wang et al. cite. */
    private static final List<Double> THREATS_MM_PER_KM = List.of(PaperSetup.GRADIENT_MM_PER_KM, 413.0, 850.0);

    private static final Option GRADIENT = Option.values(
            "--gradient", "MM_PER_KM", "the steepest slant gradient of each threat to search (default: 128 413 850)");
    private static final Option STATION =
            Option.value("--station-km", "KM", "from the threshold to the station, in the search (default: 5)");
    private static final Option TRIALS =
            Option.value("--trials", "N", "roughly how many approaches for each threat and equipment (default: 240)");
    private static final Option TOLERABLE = Option.value(
            "--tolerable-m", "METRES", "the vertical error that the screening station allows a front (default: 28.8)");
    private static final Option HOURS = Option.value("--hours", "N", "the length of the quiet day (default: 24)");
    private static final Option ALMANAC =
            Option.value("--almanac", "FILE", "fly under the satellites of a YUMA or SEM almanac");
    private static final Option NAV = Option.values("--nav", "FILE", "or under those of RINEX navigation files");

    @Override
    public String name() {
        return "front";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Finds the worst error that an ionospheric front gets past the GBAS receiver.",
                        "--gradient 300 --station-km 2")
                .options(GRADIENT, STATION, TRIALS, TOLERABLE, HOURS, ALMANAC, NAV, Option.OUT)
                .note(
                        "It first repeats section 4 of Wang et al. (2017). An error above the limit is a finding about the\n"
                                + "threat and not a failed check, so the exit status is 0.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        List<Double> gradients = arguments.texts(GRADIENT).stream()
                .map(text -> Values.number(GRADIENT.name(), text, 1, 2000))
                .distinct()
                .sorted()
                .toList();
        Setting limit = GroundSettings.TOLERABLE_ERROR_METRES;
        FrontStudy.Plan plan = new FrontStudy.Plan(
                day(arguments, console),
                arguments.whole(HOURS, 24, 1, 240),
                gradients.isEmpty() ? THREATS_MM_PER_KM : gradients,
                1000 * arguments.number(STATION, 5, 0, 20),
                arguments.whole(TRIALS, 240, 4, 5000),
                arguments.number(TOLERABLE, limit.defaultValue(), limit.least(), limit.most()));
        try (OutputFolder out = arguments.outputFolder()) {
            FrontReport report = new FrontReport(FrontStudy.run(plan, console::progress));
            report.writeTo(out);
            out.commit();
            console.println(report.text());
            console.println("Report: " + out.resolve("report.html"));
        }
        return DONE;
    }

    private static StudyDay day(Arguments arguments, Console console) {
        if (arguments.has(ALMANAC)) {
            arguments.refuse("cannot go with --almanac", NAV);
            return StudyDay.ofAlmanac(arguments.path(ALMANAC), console);
        }
        return arguments.has(NAV)
                ? StudyDay.of(NavigationData.read(arguments.paths(NAV), console))
                : StudyDay.builtIn();
    }
}
