package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.HeatMap;
import dev.overbound.hil.plot.Page;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A sweep's plots. Each figure is drawn against the first variable, with a line for each value of the second, or as a
 * map where that has many values.
 */
final class SweepCharts {
    private static final int MOST_LINES = 5;

    /** Numbers above zero whose range is wider than this, and whose steps grow, get a logarithmic axis. */
    private static final double LOG_RATIO = 50;

    private static final String GAP = "gap: the run misled";
    private static final List<Colour> COLOURS =
            List.of(Colour.BLUE, Colour.GREEN, Colour.INDIGO, Colour.OLIVE, Colour.SKY);

    private final SweepResults results;
    private final Map<String, List<SweepRun>> series;
    private final Scale across;

    /** Where each of a variable's values lies on an axis. */
    private static final class Scale {
        private final Variable variable;
        private final boolean numeric;
        private final double[] places;
        private final boolean logarithmic;

        Scale(Variable variable) {
            this.variable = variable;
            numeric = variable.isNumeric();
            places = variable.values().stream()
                    .mapToDouble(this::place)
                    .distinct()
                    .sorted()
                    .toArray();
            int last = places.length - 1;
            logarithmic = numeric
                    && last > 1
                    && places[0] > 0
                    && places[last] > LOG_RATIO * places[0]
                    && places[last] - places[last - 1] > 2 * (places[1] - places[0]);
        }

        double place(String value) {
            return numeric ? Double.parseDouble(value) : variable.values().indexOf(value);
        }

        int rank(String value) {
            return Arrays.binarySearch(places, place(value));
        }

        Axis axis() {
            if (!numeric) {
                return Axis.categories(variable.name(), variable.values());
            }
            double[] edges = edges();
            return (logarithmic ? Axis.log(variable.name()) : Axis.linear(variable.name()))
                    .range(edges[0], edges[places.length]);
        }

        /** Half way between neighbours, and as far beyond the ends. */
        double[] edges() {
            double[] at = logarithmic ? Arrays.stream(places).map(Math::log).toArray() : places;
            int count = at.length;
            double[] edges = new double[count + 1];
            for (int i = 1; i < count; i++) {
                edges[i] = (at[i - 1] + at[i]) / 2;
            }
            edges[0] = count == 1 ? at[0] - 0.5 : 2 * at[0] - edges[1];
            edges[count] = 2 * at[count - 1] - edges[count - 1];
            return logarithmic ? Arrays.stream(edges).map(Math::exp).toArray() : edges;
        }
    }

    SweepCharts(SweepResults results) {
        this.results = results;
        series = results.series();
        across = new Scale(results.variables.get(0));
    }

    void addTo(Page page) {
        page.heading("Against " + across.variable.name());
        String inService = "The worst of the epochs that offered a service.";
        page.figure(chart("Time to alert", "s", results::alertSeconds), "Nothing is drawn where there was no alert.");
        page.figure(
                chart(
                        "Worst error over its protection level",
                        "share",
                        run -> run.figures().worstRatio()),
                "Above 1, an epoch is misleading.");
        page.figure(chart("Worst vertical error", "m", run -> run.figures().worstVerticalMetres()), inService);
        page.figure(chart("Worst horizontal error", "m", run -> run.figures().worstHorizontalMetres()), inService);
    }

    private Chart chart(String title, String unit, ToDoubleFunction<SweepRun> figure) {
        return series.size() > MOST_LINES ? map(title, unit, figure) : lines(title, unit, figure);
    }

    private Chart lines(String title, String unit, ToDoubleFunction<SweepRun> figure) {
        double most = results.runs.stream()
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double top = most > 0 ? 1.1 * most : 1;
        Chart chart = new Chart(title, across.axis(), Axis.linear(unit).range(-0.03 * top, top));
        shadeOutcomes(chart, top);
        int line = 0;
        for (Map.Entry<String, List<SweepRun>> one : series.entrySet()) {
            double[] xs = places(one.getValue(), 0, across);
            double[] ys = one.getValue().stream().mapToDouble(figure).toArray();
            Colour colour = COLOURS.get(line++);
            if (across.numeric) {
                chart.line("", xs, ys).in(colour);
            }
            chart.points(one.getKey(), xs, ys).in(colour);
        }
        List<SweepRun> gaps = gaps();
        if (!gaps.isEmpty()) {
            chart.points(
                            "",
                            places(gaps, 0, across),
                            gaps.stream().mapToDouble(figure).toArray())
                    .in(Colour.RED);
        }
        return chart;
    }

    /** A value is in the gap if a run of any series misled there, and harmless if all of them were. */
    private void shadeOutcomes(Chart chart, double top) {
        BitSet gap = new BitSet();
        BitSet harmless = new BitSet();
        BitSet other = new BitSet();
        for (SweepRun run : results.runs) {
            Outcome outcome = results.outcome(run);
            int rank = across.rank(run.values().get(0));
            (outcome == Outcome.GAP ? gap : outcome == Outcome.HARMLESS ? harmless : other).set(rank);
        }
        harmless.andNot(gap);
        harmless.andNot(other);
        shade(chart, harmless, "harmless, with no alert", Colour.GREY, top);
        shade(chart, gap, GAP, Colour.RED, top);
    }

    private void shade(Chart chart, BitSet ranks, String label, Colour colour, double top) {
        double[] edges = across.edges();
        for (int from = ranks.nextSetBit(0); from >= 0; from = ranks.nextSetBit(ranks.nextClearBit(from))) {
            double left = edges[from];
            double right = edges[ranks.nextClearBit(from)];
            chart.area(label, new double[] {left, right, right, left}, new double[] {0, 0, top, top})
                    .in(colour);
        }
    }

    private Chart map(String title, String unit, ToDoubleFunction<SweepRun> figure) {
        Scale up = new Scale(results.variables.get(1));
        double[][] cells = new double[across.places.length][up.places.length];
        Arrays.stream(cells).forEach(column -> Arrays.fill(column, Double.NaN));
        for (SweepRun run : results.runs) {
            cells[across.rank(run.values().get(0))][up.rank(run.values().get(1))] = figure.applyAsDouble(run);
        }
        Chart chart = new Chart(title, across.axis(), up.axis())
                .heat(new HeatMap(Axis.linear(unit).from(0), cells, across.edges(), up.edges()));
        List<SweepRun> gaps = gaps();
        return gaps.isEmpty()
                ? chart
                : chart.points(GAP, places(gaps, 0, across), places(gaps, 1, up))
                        .in(Colour.RED);
    }

    private List<SweepRun> gaps() {
        return results.runs.stream()
                .filter(run -> results.outcome(run) == Outcome.GAP)
                .toList();
    }

    private static double[] places(List<SweepRun> runs, int variable, Scale scale) {
        return runs.stream()
                .mapToDouble(run -> scale.place(run.values().get(variable)))
                .toArray();
    }
}
