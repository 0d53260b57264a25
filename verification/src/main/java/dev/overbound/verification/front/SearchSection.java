package dev.overbound.verification.front;

import static dev.overbound.hil.output.Decimals.fixed;
import static dev.overbound.hil.output.Decimals.plain;

import dev.overbound.hil.ground.GroundSettings;
import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import dev.overbound.hil.simulation.Wedge;
import dev.overbound.verification.airfield.Equipment;
import dev.overbound.verification.front.Front.Outcome;
import dev.overbound.verification.front.ThreatSearch.Cell;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The worst fronts that were not detected, and every trial. */
final class SearchSection {
    private static final Axis VERTICAL =
            Axis.linear("Vertical error not detected, m").from(0);

    private SearchSection() {}

    static void add(FrontStudy study, Page page, OutputFolder out) {
        String aims = study.aims().stream()
                .map(aim -> aim.name() + ", " + aim.satellite() + " at "
                        + fixed(aim.atThreshold().elevationDegrees(), 0) + "° with |s_vert| "
                        + fixed(aim.leverage(), 2))
                .collect(Collectors.joining("; "));
        page.heading("The worst error that is not detected")
                .paragraph(
                        "An error counts from 200 ft down to the threshold, while the receiver still gives the service"
                                + " that it was set to. The station is "
                                + plain(study.plan().stationMetres() / 1000)
                                + " km beyond the threshold. A front acts on every ray, and is timed against one of two: "
                                + aims + ". A threat takes in every gentler gradient; a negative one is a depletion.")
                .notice(
                        Page.Tone.CAUTION,
                        "Each figure is the worst of about " + study.plan().trials() + " simulated approaches"
                                + " with no noise, and so a lower bound. The monitors' thresholds are model-recalled.")
                .table(worstTable(study.cells()))
                .paragraph("The range error, and the error over VPL, are each the largest of any trial. The columns"
                        + " from Aim on describe the front of the largest vertical error. Above a ratio of 1 the guidance"
                        + " is misleading, since VPL holds nothing for a front. A range error above "
                        + plain(Equipment.GAST_D.station().get(GroundSettings.GRADIENT_ERROR_METRES))
                        + " m breaks the E_IG that a GAST D station broadcasts, and on which the aircraft screens its"
                        + " geometry.")
                .figure(bars(study));
        addWholeApproach(study, page);
        addScreening(study, page);
        List<Cell> cells = study.steepestCells();
        page.figure(scatter(cells, "speed", "Speed, m/s", front -> front.shape().speedMetresPerSecond()))
                .figure(scatter(
                        cells,
                        "direction",
                        "Moving toward, ° from the course",
                        front -> front.shape().directionDegrees()))
                .figure(scatter(
                        cells,
                        "timing",
                        "Behind the leading edge at the threshold, km",
                        front -> front.depthMetres() / 1000));
        writeTrials(study.cells(), out);
    }

    private static void addWholeApproach(FrontStudy study, Page page) {
        Table table = new Table(
                "Threat, mm/km", "Equipment", "Trials", "With an error above VPL", "Such epochs", "Worst error / VPL");
        for (Cell cell : study.cells()) {
            table.row(
                    plain(cell.gradientMmPerKm),
                    cell.equipment.title(),
                    cell.outcomes().size(),
                    cell.misleadingTrials(),
                    cell.misleadingEpochs(),
                    fixed(cell.worst(Outcome::approachShare).approachShare(), 2));
        }
        page.heading("Errors above VPL along the whole approach")
                .paragraph("These count every second in service, from 21 km out to the threshold. The search seeks such"
                        + " fronts, so the counts show that they exist and not how often they occur.")
                .table(table);
    }

    private static void addScreening(FrontStudy study, Page page) {
        Table table = new Table("Threat, mm/km", "Equipment", "Vertical, m", "Available, %", "Median VPL, m");
        for (Cell cell : study.cells()) {
            study.dayOf(cell)
                    .ifPresent(day -> table.row(
                            plain(cell.gradientMmPerKm),
                            cell.equipment.title(),
                            fixed(cell.worst(Outcome::verticalMetres).verticalMetres(), 2),
                            fixed(100 * day.availability(), 2),
                            fixed(day.medianVplMetres(), 2)));
        }
        page.heading("GAST C with and without screening")
                .paragraph(
                        "The screening station inflates its broadcast until no front of the threat can cause more than "
                                + plain(study.plan().tolerableMetres())
                                + " m on two satellites. Its search also aims at the heaviest"
                                + " satellite that it leaves in service. Availability and VPL are those of a quiet day at 200 ft.")
                .table(table);
    }

    private static Table worstTable(List<Cell> cells) {
        Table table = new Table(
                "Threat, mm/km",
                "Equipment",
                "Range, m",
                "Vertical, m",
                "Against the limit",
                "Error / VPL",
                "Aim",
                "mm/km",
                "m/s",
                "Width, km",
                "Toward, °",
                "Depth, km");
        for (Cell cell : cells) {
            Outcome worst = cell.worst(Outcome::verticalMetres);
            Wedge.Shape shape = worst.front().shape();
            table.row(
                    plain(cell.gradientMmPerKm),
                    cell.equipment.title(),
                    fixed(cell.worst(Outcome::rangeMetres).rangeMetres(), 2),
                    fixed(worst.verticalMetres(), 2),
                    worst.verticalMetres() <= PaperSetup.verticalLimitMetres() ? "within" : "ABOVE",
                    fixed(cell.worst(Outcome::levelShare).levelShare(), 2),
                    worst.front().aim().name(),
                    fixed(shape.gradientMillimetresPerKilometre(), 0),
                    fixed(shape.speedMetresPerSecond(), 0),
                    fixed(shape.widthKilometres(), 0),
                    fixed(shape.directionDegrees(), 0),
                    fixed(worst.front().depthMetres() / 1000, 1));
        }
        return table;
    }

    private static Chart bars(FrontStudy study) {
        List<String> names = study.plan().gradientsMmPerKm().stream()
                .map(gradient -> plain(gradient))
                .toList();
        Chart chart = new Chart("The worst found", Axis.categories("Threat, mm/km", names), VERTICAL);
        for (Equipment equipment : Equipment.values()) {
            chart.bars(
                    equipment.title(),
                    study.cells().stream()
                            .filter(cell -> cell.equipment == equipment)
                            .mapToDouble(
                                    cell -> cell.worst(Outcome::verticalMetres).verticalMetres())
                            .toArray());
        }
        return withLimit(chart);
    }

    private static Chart scatter(List<Cell> cells, String name, String label, ToDoubleFunction<Front> value) {
        Chart chart = new Chart(
                "Every trial up to " + plain(cells.get(0).gradientMmPerKm) + " mm/km, by " + name,
                Axis.linear(label),
                VERTICAL);
        for (Cell cell : cells) {
            chart.points(
                    cell.equipment.title(),
                    cell.outcomes().stream()
                            .map(Outcome::front)
                            .mapToDouble(value)
                            .toArray(),
                    cell.outcomes().stream()
                            .mapToDouble(Outcome::verticalMetres)
                            .toArray());
        }
        return withLimit(chart);
    }

    private static Chart withLimit(Chart chart) {
        return chart.horizontal("Limit", PaperSetup.verticalLimitMetres()).in(Colour.RED);
    }

    private static void writeTrials(List<Cell> cells, OutputFolder out) {
        CsvWriter csv = out.csv(
                "trials.csv",
                "threat_mm_per_km",
                "equipment",
                "aim",
                "gradient_mm_per_km",
                "speed_m_s",
                "width_km",
                "direction_deg",
                "depth_km",
                "served",
                "range_error_m",
                "vertical_error_m",
                "error_over_vpl",
                "approach_error_over_vpl",
                "misleading_epochs");
        for (Cell cell : cells) {
            for (Outcome outcome : cell.outcomes()) {
                Wedge.Shape shape = outcome.front().shape();
                csv.number(cell.gradientMmPerKm, 1)
                        .text(cell.equipment.key())
                        .text(outcome.front().aim().name())
                        .number(shape.gradientMillimetresPerKilometre(), 2)
                        .number(shape.speedMetresPerSecond(), 2)
                        .number(shape.widthKilometres(), 2)
                        .number(shape.directionDegrees(), 2)
                        .number(outcome.front().depthMetres() / 1000, 3)
                        .whole(outcome.served() ? 1 : 0)
                        .number(outcome.rangeMetres(), 3)
                        .number(outcome.verticalMetres(), 3)
                        .number(outcome.levelShare(), 3)
                        .number(outcome.approachShare(), 3)
                        .whole(outcome.misleadingEpochs())
                        .endRow();
            }
        }
    }
}
