package dev.overbound.hil.format.observation;

import dev.overbound.hil.io.Line;

/**
 * One satellite's state in a Hatanaka file. Each of its observations is an arc of whole thousandths: {@code 3&123}
 * starts one that is sent as third differences, and an empty field ends it. The flags follow as a text difference.
 */
final class CompactSatellite {
    private static final int MAX_ORDER = 9;
    private static final int MAX_DIGITS = 18;

    /** The most that RINEX's 14 columns hold. */
    private static final long MAX_THOUSANDTHS = 9_999_999_999_999L;

    private final Columns columns;
    private final boolean rinex2;
    private final Arc[] arcs;
    private final TextDifference flags = new TextDifference();
    private long lastEpoch;

    CompactSatellite(Columns columns, boolean rinex2) {
        this.columns = columns;
        this.rinex2 = rinex2;
        arcs = new Arc[columns.count()];
        for (int column : columns.wanted()) {
            arcs[column] = new Arc();
        }
    }

    /** A satellite that was missing from the epoch before starts afresh. */
    boolean continues(long epoch, Columns now) {
        return lastEpoch == epoch - 1 && (now == columns || now.hasTypesOf(columns));
    }

    /** Whether the line goes on past the last of its numbers. */
    static boolean reachesFlags(Line line, int count) {
        int at = 0;
        for (int column = 0; column < count; column++) {
            at = endOfField(line, at) + 1;
        }
        return at <= line.length();
    }

    /** Returns false if a value is left out because its arc started too wide for RINEX. */
    boolean read(Line line, long epoch, Row row) {
        lastEpoch = epoch;
        int at = 0;
        for (Arc arc : arcs) {
            int end = endOfField(line, at);
            if (arc != null) {
                arc.read(line, at, end);
            }
            at = end + 1;
        }
        flags.apply(line, at);
        boolean whole = true;
        for (int column : columns.wanted()) {
            double value = arcs[column].value();
            if (rinex2 && Double.isNaN(value)) {
                // Version 1 does not send that a missing value's flags are blank.
                flags.blank(2 * column);
            }
            row.set(column, value, flags.charAt(2 * column), line);
            if (arcs[column].isTooWide()) {
                row.skip(column);
                whole = false;
            }
        }
        return whole;
    }

    private static int endOfField(Line line, int from) {
        int at = from;
        while (line.charAt(at) != ' ') {
            at++;
        }
        return at;
    }

    private static long whole(Line line, int from, int to) {
        boolean negative = line.charAt(from) == '-';
        int first = negative ? from + 1 : from;
        boolean valid = first < to && to - first <= MAX_DIGITS;
        long value = 0;
        for (int at = first; at < to; at++) {
            int digit = line.charAt(at) - '0';
            valid &= digit >= 0 && digit <= 9;
            value = value * 10 + digit;
        }
        if (!valid) {
            throw line.badField(from, to, "a whole number");
        }
        return negative ? -value : value;
    }

    private static final class Arc {
        private static final int ENDED = -1;
        private static final int TOO_WIDE = -2;

        /** The value, then its first difference, and so on. */
        private final long[] differences = new long[MAX_ORDER + 1];

        private int order = ENDED;
        private int reached;

        void read(Line line, int from, int to) {
            if (from == to) {
                order = ENDED;
                return;
            }
            if (to - from > 1 && line.charAt(from + 1) == '&') {
                order = (int) whole(line, from, from + 1);
                reached = 0;
                differences[0] = whole(line, from + 2, to);
                order = Math.abs(differences[0]) > MAX_THOUSANDTHS ? TOO_WIDE : order;
            } else if (order == ENDED) {
                throw line.badField(from, to, "the start of an arc, such as 3&123,");
            } else if (order != TOO_WIDE) {
                reached = Math.min(reached + 1, order);
                differences[reached] = whole(line, from, to);
                for (int k = reached - 1; k >= 0; k--) {
                    differences[k] += differences[k + 1];
                }
            }
            if (order != TOO_WIDE && Math.abs(differences[0]) > MAX_THOUSANDTHS) {
                throw line.error("the differences add up to more than RINEX can hold: the file is damaged");
            }
        }

        boolean isTooWide() {
            return order == TOO_WIDE;
        }

        double value() {
            return order == ENDED ? Double.NaN : differences[0] / 1000.0;
        }
    }
}
