package dev.overbound.hil.format.ionex;

import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the TEC maps of a two-dimensional IONEX file. Its RMS maps and biases are passed over. */
final class IonexParser {
    static final int MISSING = 9999;
    static final int VALUES_PER_LINE = 16;
    static final int VALUE_WIDTH = 5;

    /** Half the last digit of an angle. */
    private static final double SAME_DEGREES = 0.05;

    private final TextInput input;
    private final List<TecMap> maps = new ArrayList<>();
    private GridAxis latitudes;
    private GridAxis longitudes;
    private double heightKilometres = Double.NaN;
    private double radiusKilometres = Ionex.EARTH_RADIUS_METRES / 1000;
    private double unitsPerTecu = 10;

    IonexParser(TextInput input) {
        this.input = input;
    }

    Ionex read() {
        readHeader();
        boolean ended = false;
        for (Line line = input.nextNonBlank(); line != null; line = input.nextNonBlank()) {
            String label = Rinex.label(line);
            ended = label.equals("END OF FILE");
            if (label.equals("START OF TEC MAP")) {
                readMap();
            } else if (label.equals("EXPONENT")) {
                readExponent(line);
            } else if (label.equals(Ionex.VERSION_LABEL)) {
                throw line.error("a second header; give IONEX files one by one");
            }
        }
        if (maps.isEmpty()) {
            throw new InputException(input.name(), input.lineNumber(), "the file ends with no whole TEC map");
        }
        if (!ended) {
            input.warn("the file is cut short here; its whole maps are kept");
        }
        return new Ionex(
                latitudes, longitudes, 1000 * (radiusKilometres + heightKilometres) - Ionex.EARTH_RADIUS_METRES, maps);
    }

    private static boolean startsHeader(Line line) {
        return Rinex.label(line).equals(Ionex.VERSION_LABEL);
    }

    private void readHeader() {
        Line line = input.nextNonBlank();
        while (line != null && !startsHeader(line) && line.number() <= TextInput.MAX_TITLE_LINES) {
            line = input.nextNonBlank();
        }
        if (line == null || !startsHeader(line)) {
            throw new InputException(
                    input.name(), 1, "not IONEX: no line has " + Ionex.VERSION_LABEL + TextInput.titleLimitNote(line));
        }
        if ((int) line.decimal(0, 20) != 1) {
            throw line.badField(0, 20, "IONEX version 1");
        }
        for (line = Rinex.nextHeaderLine(input); line != null; line = Rinex.nextHeaderLine(input)) {
            switch (Rinex.label(line)) {
                case "LAT1 / LAT2 / DLAT" -> latitudes = axis(line, 90);
                case "LON1 / LON2 / DLON" -> longitudes = axis(line, 360);
                case "HGT1 / HGT2 / DHGT" -> heightKilometres = height(line);
                case "BASE RADIUS" -> radiusKilometres = line.decimal(0, 20);
                case "EXPONENT" -> readExponent(line);
                default -> {}
            }
        }
        if (latitudes == null || longitudes == null || !(heightKilometres > 0 && radiusKilometres > 0)) {
            throw new InputException(input.name(), input.lineNumber(), "the header lacks the grid, height or radius");
        }
    }

    private static double angle(Line line, int field) {
        return line.decimal(2 + 6 * field, 8 + 6 * field);
    }

    private static GridAxis axis(Line line, double limitDegrees) {
        double first = angle(line, 0);
        double last = angle(line, 1);
        double step = angle(line, 2);
        double steps = (last - first) / step;
        if (!(Math.abs(first) <= limitDegrees && Math.abs(last) <= limitDegrees && Math.abs(step) >= 0.01)
                || !(steps > 0.5 && Math.abs(steps - Math.rint(steps)) < 1e-6)) {
            throw line.badField(2, 20, "the first and last angle of a grid, and its step,");
        }
        return new GridAxis(first, step, (int) Math.rint(steps) + 1);
    }

    private static double height(Line line) {
        if (Math.abs(angle(line, 1) - angle(line, 0)) > 0) {
            throw line.error("maps at several heights are not read");
        }
        return angle(line, 0);
    }

    private void readExponent(Line line) {
        int exponent = line.integer(0, 6);
        if (Math.abs(exponent) > 9) {
            throw line.badField(0, 6, "an exponent of one digit");
        }
        unitsPerTecu = StrictMath.pow(10, -exponent);
    }

    /** A map that the file ends in is not kept. */
    private void readMap() {
        if ((maps.size() + 1L) * latitudes.count() * longitudes.count() > Ionex.MAX_VALUES) {
            throw new InputException(input.name(), input.lineNumber(), "more than " + Ionex.MAX_VALUES + " values");
        }
        double[] tecu = new double[latitudes.count() * longitudes.count()];
        Arrays.fill(tecu, Double.NaN);
        long time = Times.INVALID;
        for (Line line = nextWhole(); line != null; line = nextWhole()) {
            switch (Rinex.label(line)) {
                case "EPOCH OF CURRENT MAP" -> time = epoch(line);
                case "EXPONENT" -> readExponent(line);
                case "LAT/LON1/LON2/DLON/H" -> readRow(row(line), tecu);
                case "COMMENT" -> {}
                case "END OF TEC MAP" -> {
                    keep(new TecMap(time, tecu), line);
                    return;
                }
                default -> throw line.error("expected a latitude's row, or END OF TEC MAP");
            }
        }
    }

    private Line nextWhole() {
        Line line = input.nextNonBlank();
        return line == null || line.isTerminated() || Rinex.label(line).equals("END OF TEC MAP") ? line : null;
    }

    private void keep(TecMap map, Line line) {
        if (map.timeNanos()
                <= (maps.isEmpty() ? Times.INVALID : maps.get(maps.size() - 1).timeNanos())) {
            throw line.error("this map has no epoch, or one that is not after the last map's");
        }
        maps.add(map);
    }

    private static long epoch(Line line) {
        long time = Rinex.headerTime(line);
        if (time == Times.INVALID) {
            throw line.badField(0, 36, "a date and time from 1980 on");
        }
        return time;
    }

    private int row(Line line) {
        long row = Math.round(latitudes.place(angle(line, 0)));
        boolean fits = row >= 0
                && row < latitudes.count()
                && Math.abs(angle(line, 0) - latitudes.degrees((int) row)) < SAME_DEGREES
                && Math.abs(angle(line, 1) - longitudes.firstDegrees()) < SAME_DEGREES
                && Math.abs(angle(line, 2) - longitudes.lastDegrees()) < SAME_DEGREES
                && Math.abs(angle(line, 3) - longitudes.stepDegrees()) < SAME_DEGREES;
        if (!fits) {
            throw line.badField(2, 26, "a row of the header's grid");
        }
        return (int) row;
    }

    private void readRow(int row, double[] tecu) {
        Line line = null;
        for (int i = 0; i < longitudes.count(); i++) {
            line = i % VALUES_PER_LINE == 0 ? nextWhole() : line;
            if (line == null) {
                return;
            }
            int from = i % VALUES_PER_LINE * VALUE_WIDTH;
            int value = line.integer(from, from + VALUE_WIDTH);
            if (line.charAt(from + VALUE_WIDTH - 1) == ' ') {
                throw line.badField(from, from + VALUE_WIDTH, "a number that ends in the last column");
            }
            tecu[row * longitudes.count() + i] = value == MISSING ? Double.NaN : value / unitsPerTecu;
        }
    }
}
