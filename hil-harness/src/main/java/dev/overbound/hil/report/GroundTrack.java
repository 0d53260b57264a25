package dev.overbound.hil.report;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.plot.Axis;
import dev.overbound.hil.plot.Chart;
import dev.overbound.hil.plot.Colour;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Where the receiver said that it was, seen from above, in the same memory for a run of any length. */
final class GroundTrack {
    private static final int MOST_POINTS = 2048;

    /** The width of a chart's plot over its height, so that a circle is drawn round. */
    private static final double ASPECT = 474.0 / 282;

    private static final double LEAST_KILOMETRE_SPAN_METRES = 2000;

    private record Point(double eastMetres, double northMetres, Level level) {}

    private final LocalFrame origin = new LocalFrame();
    private final Vector3 offset = new Vector3();
    private final List<Point> points = new ArrayList<>();
    private final List<Point> misleading = new ArrayList<>();
    private long positions;
    private long stride = 1;

    void add(Judged epoch) {
        Solution solution = epoch.solution();
        if (!solution.hasPosition()) {
            return;
        }
        if (positions == 0) {
            origin.moveTo(solution.position());
        }
        origin.toLocal(offset.set(solution.position()).subtract(origin.origin()));
        if (epoch.misleading() && misleading.size() < MOST_POINTS) {
            misleading.add(new Point(offset.x(), offset.y(), solution.level()));
        }
        if (positions++ % stride == 0) {
            points.add(new Point(offset.x(), offset.y(), solution.level()));
        }
        if (points.size() == MOST_POINTS) {
            for (int i = 0; i < MOST_POINTS / 2; i++) {
                points.set(i, points.get(2 * i));
            }
            points.subList(MOST_POINTS / 2, MOST_POINTS).clear();
            stride *= 2;
        }
    }

    Chart chart(Map<String, Colour> colours) {
        List<Point> all = new ArrayList<>(points);
        all.addAll(misleading);
        DoubleSummaryStatistics east =
                all.stream().mapToDouble(Point::eastMetres).summaryStatistics();
        DoubleSummaryStatistics north =
                all.stream().mapToDouble(Point::northMetres).summaryStatistics();
        double height =
                1.1 * Math.max(1, Math.max(north.getMax() - north.getMin(), (east.getMax() - east.getMin()) / ASPECT));
        double unit = height < LEAST_KILOMETRE_SPAN_METRES ? 1 : 1000;
        Chart chart = new Chart(
                        "Ground track", axis("East", east, height * ASPECT, unit), axis("North", north, height, unit))
                .height(282);
        for (Level level : Level.values()) {
            draw(
                    chart,
                    level.label(),
                    points.stream().filter(point -> point.level() == level).toList(),
                    unit,
                    colours.get(level.label()));
        }
        draw(chart, "misleading", misleading, unit, Colour.RED);
        return chart;
    }

    String note() {
        return "From the first position, at " + Decimals.fixed(origin.latitudeDegrees(), 5) + "°, "
                + Decimals.fixed(origin.longitudeDegrees(), 5) + "°.";
    }

    private static Axis axis(String direction, DoubleSummaryStatistics metres, double spanMetres, double unit) {
        double middle = (metres.getMin() + metres.getMax()) / 2;
        return Axis.linear(direction + (unit == 1 ? ", m" : ", km"))
                .range((middle - spanMetres / 2) / unit, (middle + spanMetres / 2) / unit);
    }

    private static void draw(Chart chart, String label, List<Point> some, double unit, Colour colour) {
        if (!some.isEmpty()) {
            chart.points(
                            label,
                            some.stream()
                                    .mapToDouble(point -> point.eastMetres() / unit)
                                    .toArray(),
                            some.stream()
                                    .mapToDouble(point -> point.northMetres() / unit)
                                    .toArray())
                    .in(colour);
        }
    }
}
