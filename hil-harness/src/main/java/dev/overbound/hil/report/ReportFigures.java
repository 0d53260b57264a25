package dev.overbound.hil.report;

import static dev.overbound.hil.report.EpochHistory.HORIZONTAL_ERROR;
import static dev.overbound.hil.report.EpochHistory.LATERAL_ERROR;
import static dev.overbound.hil.report.EpochHistory.MISLEADING;
import static dev.overbound.hil.report.EpochHistory.VERTICAL_ERROR;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.PositionSource;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.report.EpochHistory.MonitorTrace;
import dev.overbound.hil.service.internal.ServiceProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The pictures of the report. A picture that would be empty is left out. */
final class ReportFigures {
    /** Above this, a linear axis would flatten the errors. */
    private static final double MOST_LINEAR_METRES = 100;

    private static final Axis ELEVATION = Axis.linear("Elevation, °").range(0, 90);
    /** More marks of one kind than this would hide the plot. */
    private static final int MOST_MARKS = 30;

    private static final Map<String, Colour> SERVICE_COLOURS = Map.of(
            "none", Colour.GREY,
            "en_route", Colour.BROWN,
            "terminal", Colour.OLIVE,
            "npa", Colour.YELLOW,
            "lpv", Colour.SKY,
            "lpv_200", Colour.BLUE,
            "cat_i_autoland", Colour.INDIGO,
            "gast_c", Colour.PINK,
            "gast_d", Colour.GREEN);
    private static final Map<String, Colour> SOURCE_COLOURS = Map.of(
            "none",
            Colour.GREY,
            "autonomous",
            Colour.YELLOW,
            "l1_sbas",
            Colour.SKY,
            "dfmc",
            Colour.BLUE,
            "gbas",
            Colour.GREEN);
    private static final Map<String, Colour> SATELLITE_COLOURS =
            Map.of("used", Colour.GREEN, "below_mask", Colour.GREY, "settling", Colour.SKY);

    private final Findings findings;
    private final Page page;
    private final EpochHistory epochs;
    private final SatelliteHistory satellites;
    private final Axis time;

    ReportFigures(Findings findings, Page page) {
        this.findings = findings;
        this.page = page;
        epochs = findings.recorder.epochHistory;
        satellites = findings.recorder.satelliteHistory;
        time = Axis.clock("GPS time")
                .range(
                        findings.recorder.clockSeconds(findings.judge.firstNanos),
                        findings.recorder.clockSeconds(findings.judge.lastNanos));
    }

    void addAll() {
        if (findings.setup.profile().choosesSource() && findings.judge.epochs > 0) {
            page.figure(epochs.sources.timeline("Which source served", time, List.of("source"), SOURCE_COLOURS));
        }
        if (findings.judge.solved > 0) {
            addIntegrity();
        }
        if (epochs.hasApproach()) {
            addApproach();
        }
        if (findings.judge.epochs > 0) {
            addSatellites();
            findings.recorder
                    .gridHistory
                    .figure()
                    .filter(grid -> !grid.isEmpty())
                    .ifPresent(this::addGrid);
            addMonitors();
        }
    }

    private void addIntegrity() {
        page.heading(findings.judge.judged > 0 ? "Errors and protection levels" : "Protection levels");
        if (!findings.judge.vpl.isEmpty()) {
            page.figure(bounded(
                    "Vertical",
                    epochs.byTime(VERTICAL_ERROR),
                    "VPL",
                    epochs.byTime("vpl_m"),
                    epochs.byTime(MISLEADING + VERTICAL_ERROR)));
        }
        page.figure(bounded(
                "Horizontal",
                epochs.byTime(HORIZONTAL_ERROR),
                "HPL",
                epochs.byTime("hpl_m"),
                epochs.byTime(MISLEADING + HORIZONTAL_ERROR)));
        if (findings.judge.judged > 0) {
            addStanfordDiagrams();
        }
    }

    private void addStanfordDiagrams() {
        ServiceProfile profile = findings.headline();
        if (Double.isNaN(profile.aimHalMetres())) {
            double tightest = epochs.byTime("val_m").envelope().least();
            page.figure(
                    epochs.verticalStanford.chart("Vertical", "VPL", "tightest VAL", tightest),
                    "The alert limit widens with distance, so an epoch above the line may still be available.");
            page.figure(
                    epochs.horizontalStanford.chart("Horizontal", "HPL", "", Double.NaN),
                    "GBAS has no horizontal alert limit; the lateral one is under Approach.");
        } else {
            String note = "Above the alert limit the operation is not available.";
            String aim = " of " + DisplayText.operation(profile.aim());
            if (!findings.judge.vpl.isEmpty()) {
                page.figure(
                        epochs.verticalStanford.chart("Vertical", "VPL", "VAL" + aim, profile.aimValMetres()), note);
            }
            page.figure(
                    epochs.horizontalStanford.chart("Horizontal", "HPL", "HAL" + aim, profile.aimHalMetres()), note);
        }
    }

    private Chart bounded(String direction, Trace error, String levelName, Trace level, Trace misleading) {
        String title = error.isEmpty() ? levelName : direction + " error and " + levelName;
        Chart chart = new Chart(title, time, metresAxis(error, level));
        draw(chart, levelName, level, Colour.BLUE);
        draw(chart, "error", error, Colour.GREEN);
        mark(chart, misleading);
        return withEvents(chart);
    }

    private static void mark(Chart chart, Trace misleading) {
        if (!misleading.isEmpty()) {
            chart.points("misleading", misleading.envelope()).in(Colour.RED);
        }
    }

    private void addApproach() {
        page.heading("Approach");
        Axis along = epochs.fliesApproach()
                ? Axis.linear("Distance to the threshold, km").reverse()
                : time;
        page.figure(limited(along, "VPL", "vpl_m", "VAL", "val_m", VERTICAL_ERROR));
        page.figure(
                findings.setup.hasStation() && !epochs.byTime("lpl_m").isEmpty()
                        ? limited(along, "LPL", "lpl_m", "LAL", "lal_m", LATERAL_ERROR)
                        : limited(along, "HPL", "hpl_m", "HAL", "hal_m", HORIZONTAL_ERROR));
        page.figure(
                deviations("Deviations, as an ILS gives them", along, "DDM", "_ddm"),
                "Full scale is 0.155 lateral and 0.175 vertical. A gap is flagged guidance"
                        + (isFinalFlown() ? ", or flight off the final approach." : "."));
        page.figure(
                deviations("Deviations from the path", along, "m", "_m"),
                "Positive is left of the course, or above the glide path."
                        + (isFinalFlown()
                                ? " Both plots are scaled to the part between the intercept and the flare."
                                : ""));
    }

    private Chart limited(Axis along, String levelName, String level, String limitName, String limit, String error) {
        Chart chart = new Chart(
                levelName + " against " + limitName,
                along,
                metresAxis(epochs.onApproach(error), epochs.onApproach(level)));
        draw(chart, limitName, epochs.onApproach(limit), Colour.ORANGE);
        draw(chart, levelName, epochs.onApproach(level), Colour.BLUE);
        draw(chart, "error", epochs.onApproach(error), Colour.GREEN);
        mark(chart, epochs.onApproach(MISLEADING + error));
        return chart;
    }

    private Chart deviations(String title, Axis along, String unit, String suffix) {
        double reach = isFinalFlown() ? epochs.finalApproach.reach(suffix) : 0;
        Chart chart = new Chart(
                title, along, reach > 0 ? Axis.linear(unit).range(-1.3 * reach, 1.3 * reach) : Axis.linear(unit));
        Function<String, Trace> traces = isFinalFlown() ? epochs.finalApproach::trace : epochs::onApproach;
        draw(chart, "lateral", traces.apply("lateral" + suffix), Colour.ORANGE);
        draw(chart, "vertical", traces.apply("vertical" + suffix), Colour.INDIGO);
        return chart;
    }

    private boolean isFinalFlown() {
        return epochs.fliesApproach() && epochs.finalApproach.wasFlown();
    }

    private void addSatellites() {
        page.heading("Service and satellites");
        page.figure(epochs.services.timeline(
                "The best service, and what stopped a better one",
                time,
                List.of("service", "reason"),
                SERVICE_COLOURS));
        List<String> names = new ArrayList<>();
        for (int i = 0; i < Satellite.COUNT; i++) {
            names.add(Satellite.atIndex(i).toString());
        }
        page.figure(
                satellites.statuses.timeline("Why each satellite was or was not used", time, names, SATELLITE_COLOURS));
        if (findings.judge.solved > 0) {
            Chart count = new Chart(
                            "Satellites in use", time, Axis.linear("satellites").from(0))
                    .wide()
                    .height(100);
            page.figure(withEvents(count.line("", epochs.byTime("sats_used").envelope())));
            page.figure(epochs.track.chart(SERVICE_COLOURS), epochs.track.note());
            page.figure(satellites.sky.plot());
            satellites.budgets.forEach((source, terms) ->
                    page.figure(budget(source, terms), "The RMS of each term over the satellites in use."));
        }
        double[] elevations = satellites.sVert.elevationsDegrees();
        if (elevations.length > 0) {
            page.figure(
                    new Chart(
                                    "s_vert by elevation",
                                    ELEVATION,
                                    Axis.linear("|s_vert|").from(0))
                            .points("largest", elevations, satellites.sVert.largest())
                            .points("RMS", elevations, satellites.sVert.rms()),
                    "The vertical error that a metre on one range causes.");
        }
    }

    private Chart budget(PositionSource source, List<ElevationProfile> terms) {
        Chart chart = new Chart(
                "Error budget by elevation" + (source == PositionSource.NONE ? "" : ": " + source.label()),
                ELEVATION,
                Axis.linear("σ, m").from(0));
        for (ElevationProfile term : terms) {
            String name = term.name().replace("sigma", "σ").replaceAll("_m$", "");
            if (term.rms().length > 0) {
                chart.line(name.length() == 1 ? "σ, whole" : name, term.elevationsDegrees(), term.rms());
            }
        }
        return chart;
    }

    private void addGrid(GridFigure grid) {
        page.heading("Ionosphere of L1 SBAS");
        page.figure(grid.delays(), grid.note());
        page.figure(grid.bounds(), "A range's σ_UIRE is this, interpolated to its pierce point, times its obliquity.");
    }

    private void addMonitors() {
        List<String> idle = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        for (MonitorTrace monitor : epochs.monitors) {
            if (monitor.statistic.isEmpty()) {
                idle.add(monitor.name);
            } else {
                charts.add(monitor(monitor));
            }
        }
        if (!charts.isEmpty()) {
            page.heading("Monitors")
                    .paragraph(
                            idle.isEmpty()
                                    ? "Each statistic against its threshold."
                                    : "These never ran: " + String.join(", ", idle) + ".");
            for (Chart chart : charts) {
                page.figure(charts.size() == 1 ? chart.wide() : chart);
            }
        }
    }

    private Chart monitor(MonitorTrace monitor) {
        String over = monitor.epochsOver == 0 ? "never over" : "over in " + Findings.epochs(monitor.epochsOver);
        String title = DisplayText.heading(monitor.name) + ": " + (monitor.threshold.isEmpty() ? "switched off" : over);
        boolean dwarfed = monitor.statistic.envelope().most()
                > 20 * monitor.threshold.envelope().most();
        String unit = monitor.statistic.cell().unit().symbol();
        Axis axis = dwarfed ? Axis.log(unit) : Axis.linear(unit).from(0);
        Chart chart = new Chart(title, time, axis).height(120);
        draw(chart, "threshold", monitor.threshold, Colour.RED);
        draw(chart, "statistic", monitor.statistic, Colour.BLUE);
        return withEvents(chart);
    }

    private Chart withEvents(Chart chart) {
        mark(chart, EventLog.Kind.SERVICE, "change of service", Colour.GREY);
        mark(chart, EventLog.Kind.RESTART, "restart", Colour.WINE);
        mark(chart, EventLog.Kind.ALERT, "alert", Colour.ORANGE);
        mark(chart, EventLog.Kind.FAULT, "fault", Colour.BLACK);
        return chart;
    }

    private void mark(Chart chart, EventLog.Kind kind, String label, Colour colour) {
        findings.recorder.events.kept().stream()
                .filter(event -> event.kind() == kind
                        && (kind != EventLog.Kind.SERVICE || event.timeNanos() != findings.judge.firstNanos))
                .limit(MOST_MARKS)
                .forEach(event -> chart.vertical(label, findings.recorder.clockSeconds(event.timeNanos()))
                        .in(colour));
    }

    private static Axis metresAxis(Trace error, Trace level) {
        boolean large =
                level.envelope().most() > MOST_LINEAR_METRES || error.envelope().most() > MOST_LINEAR_METRES;
        return large ? Axis.log("m").from(0.01) : Axis.linear("m").from(0);
    }

    private static void draw(Chart chart, String label, Trace trace, Colour colour) {
        if (!trace.isEmpty()) {
            chart.line(label, trace.envelope()).in(colour);
        }
    }
}
