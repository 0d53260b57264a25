package dev.overbound.verification.uire;

import static dev.overbound.verification.uire.Report.degrees;
import static dev.overbound.verification.uire.Report.margin;
import static dev.overbound.verification.uire.Report.millimetres;

import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Page.Tone;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.uire.Survey.Fan;
import dev.overbound.verification.uire.ray.TracedPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The answer: the margin of 5.33 σ_UIRE over the worst traced ray, at each elevation. */
final class MarginSection {
    private static final int OTHER_SEEDS = 10;

    private final Assumptions assumed;
    private final Survey drawn;

    /** The first of the same draws, with the sun overhead, which leaves every layer at its lowest. */
    private final Survey overhead;

    private final Survey thin;

    /** The lowest elevation at which σ_UIRE holds, where the worst ray depends most on the draws. */
    private final Fan lowest;

    private final double[] otherMarginsMetres;

    MarginSection(Assumptions assumed, Survey drawn, Progress progress) {
        this.assumed = assumed;
        this.drawn = drawn;
        overhead = Survey.drawn(assumed.atPapersSize(), 0, progress);
        thin = Survey.thinLayer(assumed);
        lowest = drawn.fans().stream().filter(Fan::isBounded).findFirst().orElseThrow();
        otherMarginsMetres =
                Survey.marginsOfNextSeeds(assumed.atPapersSize(), OTHER_SEEDS, lowest.elevationDegrees(), progress);
    }

    /** A sentence each. */
    List<String> findings() {
        List<String> lines = new ArrayList<>();
        lines.add(finding(assumed.profiles() + " drawn profiles", drawn));
        lines.add(share());
        lines.add(otherSeeds());
        lines.add(finding("With the sun overhead", overhead));
        lines.add(finding("One thin, low layer", thin));
        if (!assumed.isL1L5()) {
            lines.add("σ_UIRE is for L1 and L5 only, and these rays are of " + Assumptions.name(assumed.pair()) + ".");
        }
        return lines;
    }

    private String share() {
        return "Over the bound at " + degrees(lowest.elevationDegrees()) + ", with 95 % confidence: "
                + lowest.shareOverBound() + " of the rays.";
    }

    private String otherSeeds() {
        long negative =
                Arrays.stream(otherMarginsMetres).filter(metres -> metres < 0).count();
        return "The next " + OTHER_SEEDS + " seeds, with " + overhead.profiles().size() + " profiles each: "
                + margin(StatUtils.min(otherMarginsMetres)) + " to "
                + margin(StatUtils.max(otherMarginsMetres)) + " at " + degrees(lowest.elevationDegrees()) + "; "
                + negative
                + " negative.";
    }

    private static String finding(String subject, Survey survey) {
        Fan tightest = survey.tightest();
        return subject + ": least margin " + margin(tightest.marginMetres()) + " at "
                + degrees(tightest.elevationDegrees()) + "; " + survey.raysOverBound()
                + " of the rays over the bound from 3° up.";
    }

    void write(Report report) {
        Page page = report.page();
        tile(page, "Least margin of " + drawn.rays() + " rays", drawn);
        page.tile(
                lowest.raysOverBound() > 0 ? Tone.BAD : Tone.GOOD,
                "Rays over the bound at " + degrees(lowest.elevationDegrees()) + " (95 % confidence)",
                lowest.shareOverBound().toString());
        tile(page, "The next " + OTHER_SEEDS + " seeds", lowest.elevationDegrees(), StatUtils.min(otherMarginsMetres));
        tile(page, "With the sun overhead", overhead);
        tile(page, "One thin, low layer", thin);
        if (!assumed.isL1L5()) {
            page.notice(
                    Tone.CAUTION, "σ_UIRE is for L1 and L5 only. The derivation below gives a curve for this pair.");
        }
        page.heading("The margin at each elevation")
                .paragraph("The margin is 5.33 times the flight code's σ_UIRE, less the largest traced error of the"
                        + " ionosphere-free code. The second order counts with the sign that adds to the rest. The"
                        + " paper finds its rays bounded from 3° up, and reaching 1,000 mm below that.")
                .paragraph(share() + " The worst ray depends on the draws. " + otherSeeds()
                        + " Two harder cases follow: as many"
                        + " draws with the sun overhead, which leaves each layer at its lowest, and all the"
                        + " content in one layer at 250 km with a scale height of 60 km.");
        draw(page);
        page.table(table());
        summarise(report.summary());
        report.csv(
                "margins.csv", IntStream.range(0, drawn.fans().size()).boxed().toList(), columns());
    }

    private static void tile(Page page, String label, Survey survey) {
        tile(
                page,
                label,
                survey.tightest().elevationDegrees(),
                survey.tightest().marginMetres());
    }

    private static void tile(Page page, String label, double elevationDegrees, double marginMetres) {
        page.tile(
                marginMetres < 0 ? Tone.BAD : Tone.GOOD,
                label + ", at " + degrees(elevationDegrees),
                margin(marginMetres));
    }

    private void draw(Page page) {
        double[] at = drawn.elevations();
        double[] fine = IntStream.rangeClosed(3, 90).asDoubleStream().toArray();
        page.figure(
                Report.byElevation(
                                "Traced code error and its bound",
                                Axis.linear("Error (m)").from(0))
                        .points(
                                "Drawn profiles",
                                drawn.fans().stream()
                                        .flatMapToDouble(
                                                fan -> fan.rays().stream().mapToDouble(ray -> fan.elevationDegrees()))
                                        .toArray(),
                                drawn.fans().stream()
                                        .flatMap(fan -> fan.rays().stream())
                                        .mapToDouble(TracedPair::worstCodeMetres)
                                        .toArray())
                        .dashes("Worst, sun overhead", at, overhead.each(Fan::worstMetres))
                        .in(Colour.GREEN)
                        .dashes("Thin layer", at, thin.each(Fan::worstMetres))
                        .in(Colour.INDIGO)
                        .line(
                                "5.33 σ_UIRE",
                                fine,
                                Arrays.stream(fine)
                                        .map(Derivation::flightBoundMetres)
                                        .toArray())
                        .in(Colour.RED),
                "As Figure 10b of Schlüter and Hoque (2020).");
        page.figure(
                Report.byElevation("Margin", Axis.linear("Margin (m)"))
                        .line("Drawn profiles", at, drawn.each(Fan::marginMetres))
                        .dashes("Sun overhead", at, overhead.each(Fan::marginMetres))
                        .in(Colour.GREEN)
                        .dashes("Thin layer", at, thin.each(Fan::marginMetres))
                        .in(Colour.INDIGO)
                        .horizontal("No margin", 0),
                "σ_UIRE claims nothing below 3°.");
    }

    private Table table() {
        Table table = new Table(
                "Elevation (°)",
                "5.33 σ_UIRE (mm)",
                "Worst ray (mm)",
                "Margin (mm)",
                "Rays over",
                "Their share (95 % confidence)",
                "Margin, sun overhead (mm)",
                "Margin, thin layer (mm)");
        for (int i = 0; i < drawn.fans().size(); i++) {
            Fan fan = drawn.fans().get(i);
            table.row(
                    Decimals.plain(fan.elevationDegrees()),
                    millimetres(fan.boundMetres()),
                    millimetres(fan.worstMetres()),
                    millimetres(fan.marginMetres()),
                    fan.raysOverBound(),
                    fan.shareOverBound().toString(),
                    millimetres(overhead.fans().get(i).marginMetres()),
                    millimetres(thin.fans().get(i).marginMetres()));
        }
        return table;
    }

    private Report.Columns<Integer> columns() {
        List<Fan> fans = drawn.fans();
        return new Report.Columns<Integer>()
                .add("el_deg", 2, i -> fans.get(i).elevationDegrees())
                .add("bound_m", 4, i -> fans.get(i).boundMetres())
                .add("worst_m", 4, i -> fans.get(i).worstMetres())
                .add("margin_m", 4, i -> fans.get(i).marginMetres())
                .add("rays_over_bound", 0, i -> fans.get(i).raysOverBound())
                .add("overhead_sun_margin_m", 4, i -> overhead.fans().get(i).marginMetres())
                .add("thin_layer_margin_m", 4, i -> thin.fans().get(i).marginMetres())
                .add("share_over_bound", 6, i -> fans.get(i).shareOverBound().value())
                .add("share_least", 6, i -> fans.get(i).shareOverBound().least())
                .add("share_most", 6, i -> fans.get(i).shareOverBound().most());
    }

    private void summarise(JsonObject summary) {
        summarise(summary, drawn);
        Share share = lowest.shareOverBound();
        summary.object("over_bound")
                .put("el_deg", lowest.elevationDegrees(), 2)
                .put("rays", share.trials())
                .put("share", share.value(), 6)
                .put("share_least", share.least(), 6)
                .put("share_most", share.most(), 6);
        summary.object("other_seeds")
                .put("seeds", OTHER_SEEDS)
                .put("el_deg", lowest.elevationDegrees(), 2)
                .put("least_margin_m", StatUtils.min(otherMarginsMetres), 4)
                .put("most_margin_m", StatUtils.max(otherMarginsMetres), 4);
        summarise(summary.object("overhead_sun"), overhead);
        summarise(summary.object("thin_layer"), thin);
    }

    private static void summarise(JsonObject object, Survey survey) {
        object.put("least_margin_m", survey.tightest().marginMetres(), 4)
                .put("least_margin_el_deg", survey.tightest().elevationDegrees(), 2)
                .put("rays", survey.rays())
                .put("rays_over_bound", survey.raysOverBound());
    }
}
