package dev.overbound.verification.montecarlo;

import static dev.overbound.hil.output.Decimals.fixed;

import dev.overbound.hil.output.CsvWriter;
import dev.overbound.hil.output.JsonObject;
import dev.overbound.hil.output.OutputFolder;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.airfield.Equipment;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The files and the text of a Monte Carlo run. */
final class MonteCarloReport {
    private final Experiment experiment;
    private final Results results;
    private final Map<Equipment, Score> totals = new EnumMap<>(Equipment.class);

    MonteCarloReport(Experiment experiment, Results results) {
        this.experiment = experiment;
        this.results = results;
        Results.RECEIVERS.forEach(receiver -> totals.put(receiver, results.total(receiver)));
    }

    void writeTo(OutputFolder out) {
        out.write("summary.json", summary());
        out.write("report.html", page(errors(out), alerts(out)));
    }

    private long epochs() {
        return totals.get(Equipment.GAST_C).epochs;
    }

    private long misleading() {
        return totals.values().stream().mapToLong(score -> score.misleading).sum();
    }

    private double largestSigma() {
        return totals.values().stream()
                .mapToDouble(score -> Math.max(score.vertical.sigma(), score.lateral.sigma()))
                .max()
                .orElseThrow();
    }

    String text() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(epochs() + " simulated epochs in " + results.approaches + " approaches");
        totals.forEach((receiver, score) -> {
            lines.add(receiver.title() + ": normalised σ " + fixed(score.vertical.sigma(), 3) + " vertical and "
                    + fixed(score.lateral.sigma(), 3) + " lateral, " + score.misleading + " misleading, service in "
                    + fixed(100.0 * score.serving / score.epochs, 2) + " %");
            StringJoiner trips = new StringJoiner(", ", "  trips: ", "").setEmptyValue("  no monitor tripped");
            score.alerts.forEach((name, alerts) -> listIfAny(trips, name, alerts.trips));
            lines.add(trips.toString());
            lines.add("  losses of service by alerts: " + losses(score.continuity.alertLosses, score));
            lines.add("  losses of service by geometry: " + losses(score.continuity.geometryLosses, score));
            lines.add("  satellites dropped: " + listed(score.continuity.drops));
        });
        StringJoiner ground = new StringJoiner(", ", "Station trips: ", "").setEmptyValue("No station monitor tripped");
        results.groundTrips.forEach((monitor, count) -> listIfAny(ground, monitor.label(), count));
        return lines.add(ground.toString()).toString();
    }

    private static String losses(Map<String, Long> counts, Score score) {
        return listed(counts) + (counts.isEmpty() ? "" : "; " + rate(counts, score) + " for each 15 s");
    }

    private static String rate(Map<String, Long> counts, Score score) {
        return String.format(Locale.ROOT, "%.1e", Continuity.rate(counts, score.serving));
    }

    private static String listed(Map<String, Long> counts) {
        StringJoiner list = new StringJoiner(", ").setEmptyValue("none");
        counts.forEach((name, count) -> listIfAny(list, name, count));
        return list.toString();
    }

    private static void listIfAny(StringJoiner list, String name, long count) {
        if (count > 0) {
            list.add(name + " " + count);
        }
    }

    private JsonObject summary() {
        JsonObject summary = new JsonObject()
                .put("passed", results.pass())
                .put("seed", experiment.seed())
                .put("noise_factor", experiment.noiseFactor())
                .put("approaches", results.approaches)
                .put("epochs", epochs())
                .put("misleading", misleading())
                .put("normalised_sigma", largestSigma(), 4);
        JsonObject receivers = summary.object("receivers");
        totals.forEach((receiver, score) -> {
            JsonObject trips = receivers
                    .object(receiver.key())
                    .put("bounded", score.bounded)
                    .put("serving", score.serving)
                    .put("misleading", score.misleading)
                    .put("vertical_sigma", score.vertical.sigma(), 4)
                    .put("lateral_sigma", score.lateral.sigma(), 4)
                    .put("worst_error_over_level", score.worstShare, 4)
                    .object("false_alerts");
            score.alerts.forEach((name, alerts) -> trips.put(name, alerts.trips));
        });
        JsonObject continuity = summary.object("continuity").put("limit_per_15_s", Continuity.LIMIT, 9);
        totals.forEach((receiver, score) -> {
            Continuity counts = score.continuity;
            JsonObject own = continuity
                    .object(receiver.key())
                    .put("alert_losses_per_15_s", Continuity.rate(counts.alertLosses, score.serving), 9)
                    .put("geometry_losses_per_15_s", Continuity.rate(counts.geometryLosses, score.serving), 9);
            counts.alertLosses.forEach(own.object("alert_losses")::put);
            counts.geometryLosses.forEach(own.object("geometry_losses")::put);
            counts.drops.forEach(own.object("satellites_dropped")::put);
        });
        JsonObject ground = summary.object("station_false_alerts");
        results.groundTrips.forEach((monitor, count) -> ground.put(monitor.label(), count));
        return summary;
    }

    private Table errors(OutputFolder out) {
        CsvWriter csv = out.csv(
                "errors.csv",
                "receiver",
                "references",
                "epochs",
                "serving",
                "misleading",
                "vertical_sigma",
                "lateral_sigma",
                "largest_vertical",
                "worst_error_over_level");
        Table table = new Table(
                "Receiver",
                "Reference receivers",
                "Epochs",
                "Service, %",
                "Misleading",
                "Vertical σ",
                "Lateral σ",
                "Largest vertical, in σ",
                "Worst error / level");
        results.scores.forEach((receiver, byCount) -> byCount.forEach((count, score) -> {
            csv.text(receiver.key())
                    .whole(count)
                    .whole(score.epochs)
                    .whole(score.serving)
                    .whole(score.misleading)
                    .number(score.vertical.sigma(), 4)
                    .number(score.lateral.sigma(), 4)
                    .number(score.vertical.largest(), 3)
                    .number(score.worstShare, 4)
                    .endRow();
            table.row(
                    receiver.title(),
                    count,
                    score.epochs,
                    100.0 * score.serving / score.epochs,
                    score.misleading,
                    score.vertical.sigma(),
                    score.lateral.sigma(),
                    score.vertical.largest(),
                    score.worstShare);
        }));
        return table;
    }

    private Table alerts(OutputFolder out) {
        CsvWriter csv = out.csv("alerts.csv", "where", "monitor", "trips", "epochs", "largest_over_threshold");
        Table table = new Table("Where", "Monitor", "Trips", "Epochs tripped", "Largest statistic / threshold");
        totals.forEach((receiver, score) -> score.alerts.forEach((name, alerts) -> {
            csv.text(receiver.key())
                    .text(name)
                    .whole(alerts.trips)
                    .whole(alerts.epochs)
                    .number(alerts.nearestShare, 3)
                    .endRow();
            table.row(receiver.title(), name, alerts.trips, alerts.epochs, alerts.nearestShare);
        }));
        results.groundTrips.forEach((monitor, count) -> {
            csv.text("station")
                    .text(monitor.label())
                    .whole(count)
                    .empty()
                    .empty()
                    .endRow();
            table.row("Station", monitor.label(), count, null, null);
        });
        return table;
    }

    private Table continuity() {
        Table table = new Table(
                "Receiver",
                "Losses by alerts",
                "For each 15 s",
                "Losses by geometry",
                "For each 15 s",
                "Satellites dropped");
        totals.forEach((receiver, score) -> table.row(
                receiver.title(),
                listed(score.continuity.alertLosses),
                rate(score.continuity.alertLosses, score),
                listed(score.continuity.geometryLosses),
                rate(score.continuity.geometryLosses, score),
                listed(score.continuity.drops)));
        return table;
    }

    private Page page(Table errors, Table alerts) {
        return new Page(
                        "GBAS Monte Carlo",
                        results.approaches + " simulated fault-free approaches, seed " + experiment.seed())
                .tile("Epochs", Long.toString(epochs()))
                .tile(misleading() == 0 ? Page.Tone.GOOD : Page.Tone.BAD, "Misleading", Long.toString(misleading()))
                .tile(
                        largestSigma() <= 1 ? Page.Tone.GOOD : Page.Tone.BAD,
                        "Normalised σ, at most 1",
                        fixed(largestSigma(), 3))
                .notice(
                        Page.Tone.CAUTION,
                        "The simulated errors follow the receiver's own models, so this checks the"
                                + " arithmetic and not the models. Errors stay correlated for about 100 s, which leaves about"
                                + " one independent sample in a hundred epochs: far too few to show an integrity risk of 1e-7.")
                .heading("Errors")
                .figure(
                        tails("Vertical", score -> score.vertical),
                        "Overbounded where a curve lies below the Gaussian.")
                .figure(tails("Lateral", score -> score.lateral))
                .table(errors)
                .paragraph("Each error is divided by the σ that the receiver gave for it. In GAST D that σ is of the"
                        + " 100 s position, so that is the one divided; the 30 s position that guides the aircraft is the"
                        + " one held against the levels. Service is the share of epochs with the selected type, and not a"
                        + " lesser one.")
                .heading("Continuity")
                .paragraph(
                        "A loss is an epoch without the selected service that follows one with it. It is an alert's if a"
                                + " monitor has tripped, or still keeps a satellite out or the bounds wide; otherwise it is the"
                                + " geometry's. Annex 10 allows 8e-6 losses for each 15 s, which takes about ten million epochs to show.")
                .table(continuity())
                .heading("False alerts")
                .paragraph("A trip counts once, however long it lasts. The monitors svert, svert2, slat, slat2,"
                        + " gradient_error and bias_approach screen the geometry: their trips cost availability, and"
                        + " are not false.")
                .table(alerts);
    }

    private Chart tails(String axis, Function<Score, Spread> spread) {
        double[] sigmas = IntStream.range(0, Spread.BINS)
                .mapToDouble(i -> i * Spread.BIN_SIGMAS)
                .toArray();
        Chart chart = new Chart(
                axis + " errors",
                Axis.linear("Error / σ").range(0, 6),
                Axis.log("Share above").range(1e-7, 1));
        totals.forEach((receiver, score) ->
                chart.line(receiver.title(), sigmas, spread.apply(score).tail()));
        double[] gaussian =
                Arrays.stream(sigmas).map(x -> Erf.erfc(x / Math.sqrt(2))).toArray();
        return chart.dashes("Gaussian", sigmas, gaussian).in(Colour.BLACK);
    }
}
