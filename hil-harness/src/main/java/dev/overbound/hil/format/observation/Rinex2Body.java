package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Damage;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * RINEX 2: the satellites are listed after the time, and each then has its values, five to a line. Only their order
 * ties values to satellites, so an epoch with a line too few or too many is not believed at all.
 */
final class Rinex2Body extends Body {
    private static final int DATE_FIELDS = 5;
    private static final int FLAG_COLUMN = 28;
    private static final int LIST_COLUMN = 32;
    private static final int LISTED_PER_LINE = 12;
    private static final int VALUES_PER_LINE = 5;

    private final int[] ids = new int[ObservationReader.MAX_SATELLITES];
    private final boolean[] flagged = new boolean[ObservationReader.MAX_SATELLITES];
    private int typeCount;

    Rinex2Body(TextInput input, Damage damage, EpochBuilder builder) {
        super(input, damage, builder);
    }

    @Override
    void layOut(TypeTable types, SignalPlan plan) {
        super.layOut(types, plan);
        typeCount = types.of('G').size();
    }

    @Override
    Outcome read(Line epochLine, int satellites, BiConsumer<Satellite, Row> taker) {
        long number = epochLine.number();
        Outcome outcome = readList(epochLine, satellites);
        if (outcome != Outcome.WHOLE) {
            return outcome;
        }
        Arrays.fill(flagged, 0, satellites, false);
        for (int i = 0; i < satellites; i++) {
            outcome = readSatellite(i, taker);
            if (outcome != Outcome.WHOLE) {
                return outcome == Outcome.CUT ? outcome : disordered(number, satellites, satellites - i);
            }
        }
        Line next = input.nextNonBlank();
        if (next != null && holdsValues(next)) {
            return disordered(number, satellites, skipLines(next));
        }
        if (next != null) {
            input.unread();
        }
        return Outcome.WHOLE;
    }

    private Outcome readList(Line epochLine, int satellites) {
        Line line = epochLine;
        for (int i = 0; i < satellites; i++) {
            if (i > 0 && i % LISTED_PER_LINE == 0) {
                line = nextInEpoch();
            }
            if (line == null || !line.isTerminated()) {
                return Outcome.CUT;
            }
            int column = LIST_COLUMN + 3 * (i % LISTED_PER_LINE);
            ids[i] = i < LISTED_PER_LINE || line.isBlank(0, LIST_COLUMN) ? id(line, column) : NO_ID;
            if (ids[i] == NO_ID) {
                skipFrom(line, badId(line, column));
                return Outcome.DISORDERED;
            }
        }
        return Outcome.WHOLE;
    }

    private Outcome readSatellite(int place, BiConsumer<Satellite, Row> taker) {
        Row row = rowFor(ids[place]);
        boolean sound = true;
        for (int first = 0; first < typeCount; first += VALUES_PER_LINE) {
            int end = Math.min(first + VALUES_PER_LINE, typeCount);
            Line line = nextInEpoch();
            if (line != null && startsRecord(line)) {
                input.unread();
                return Outcome.DISORDERED;
            }
            if (line == null || isCut(line, 0, end - first)) {
                return Outcome.CUT;
            }
            flagged[place] |= Row.flagsLossOfLock(line);
            sound &= row != null && row.read(line, 0, first, end, damage);
        }
        if (sound) {
            damage.noteSoundRecord();
        }
        if (row != null) {
            taker.accept(satellite(ids[place]), row);
        }
        return Outcome.WHOLE;
    }

    /** A flag may be of any satellite that is listed within so many places of where it was read. */
    private Outcome disordered(long lineNumber, int satellites, int places) {
        input.warn(lineNumber, "an epoch with a line too few or too many is skipped");
        for (int i = 0; i < satellites; i++) {
            for (int near = Math.max(0, i - places); flagged[i] && near <= i + places && near < satellites; near++) {
                if (isOfReceivers(ids[near])) {
                    builder.breakLock(satellite(ids[near]));
                }
            }
        }
        return Outcome.DISORDERED;
    }

    @Override
    void skipFrom(Line line, InputException cause) {
        noteStray(line, cause);
        skipLines(line);
    }

    /** Returns how many lines it skips. A flag among them could be any satellite's. */
    private int skipLines(Line first) {
        int count = 0;
        Line line = first;
        do {
            if (holdsValues(line) && Row.flagsLossOfLock(line)) {
                builder.breakEveryLock();
            }
            count = Math.min(count + 1, ObservationReader.MAX_SATELLITES);
            line = nextInEpoch();
        } while (line != null && !startsRecord(line));
        if (line != null) {
            input.unread();
        }
        return count;
    }

    private static boolean holdsValues(Line line) {
        for (int point = 10; point < Rinex.LABEL_COLUMN; point += 16) {
            if (line.charAt(point) == '.' && !Character.isLetter(line.charAt(Rinex.LABEL_COLUMN))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the line has the shape of a date, or of an event's flag with no date. No line of values has either. */
    private static boolean startsRecord(Line line) {
        boolean dated = true;
        for (int field = 0; dated && field < DATE_FIELDS; field++) {
            dated = line.charAt(3 * field) == ' ' && Character.isDigit(line.charAt(3 * field + 2));
        }
        return dated
                || line.isBlank(0, FLAG_COLUMN)
                        && Character.isDigit(line.charAt(FLAG_COLUMN))
                        && line.charAt(FLAG_COLUMN + 1) == ' ';
    }
}
