package dev.overbound.verification.map;

import static dev.overbound.hil.output.Decimals.fixed;

import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Page;
import dev.overbound.hil.plot.Table;
import dev.overbound.verification.slant.NetworkReport;
import dev.overbound.verification.slant.ambiguity.Ambiguities;
import dev.overbound.verification.slant.ambiguity.Baseline;
import dev.overbound.verification.slant.ambiguity.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The study's {@code report.html}, and its lines for the terminal. */
final class MapReport {
    private MapReport() {}

    static List<String> lines(MapStudy study) {
        Score total = study.total();
        List<String> lines = new ArrayList<>(List.of(scope(study), "RMS of the users' slant error:"));
        for (Method method : Method.values()) {
            lines.add("  " + fixed(total.rmsMetres(method), 3) + " m  " + method.words);
        }
        lines.add("The carrier " + (total.carrierGain() >= 0 ? "cuts" : "raises") + " the error by "
                + percent(Math.abs(total.carrierGain())) + "; " + percent(study.fixedShare())
                + " of the ambiguities are fixed");
        lines.addAll(new FloorSection(study).lines());
        return lines;
    }

    static Page page(MapStudy study) {
        Score total = study.total();
        Page page = new Page("Regional ionosphere map", scope(study));
        for (Method method : Method.values()) {
            page.tile("RMS, " + method.words, fixed(total.rmsMetres(method), 3) + " m");
        }
        page.tile("Error cut by the carrier", percent(total.carrierGain()))
                .tile("Ambiguities fixed", percent(study.fixedShare()))
                .notice(Page.Tone.PLAIN, truth(study));
        NetworkReport.noteSkipped(page, study.network().skipped());
        page.heading("Beside the paper").table(comparison(study)).paragraph(differences(study));
        page.heading("Slant error at the users")
                .table(users(study))
                .figure(byElevation(total), "As the paper's Figures 10 and 13.")
                .figure(distribution(total), "As its Figures 9 and 12: Gaussians with each method's mean and σ.");
        new FloorSection(study).addTo(page);
        new MapPictures(study).addTo(page);
        page.heading("Ambiguities")
                .paragraph("Against the master, "
                        + study.mapper().ambiguities().master().name()
                        + ". There is one for each pair of arcs that overlap above 10°, and only the fixed are used.")
                .table(baselines(study.mapper().ambiguities()));
        NetworkReport stations = new NetworkReport().add(study.network());
        return page.heading("Stations")
                .paragraph("Biases are from one batch over the whole span, which starts from the satellite biases of "
                        + stations.satelliteBiasSource() + ". A bias is in metres of L1 delay.")
                .figure(stations.map(), "As the paper's Figures 4 and 11.")
                .folded("What became of each station's samples", stations.table());
    }

    private static String scope(MapStudy study) {
        int stations = study.mapper().references().stations().size();
        int users = study.users().size();
        boolean inTurn = stations == study.network().stations().size();
        return stations + (study.simulation().isPresent() ? " simulated stations" : " stations")
                + (inTurn ? ", left out in turn" : " and " + users + (users == 1 ? " user" : " users"))
                + "; harmonics of degree " + study.choices().degree() + "; "
                + study.total().rays() + " rays above "
                + Score.MASK_DEGREES + "°";
    }

    private static String truth(MapStudy study) {
        return study.simulation()
                .map(simulation ->
                        "Simulated data. Errors are against the true delay, from " + simulation.source() + ".")
                .orElse("Errors are against each user's levelled carrier, so they include its own levelling error. A "
                        + "user has no part in the maps that it scores, except through the biases.");
    }

    private static Table comparison(MapStudy study) {
        boolean simulated = study.simulation().isPresent();
        Table table = new Table(
                "RMS, m",
                "Here",
                "Han et al. 2019: simulated",
                "quiet day",
                "active day",
                "Here minus " + (simulated ? "simulated" : "quiet day"));
        for (Method method : Method.values()) {
            double here = study.total().rmsMetres(method);
            table.row(
                    method.words,
                    fixed(here, 3),
                    fixed(method.paperSimulatedMetres, 2),
                    fixed(method.paperQuietMetres, 2),
                    fixed(method.paperActiveMetres, 2),
                    fixed(here - (simulated ? method.paperSimulatedMetres : method.paperQuietMetres), 2));
        }
        return table;
    }

    private static String differences(MapStudy study) {
        double grid = study.choices().gridDegrees();
        return "The paper gives neither its degree nor its grid. Here inverse distance and kriging are "
                + (grid == 0
                        ? "taken at the user's own pierce point"
                        : "interpolated on a grid of " + Decimals.plain(grid) + "°")
                + (study.simulation().isPresent()
                        ? ". Its true map, its users' places and its receivers' noise are not to be had either, so "
                                + "compare the ratios more than the sizes."
                        : ". Its recordings, from Korea in 2014, are not public; another region and season will differ.");
    }

    private static Table users(MapStudy study) {
        Table table = new Table(Stream.concat(
                        Stream.of("RMS, m", "Rays"),
                        Arrays.stream(Method.values()).map(method -> method.words))
                .toArray(String[]::new));
        study.users().forEach((user, score) -> row(table, user, score));
        return row(table, "All", study.total());
    }

    private static Table row(Table table, String user, Score score) {
        Stream<String> errors = Arrays.stream(Method.values()).map(method -> fixed(score.rmsMetres(method), 3));
        return table.row(Stream.concat(Stream.of(user, Long.toString(score.rays())), errors)
                .toArray());
    }

    private static Chart byElevation(Score total) {
        int[] bands = IntStream.range(Score.FIRST_BAND, Score.BANDS).toArray();
        double[] middles = Arrays.stream(bands)
                .mapToDouble(band -> (band + 0.5) * Score.BAND_DEGREES)
                .toArray();
        Chart chart = new Chart(
                "By elevation",
                Axis.linear("Elevation, °").range(10, 90),
                Axis.linear("RMS, m").from(0));
        for (Method method : Method.values()) {
            chart.line(
                    method.words,
                    middles,
                    Arrays.stream(bands)
                            .mapToDouble(band -> total.rmsMetres(method, band))
                            .toArray());
        }
        return chart;
    }

    private static Chart distribution(Score total) {
        double reach = 5 * total.rmsMetres(Method.HARMONICS_CODE);
        double[] errors = IntStream.rangeClosed(-100, 100)
                .mapToDouble(i -> reach * i / 100)
                .toArray();
        Chart chart = new Chart(
                "Distribution",
                Axis.linear("Slant error, m"),
                Axis.linear("Density, 1/m").from(0));
        for (Method method : Method.values()) {
            double mean = total.meanMetres(method);
            double sigma = Math.sqrt(Math.pow(total.rmsMetres(method), 2) - mean * mean);
            if (sigma > 0) {
                chart.line(
                        method.words,
                        errors,
                        Arrays.stream(errors)
                                .map(new NormalDistribution(mean, sigma)::density)
                                .toArray());
            }
        }
        return chart;
    }

    private static Table baselines(Ambiguities ambiguities) {
        List<String> header = new ArrayList<>(List.of("Auxiliary", "km"));
        Arrays.stream(Outcome.values()).forEach(outcome -> header.add(outcome.toString()));
        header.add("samples fixed");
        Table table = new Table(header.toArray(String[]::new));
        for (Baseline baseline : ambiguities.baselines()) {
            List<Object> cells = new ArrayList<>(List.of(
                    baseline.auxiliary().name(), fixed(baseline.master().kilometresTo(baseline.auxiliary()), 0)));
            Arrays.stream(Outcome.values()).forEach(outcome -> cells.add(baseline.count(outcome)));
            cells.add(percent(baseline.fixedShareOfSamples()));
            table.row(cells.toArray());
        }
        return table;
    }

    private static String percent(double share) {
        return Double.isNaN(share) ? "none" : fixed(100 * share, 0) + " %";
    }
}
