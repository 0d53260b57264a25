package dev.overbound.hil.format.almanac;

import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.Numbers;
import dev.overbound.hil.io.TextInput;
import java.util.List;
import java.util.function.Consumer;

/** SEM: a line with the week and the time, then eight lines of bare numbers for each satellite, in semicircles. */
final class SemParser {
    /** PRN; SVN; accuracy; three lines of elements; health; configuration. */
    private static final int[] NUMBERS_ON_LINE = {1, 1, 1, 3, 3, 3, 1, 1};

    private static final int HEALTH_LINE = 6;

    /** The inclination is sent as an offset from this. */
    private static final double NOMINAL_INCLINATION_SEMICIRCLES = 0.3;

    /** The time of an almanac is sent in these steps, which tells its line from any other pair of numbers. */
    private static final int TIME_STEP_SECONDS = 4096;

    private final TextInput input;

    SemParser(TextInput input) {
        this.input = input;
    }

    static boolean startsAt(Line line) {
        return line.text().matches("\\d{1,4}\\s+\\d{1,6}")
                && Integer.parseInt(line.words().get(1)) % TIME_STEP_SECONDS == 0;
    }

    void read(Consumer<Entry> taker) {
        Line head = input.next();
        int week = Numbers.integer(head.where(), head.words().get(0), 0, Entry.MAX_WEEK);
        int seconds = Integer.parseInt(head.words().get(1));
        for (Line first = input.nextNonBlank(); first != null; first = input.nextNonBlank()) {
            long number = first.number();
            double[][] numbers = readRecord(first);
            if (numbers.length == 0) {
                input.warn(number, "the record that starts here is cut short, and is skipped");
                return;
            }
            taker.accept(new Entry(number, elements(numbers), week, seconds));
        }
    }

    /** None if the file ends first. */
    private double[][] readRecord(Line first) {
        double[][] numbers = new double[NUMBERS_ON_LINE.length][];
        for (int row = 0; row < numbers.length; row++) {
            Line line = row == 0 ? first : input.nextNonBlank();
            if (line == null || !line.isTerminated() && row <= HEALTH_LINE) {
                return new double[0][];
            }
            List<String> words = line.words();
            if (words.size() != NUMBERS_ON_LINE[row]) {
                throw line.error("expected " + NUMBERS_ON_LINE[row] + " of SEM's numbers here, found " + words.size());
            }
            numbers[row] = new double[words.size()];
            for (int i = 0; i < words.size(); i++) {
                numbers[row][i] = row == 0 || row == HEALTH_LINE
                        ? Numbers.integer(line.where(), words.get(i), 0, Entry.MAX_BYTE)
                        : Numbers.ungrouped(line.where(), words.get(i));
            }
        }
        return numbers;
    }

    private static Ephemeris elements(double[][] numbers) {
        Ephemeris e = new Ephemeris();
        e.satellite = Entry.satellite((int) numbers[0][0]);
        e.eccentricity = numbers[3][0];
        e.inclinationRadians = (NOMINAL_INCLINATION_SEMICIRCLES + numbers[3][1]) * Math.PI;
        e.nodeRadiansPerSecond = numbers[3][2] * Math.PI;
        e.rootSemiMajorAxis = numbers[4][0];
        e.nodeRadians = numbers[4][1] * Math.PI;
        e.perigeeRadians = numbers[4][2] * Math.PI;
        e.meanAnomalyRadians = numbers[5][0] * Math.PI;
        e.clockBiasSeconds = numbers[5][1];
        e.clockDrift = numbers[5][2];
        e.health = (int) numbers[HEALTH_LINE][0];
        return e;
    }
}
