package dev.overbound.verification.front;

import static dev.overbound.hil.output.Decimals.fixed;
import static dev.overbound.hil.output.Decimals.plain;

import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.front.Front.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** The files and the text of the study. */
final class FrontReport {
    private final FrontStudy study;
    private final List<Comparison> comparisons;

    FrontReport(FrontStudy study) {
        this.study = study;
        comparisons = Comparison.of(study);
    }

    void writeTo(OutputFolder out) {
        String day =
                Times.calendar(study.plan().day().midnightNanos()).toLocalDate().toString();
        Page page = new Page(
                        "Ionospheric fronts against GBAS",
                        "Simulated approaches to Guangzhou on " + day + ", under "
                                + study.plan().day().source())
                .tile("Worst range error at 128 mm/km, as in the paper", fixed(study.maxRangeErrorMetres(), 2) + " m")
                .tile("Vertical limit", fixed(PaperSetup.verticalLimitMetres(), 1) + " m");
        for (ThreatSearch.Cell cell : study.steepestCells()) {
            double metres = cell.worst(Outcome::verticalMetres).verticalMetres();
            if (cell.equipment != Equipment.MONITORS_OFF) {
                // A lower bound that is within the limit proves nothing, so it is never shown as good.
                page.tile(
                        metres <= PaperSetup.verticalLimitMetres() ? Page.Tone.CAUTION : Page.Tone.BAD,
                        "Not detected by " + cell.equipment.title() + ", up to " + plain(cell.gradientMmPerKm)
                                + " mm/km",
                        fixed(metres, 2) + " m");
            }
        }
        SearchSection.add(study, page, out);
        Table table = new Table("Figure", "Wang et al. (2017)", "Here", "Difference, %");
        comparisons.forEach(row -> table.row(row.title(), row.paper(), row.here(), Math.round(row.percent())));
        page.heading("Beside the paper")
                .paragraph(
                        "Lengths are in metres. The paper's satellites are not to be had, and s_vert, the range limits"
                                + " and the speed of a pierce point all depend on them. Its range errors are the worst"
                                + " anywhere on the approach, and so exceed those on landing, above.")
                .table(table);
        QuietSection.add(study.quiet(), page, out);
        OvertakingSection.add(study.low(), study.high(), page, out);
        out.write("report.html", page);
        out.write("summary.json", summary());
    }

    private JsonObject summary() {
        JsonObject summary = new JsonObject()
                .put("max_range_error_m", study.maxRangeErrorMetres(), 3)
                .put("vertical_limit_m", PaperSetup.verticalLimitMetres(), 3)
                .put("constellation", study.plan().day().source())
                .put("station_km", study.plan().stationMetres() / 1000)
                .put("trials", study.plan().trials())
                .put("tolerable_error_m", study.plan().tolerableMetres());
        JsonObject paper = summary.object("paper");
        comparisons.forEach(
                row -> paper.object(row.key()).put("paper", row.paper()).put("here", row.here(), 3));
        return summary.put(
                "undetected", study.cells().stream().map(this::summary).toList());
    }

    private JsonObject summary(ThreatSearch.Cell cell) {
        Outcome worst = cell.worst(Outcome::verticalMetres);
        JsonObject summary = new JsonObject()
                .put("threat_mm_per_km", cell.gradientMmPerKm)
                .put("equipment", cell.equipment.key())
                .put("vertical_error_m", worst.verticalMetres(), 3)
                .put("range_error_m", cell.worst(Outcome::rangeMetres).rangeMetres(), 3)
                .put("error_over_vpl", cell.worst(Outcome::levelShare).levelShare(), 3)
                .put("within_limit", worst.verticalMetres() <= PaperSetup.verticalLimitMetres());
        study.dayOf(cell).ifPresent(day -> summary.put("availability", day.availability(), 4));
        summary.object("whole_approach")
                .put("trials", cell.outcomes().size())
                .put("misleading_trials", cell.misleadingTrials())
                .put("misleading_epochs", cell.misleadingEpochs())
                .put("error_over_vpl", cell.worst(Outcome::approachShare).approachShare(), 3);
        summary.object("front")
                .put("aim", worst.front().aim().name())
                .put("gradient_mm_per_km", worst.front().shape().gradientMillimetresPerKilometre(), 1)
                .put("speed_m_s", worst.front().shape().speedMetresPerSecond(), 1)
                .put("width_km", worst.front().shape().widthKilometres(), 1)
                .put("direction_deg", worst.front().shape().directionDegrees(), 1)
                .put("depth_km", worst.front().depthMetres() / 1000, 2);
        return summary;
    }

    String text() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(line("Simulated, beside Wang et al. (2017)", "paper", "here", ""));
        comparisons.forEach(row -> lines.add(line("  " + row.title(), plain(row.paper()), fixed(row.here(), 2), "")));
        lines.add(line("Worst error not detected, m", "range", "vertical", ""));
        for (ThreatSearch.Cell cell : study.cells()) {
            double vertical = cell.worst(Outcome::verticalMetres).verticalMetres();
            lines.add(line(
                    title(cell),
                    fixed(cell.worst(Outcome::rangeMetres).rangeMetres(), 2),
                    fixed(vertical, 2),
                    vertical <= PaperSetup.verticalLimitMetres()
                            ? ""
                            : "  above " + fixed(PaperSetup.verticalLimitMetres(), 1)));
        }
        lines.add(line("Error above VPL on the whole approach", "trials", "worst/VPL", ""));
        for (ThreatSearch.Cell cell : study.cells()) {
            lines.add(line(
                    title(cell),
                    cell.misleadingTrials() + "/" + cell.outcomes().size(),
                    fixed(cell.worst(Outcome::approachShare).approachShare(), 2),
                    ""));
        }
        lines.add(line("A quiet day at 200 ft", "VPL, m", "served, %", ""));
        for (ThreatSearch.Cell cell : study.cells()) {
            study.dayOf(cell)
                    .ifPresent(day -> lines.add(line(
                            title(cell), fixed(day.medianVplMetres(), 2), fixed(100 * day.availability(), 2), "")));
        }
        return lines.toString();
    }

    private static String title(ThreatSearch.Cell cell) {
        return "  up to " + plain(cell.gradientMmPerKm) + " mm/km, " + cell.equipment.title();
    }

    private static String line(String title, String first, String second, String note) {
        return String.format(Locale.ROOT, "%-44s%8s%10s%s", title, first, second, note);
    }
}
