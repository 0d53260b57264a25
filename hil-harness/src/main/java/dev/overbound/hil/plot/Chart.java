package dev.overbound.hil.plot;

import dev.overbound.hil.plot.Series.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Lines, points, bars and a heat map on two axes. NaN breaks a line, and an empty label stays out of the legend.
 *
 * <pre>{@code
 * new Chart("Residuals", Axis.linear("Elevation, °").range(0, 90), Axis.log("m"))
 *         .points("rays", elevations, residuals)
 *         .line("bound", grid, bounds)
 * }</pre>
 */
public final class Chart implements Figure {
    static final int HALF_WIDTH = 560;
    static final int FULL_WIDTH = 1150;
    static final int LEFT = 62;
    static final int TOP = 10;
    static final int RIGHT_MARGIN = 24;

    private static final int KEY_MARGIN = 88;

    private final String title;
    private final Axis xAxis;
    private final Axis yAxis;
    private final List<Series> series = new ArrayList<>();
    private HeatMap heat;
    private int width = HALF_WIDTH;
    private int plotHeight = 250;
    private int coloursTaken;

    public Chart(String title, Axis x, Axis y) {
        this.title = title;
        xAxis = x;
        yAxis = y;
    }

    /** Takes the whole width of a page, not half. */
    public Chart wide() {
        width = FULL_WIDTH;
        return this;
    }

    public Chart height(int pixels) {
        plotHeight = pixels;
        return this;
    }

    public Chart line(String label, double[] xs, double[] ys) {
        return add(Shape.LINE, label, Colour.nth(coloursTaken++), xs, ys);
    }

    public Chart line(String label, Envelope envelope) {
        return line(label, envelope.xs(), envelope.ys());
    }

    public Chart dashes(String label, double[] xs, double[] ys) {
        return add(Shape.DASHES, label, Colour.BLACK, xs, ys);
    }

    /** Any number of them: those on the same pixel are drawn once. */
    public Chart points(String label, double[] xs, double[] ys) {
        return add(Shape.POINTS, label, Colour.nth(coloursTaken++), xs, ys);
    }

    /**
     * Adds the extremes that an envelope has kept, as points.
     *
     * @since 0.2.0
     */
    public Chart points(String label, Envelope envelope) {
        return points(label, envelope.xs(), envelope.ys());
    }

    /** Centred on the xs, as a histogram's are. Several series stand side by side. */
    public Chart bars(String label, double[] xs, double[] heights) {
        return add(Shape.BARS, label, Colour.nth(coloursTaken++), xs, heights);
    }

    /** One for each name of {@link Axis#categories}. */
    public Chart bars(String label, double[] heights) {
        double[] xs = new double[heights.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = i;
        }
        return bars(label, xs, heights);
    }

    /** A shaded polygon. */
    public Chart area(String label, double[] xs, double[] ys) {
        return add(Shape.AREA, label, Colour.GREY, xs, ys);
    }

    /** A dashed level, such as a limit. */
    public Chart horizontal(String label, double y) {
        return Double.isFinite(y) ? addPoint(Shape.LEVEL, label, Colour.RED, Double.NaN, y) : this;
    }

    public Chart vertical(String label, double x) {
        return Double.isFinite(x) ? addPoint(Shape.MOMENT, label, Colour.BLACK, x, Double.NaN) : this;
    }

    /** Text, centred on a point. */
    public Chart text(String text, double x, double y) {
        return addPoint(Shape.TEXT, text, Colour.BLACK, x, y);
    }

    public Chart heat(HeatMap map) {
        heat = map;
        return this;
    }

    /** Changes the colour of what was added last. */
    public Chart in(Colour colour) {
        Series last = series.remove(series.size() - 1);
        return add(last.shape(), last.label(), colour, last.xs(), last.ys());
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public boolean isWide() {
        return width == FULL_WIDTH;
    }

    @Override
    public String svg() {
        int right = width - (heat == null ? RIGHT_MARGIN : KEY_MARGIN);
        int bottom = TOP + plotHeight;
        Extent across = new Extent(xAxis.kind == Axis.Kind.LOG);
        Extent up = new Extent(yAxis.kind == Axis.Kind.LOG);
        measure(across, up);
        Scale x = new Scale(xAxis, across, LEFT, right, (right - LEFT) / 60);
        Scale y = new Scale(yAxis, up, bottom, TOP, Math.max(3, plotHeight / 34));

        Canvas canvas = new Canvas();
        drawAxisBelow(canvas, xAxis.label, x, LEFT, right, bottom);
        for (Scale.Tick tick : y.ticks()) {
            canvas.line(LEFT, tick.pixel(), right, tick.pixel(), Canvas.GRID);
            canvas.text(LEFT - 6, tick.pixel(), tick.label(), Canvas.END);
        }
        canvas.uprightText(9, TOP + plotHeight / 2.0, yAxis.label);
        canvas.rectangle(LEFT, TOP, right - LEFT, plotHeight, Canvas.FRAME);
        if (heat != null) {
            heat.drawKey(canvas, right + 14, TOP, bottom);
        }
        if (up.isEmpty()) {
            canvas.text((LEFT + right) / 2.0, TOP + plotHeight / 2.0, "no data", Canvas.MIDDLE);
        }
        Legend legend = new Legend();
        canvas.clip(LEFT - 1, TOP - 1, right - LEFT + 2, plotHeight + 2);
        drawData(canvas, legend, x, y);
        canvas.endClip();
        return canvas.finish(title, width, legend.draw(canvas, LEFT, width, bottom + 42));
    }

    static void drawAxisBelow(Canvas canvas, String label, Scale x, int left, int right, int bottom) {
        for (Scale.Tick tick : x.ticks()) {
            canvas.line(tick.pixel(), TOP, tick.pixel(), bottom, Canvas.GRID);
            canvas.text(tick.pixel(), bottom + 12, tick.label(), Canvas.MIDDLE);
        }
        canvas.text((left + right) / 2.0, bottom + 30, label, Canvas.MIDDLE);
    }

    private void measure(Extent across, Extent up) {
        for (Series one : series) {
            across.include(one.xs());
            up.include(one.ys());
            if (one.shape() == Shape.BARS) {
                up.include(0);
                for (double x : one.xs()) {
                    across.include(x - one.barPitch() / 2, x + one.barPitch() / 2);
                }
            }
        }
        if (heat != null) {
            across.include(heat.xEdges());
            up.include(heat.yEdges());
        }
    }

    private void drawData(Canvas canvas, Legend legend, Scale x, Scale y) {
        if (heat != null) {
            heat.drawCells(canvas, x, y);
        }
        int barCount = 0;
        for (Series one : series) {
            barCount += one.shape() == Shape.BARS ? 1 : 0;
        }
        int barIndex = 0;
        for (Series one : series) {
            one.draw(canvas, legend, x, y, barIndex, barCount);
            barIndex += one.shape() == Shape.BARS ? 1 : 0;
        }
    }

    private Chart addPoint(Shape shape, String label, Colour colour, double x, double y) {
        return add(shape, label, colour, new double[] {x}, new double[] {y});
    }

    private Chart add(Shape shape, String label, Colour colour, double[] xs, double[] ys) {
        series.add(new Series(shape, label, colour, xs, ys));
        return this;
    }
}
