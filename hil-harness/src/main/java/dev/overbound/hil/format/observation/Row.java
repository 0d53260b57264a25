package dev.overbound.hil.format.observation;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.internal.Damage;
import java.util.Arrays;

/** The wanted values of one satellite at one epoch, as the file has them. Filled again for each satellite. */
final class Row {
    private static final int FIELD_WIDTH = 16;
    private static final int VALUE_WIDTH = 14;
    private static final int POINT_COLUMN = 10;

    private final Columns columns;
    private final double[] values;
    private final int[] lossOfLock;

    Row(Columns columns) {
        this.columns = columns;
        values = new double[columns.count() + 1];
        lossOfLock = new int[columns.count() + 1];
        Arrays.fill(values, Double.NaN);
    }

    Columns columns() {
        return columns;
    }

    /** NaN if it is missing. */
    double value(int column) {
        return values[column];
    }

    int lossOfLock(int column) {
        return lossOfLock[column];
    }

    /** RINEX writes a missing value as blanks or as zero. */
    void set(int column, double value, char indicator, Line line) {
        boolean blank = indicator == ' ' || indicator == '\t';
        if (!blank && (indicator < '0' || indicator > '9')) {
            throw line.error("the loss-of-lock indicator of observation " + (column + 1) + " is not a digit");
        }
        values[column] = Math.abs(value) > 0 ? value / columns.scale(column) : Double.NaN;
        lossOfLock[column] = blank ? 0 : indicator - '0';
    }

    /** A value that cannot be used counts as missing after a loss of lock, since its flag is in doubt too. */
    void skip(int column) {
        values[column] = Double.NaN;
        lossOfLock[column] = BandTracker.LOST_LOCK;
    }

    /**
     * Reads a line of plain RINEX, on which observations {@code first} up to {@code end} start at {@code offset}. A
     * value that cannot be read is skipped, and so are those that it has pushed aside.
     *
     * @return whether every wanted value could be read
     */
    boolean read(Line line, int offset, int first, int end, Damage damage) {
        boolean whole = true;
        boolean pushed = false;
        for (int column : columns.wanted()) {
            if (column >= first && column < end) {
                int from = offset + (column - first) * FIELD_WIDTH;
                if (pushed || !readValue(line, from, column, damage)) {
                    whole = false;
                    pushed |= !hasPoint(line, from) && Character.isDigit(line.charAt(from + VALUE_WIDTH - 1));
                    skip(column);
                }
            }
        }
        return whole;
    }

    private boolean readValue(Line line, int from, int column, Damage damage) {
        try {
            double value = line.decimal(from, from + VALUE_WIDTH);
            // A line that has slipped sideways would otherwise give numbers, and wrong ones.
            if (!hasPoint(line, from) && Math.abs(value) > 0) {
                throw line.badField(from, from + VALUE_WIDTH, "a number with three decimals");
            }
            set(column, value, line.charAt(from + VALUE_WIDTH), line);
            return true;
        } catch (InputException cause) {
            damage.note(cause, line.number(), "a measurement that is out of its columns or unreadable is skipped");
            return false;
        }
    }

    private static boolean hasPoint(Line line, int from) {
        return line.charAt(from + POINT_COLUMN) == '.' || line.charAt(from + POINT_COLUMN) == ',';
    }

    /** Whether any value on a line of RINEX 2, of whichever type, has a flag that breaks lock. */
    static boolean flagsLossOfLock(Line line) {
        for (int at = VALUE_WIDTH; at < line.length(); at += FIELD_WIDTH) {
            if (Character.isDigit(line.charAt(at)) && BandTracker.breaksLock(line.charAt(at) - '0')) {
                return true;
            }
        }
        return false;
    }

    /** Whether a line of plain RINEX stops inside a value, or in the blanks before one. */
    static boolean endsInValue(Line line, int offset) {
        int rest = (line.length() - offset) % FIELD_WIDTH;
        return rest < 0 || rest > 0 && rest < VALUE_WIDTH;
    }

    /** How many values a line of plain RINEX has room for. */
    static int valuesIn(Line line, int offset) {
        return (line.length() - offset + FIELD_WIDTH - VALUE_WIDTH) / FIELD_WIDTH;
    }
}
