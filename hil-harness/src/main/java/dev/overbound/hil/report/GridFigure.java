package dev.overbound.hil.report;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import dev.overbound.hil.plot.HeatMap;
import dev.overbound.sbas.internal.grid.GridPoint;
import dev.overbound.sbas.internal.grid.IonosphereGrid;
import dev.overbound.sbas.status.L1Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Maps of one source's grid as it was last sent, with the pierce points of the whole run on them. */
final class GridFigure {
    private static final int SPACING_DEGREES = 5;

    /** Pierce points are kept to a quarter of a degree. */
    private static final int CELLS_PER_DEGREE = 4;

    private static final int COLUMNS = 361 * CELLS_PER_DEGREE;

    private final int prn;
    private final long timeNanos;
    private final LocalFrame aircraft;
    private final BitSet used;
    private final BitSet unused;
    private final List<Node> nodes = new ArrayList<>();
    private final int middleLongitude;

    /** A grid point. Its longitude is within 180° of the map's middle, so that no map is cut in two. */
    private record Node(int latitude, int longitude, L1Status fault, GridPoint data) {}

    /** The aircraft is null if it is not known where that was. */
    GridFigure(int prn, IonosphereGrid grid, long timeNanos, LocalFrame aircraft, BitSet used, BitSet unused) {
        this.prn = prn;
        this.timeNanos = timeNanos;
        this.aircraft = aircraft;
        this.used = used;
        this.unused = unused;
        middleLongitude = aircraft == null
                ? 0
                : SPACING_DEGREES * (int) Math.round(aircraft.longitudeDegrees() / SPACING_DEGREES);
        for (int latitude = -85; latitude <= 85; latitude += SPACING_DEGREES) {
            for (int longitude = middleLongitude - 180;
                    longitude < middleLongitude + 180;
                    longitude += SPACING_DEGREES) {
                if (grid.isMasked(latitude, longitude, false, timeNanos)) {
                    GridPoint data = grid.read(latitude, longitude, timeNanos, new GridPoint());
                    nodes.add(new Node(latitude, longitude, data.fault(timeNanos), data));
                }
            }
        }
    }

    static int cellOf(double latitude, double longitude) {
        return (int) Math.round((latitude + 90) * CELLS_PER_DEGREE) * COLUMNS
                + (int) Math.round((longitude + 180) * CELLS_PER_DEGREE);
    }

    /** A source that has sent delays and no mask has no point to draw. */
    boolean isEmpty() {
        return nodes.isEmpty();
    }

    String note() {
        return "The grid as it was last sent, at " + Times.iso(timeNanos).split("T")[1]
                + ", and the pierce points of the whole run.";
    }

    Chart delays() {
        return map(
                "Ionosphere grid of PRN " + prn + ", and the pierce points",
                Axis.linear("vertical delay, m").from(0),
                GridPoint::delayMetres);
    }

    Chart bounds() {
        return map("The grid's bound, σ_GIVE", Axis.log("σ_GIVE, m"), GridPoint::sigmaMetres);
    }

    private Chart map(String title, Axis key, ToDoubleFunction<GridPoint> value) {
        Chart chart = new Chart(title, Axis.linear("Longitude, ° east"), Axis.linear("Latitude, ° north")).height(330);
        if (nodes.stream().anyMatch(node -> node.fault() == null)) {
            chart.heat(heat(key, value));
        }
        drawNodes(chart, "no delay", Colour.GREY, fault -> fault != null && fault != L1Status.GRID_DO_NOT_USE);
        drawNodes(chart, "do not use", Colour.WINE, fault -> fault == L1Status.GRID_DO_NOT_USE);
        drawCells(chart, "satellite not used", Colour.ORANGE, unused);
        drawCells(chart, "used", Colour.RED, used);
        if (aircraft != null) {
            chart.points("aircraft", new double[] {unwrapped(aircraft.longitudeDegrees())}, new double[] {
                        aircraft.latitudeDegrees()
                    })
                    .in(Colour.BLACK);
        }
        return chart;
    }

    private HeatMap heat(Axis key, ToDoubleFunction<GridPoint> value) {
        IntSummaryStatistics across = nodes.stream().mapToInt(Node::longitude).summaryStatistics();
        IntSummaryStatistics up = nodes.stream().mapToInt(Node::latitude).summaryStatistics();
        double[][] values = new double[count(across)][count(up)];
        for (double[] column : values) {
            Arrays.fill(column, Double.NaN);
        }
        for (Node node : nodes) {
            if (node.fault() == null) {
                values[(node.longitude() - across.getMin()) / SPACING_DEGREES][
                                (node.latitude() - up.getMin()) / SPACING_DEGREES] =
                        value.applyAsDouble(node.data());
            }
        }
        return new HeatMap(key, values, edges(across), edges(up));
    }

    private static int count(IntSummaryStatistics degrees) {
        return (degrees.getMax() - degrees.getMin()) / SPACING_DEGREES + 1;
    }

    private static double[] edges(IntSummaryStatistics degrees) {
        return HeatMap.edges(
                degrees.getMin() - SPACING_DEGREES / 2.0, degrees.getMax() + SPACING_DEGREES / 2.0, count(degrees));
    }

    private void drawNodes(Chart chart, String label, Colour colour, Predicate<L1Status> shown) {
        List<Node> chosen =
                nodes.stream().filter(node -> shown.test(node.fault())).toList();
        if (!chosen.isEmpty()) {
            chart.points(
                            label,
                            chosen.stream().mapToDouble(Node::longitude).toArray(),
                            chosen.stream().mapToDouble(Node::latitude).toArray())
                    .in(colour);
        }
    }

    private void drawCells(Chart chart, String label, Colour colour, BitSet cells) {
        if (!cells.isEmpty()) {
            chart.points(
                            label,
                            cells.stream()
                                    .mapToDouble(cell -> unwrapped((double) (cell % COLUMNS) / CELLS_PER_DEGREE - 180))
                                    .toArray(),
                            cells.stream()
                                    .map(cell -> cell / COLUMNS)
                                    .mapToDouble(row -> (double) row / CELLS_PER_DEGREE - 90)
                                    .toArray())
                    .in(colour);
        }
    }

    private double unwrapped(double longitude) {
        return middleLongitude + Math.IEEEremainder(longitude - middleLongitude, 360);
    }
}
