package dev.overbound.verification.gradients;

import static dev.overbound.hil.output.Decimals.fixed;

import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Page.Tone;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.slant.NetworkReport;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The study's {@code report.html}. */
final class GradientReport {
    private static final int LISTED_ANOMALIES = 50;

    private GradientReport() {}

    static Page page(Results results) {
        GradientStudy study = results.study();
        Page page = new Page("Ionospheric gradients", results.scope());
        headline(page, results);
        comparison(page, results);
        study.worstDay().ifPresent(day -> nominal(page, results, day));
        page.heading("Anomalous gradients")
                .figure(
                        GradientCharts.threat(study),
                        "As the paper's Figure 10. Each point is the peak of one pair on one satellite. The line is "
                                + "what was seen, with no margin: a few days bound no storm.");
        if (!study.anomalies().isEmpty()) {
            page.folded("The steepest candidates (all are in anomalies.csv)", anomalies(study.anomalies()));
        }
        study.events().forEach(event -> event(page, event));
        return page.heading("Stations")
                .paragraph("Satellite biases are from " + study.stations().satelliteBiasSource()
                        + ", and each receiver's is by Ma and Maruyama (2003). A bias is in metres of L1 delay.")
                .figure(study.stations().map())
                .folded(
                        "What became of each station's samples",
                        study.stations().table());
    }

    private static void headline(Page page, Results results) {
        GradientStudy study = results.study();
        int unconfirmed = study.anomalies(Verdict.UNCONFIRMED).size();
        page.tile("σ_vig, inflated", study.days().isEmpty() ? "none" : fixed(study.sigmaVig(), 2) + " mm/km");
        if (!study.days().isEmpty()) {
            page.tile(study.isBounded() ? Tone.GOOD : Tone.BAD, "Overbound", study.isBounded() ? "holds" : "fails");
        }
        page.tile("Steepest slant gradient", fixed(study.threat().steepest(), 1) + " mm/km")
                .tile(
                        "Confirmed anomalies",
                        Integer.toString(study.anomalies(Verdict.IONOSPHERE).size()))
                .tile(unconfirmed > 0 ? Tone.CAUTION : Tone.PLAIN, "Unconfirmed", Integer.toString(unconfirmed))
                .tile(
                        "Rejected",
                        Long.toString(study.anomalies().stream()
                                .filter(one -> !one.verdict().isThreat())
                                .count()));
        if (results.simulated()) {
            page.notice(
                    Tone.PLAIN,
                    "Simulated data. Planted: a random field with σ " + Decimals.plain(SimulatedProvince.SIGMA_VIG)
                            + " mm/km, a front of " + Decimals.plain(SimulatedProvince.FRONT_GRADIENT)
                            + " mm/km, slips, an outlier, and a wandering L2 carrier at "
                            + SimulatedProvince.FAULTY_STATION + ". " + results.trueFigures() + ".");
        }
        NetworkReport.noteSkipped(page, results.skipped());
    }

    private static void comparison(Page page, Results results) {
        Table table = new Table("", "Here", "By levelling alone", "Wang et al. 2017", "Here against the paper");
        compare(table, "σ on the worst day, mm/km", results, study -> study.ofWorstDay(GaussianBound::sigma), 3.08);
        compare(table, "Inflation factor f", results, study -> study.ofWorstDay(GaussianBound::inflation), 1.51);
        compare(table, "σ_vig = |μ| + f σ, mm/km", results, GradientStudy::sigmaVig, 4.76);
        compare(
                table,
                "Steepest slant gradient, mm/km",
                results,
                study -> study.threat().steepest(),
                128);
        page.heading("Beside the paper")
                .table(table)
                .paragraph("The paper has 27 days of 65 stations in Guangdong, which are not public. "
                        + (results.simulated()
                                ? "Its σ and its front are planted here. Its f is not: the simulated field has light tails, "
                                        + "and f comes from the edges of the front that stay under the threshold."
                                : "Another region and season will differ."));
    }

    private static void compare(
            Table table, String what, Results results, ToDoubleFunction<GradientStudy> figure, double paper) {
        double here = figure.applyAsDouble(results.study());
        String difference = (here > paper ? "+" : "") + fixed(100 * (here / paper - 1), 1) + " %";
        String levelled = fixed(figure.applyAsDouble(results.levelled()), 2);
        table.row(what, fixed(here, 2), levelled, fixed(paper, 2), Double.isNaN(here) ? null : difference);
    }

    private static void nominal(Page page, Results results, DailyGradients worst) {
        GradientStudy study = results.study();
        String levelling = results.fixedAmbiguities()
                ? fixed(100 * study.tiedShare(), 0) + " % of the carrier is tied by integer double differences. The "
                        + "paper levels each arc to its own code, and so counts the errors of that as gradients."
                : "Each arc is levelled to its own code, so the errors of that count as gradients.";
        page.heading("Nominal gradients")
                .paragraph("Vertical gradients above 30°, less the " + fixed(100 * study.excludedShare(), 1)
                        + " % that are near an anomaly or a fault. " + levelling + " " + results.check() + ".")
                .figure(GradientCharts.days(study.days(), study.limits().checkedSigma()), "As the paper's Figure 11.")
                .figure(
                        GradientCharts.density(worst),
                        "As the paper's Figure 12. The factor bounds the tails' areas, so a lone bin may stand above it.")
                .figure(
                        GradientCharts.baselines(study),
                        "Errors of levels and biases fall as 1 / baseline; the ionosphere's share stays level.");
    }

    private static Table anomalies(List<Anomaly> anomalies) {
        Table table = new Table("Time", "Sat", "Pair", "km", "El, °", "mm/km", "Verdict", "L1 share", "Witnesses");
        for (Anomaly one : anomalies.subList(0, Math.min(LISTED_ANOMALIES, anomalies.size()))) {
            table.row(
                    Times.iso(one.timeNanos()),
                    one.satellite(),
                    one.from() + " – " + one.to(),
                    fixed(one.kilometres(), 1),
                    fixed(one.elevationDegrees(), 0),
                    fixed(one.gradient(), 1),
                    one.verdict().words(),
                    fixed(one.l1Share(), 2),
                    one.witnesses() + " of " + one.nearby());
        }
        return table;
    }

    private static void event(Page page, EventCharts event) {
        Anomaly one = event.anomaly();
        page.heading("The steepest candidate judged: " + one.verdict().words())
                .paragraph(fixed(one.gradient(), 1) + " mm/km on " + one.satellite() + " at "
                        + fixed(one.elevationDegrees(), 0) + "°, between " + one.from() + " and " + one.to() + " ("
                        + fixed(one.kilometres(), 1) + " km), at " + Times.iso(one.timeNanos())
                        + ". L1 code minus carrier saw " + fixed(one.l1Share(), 2) + " ± "
                        + fixed(one.l1ShareSigma(), 2) + " of it, and " + one.witnesses() + " of " + one.nearby()
                        + " nearby pairs saw a large gradient."
                        + (one.suspect().isEmpty() ? "" : " The suspect is " + one.suspect() + "."))
                .figure(event.delays(), "As the paper's Figures 3a and 5a.")
                .figure(event.gradient(), "As its Figure 3b. The ionosphere moves both alike.");
        if (one.nearby() > 0) {
            page.figure(event.neighbours(), "As its Figure 5b.");
        }
        page.figure(event.sky(), "As its Figure 6.");
    }
}
