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
 * Compact RINEX 1 and 3 (Hatanaka 2008). An epoch is its line with every satellite on it, as a difference from the one
 * before; a line for the receiver's clock offset; and a line of differences for each satellite. Values go straight to
 * numbers, and only the wanted ones.
 */
final class CompactBody extends Body {
    private final boolean rinex2;
    private final TextDifference epochText = new TextDifference();
    private final CompactSatellite[] states = new CompactSatellite[ID_LIMIT];
    private final int[] ids = new int[ObservationReader.MAX_SATELLITES];
    private long epoch;
    private boolean started;
    private boolean clockRead;

    CompactBody(TextInput input, Damage damage, EpochBuilder builder, boolean rinex2) {
        super(input, damage, builder);
        this.rinex2 = rinex2;
    }

    /**
     * An epoch that is logged twice differs in nothing, so its line is blank, and so is the next if there is no clock
     * offset. A number in the first column tells those from stray blank lines, since no epoch line has one there.
     */
    @Override
    Line nextRecord() {
        int blanks = 0;
        Line line = input.next();
        // Version 3 reserves lines that start with an ampersand, between epochs, for later use.
        for (; line != null && (line.isBlank() || !rinex2 && line.charAt(0) == '&'); line = input.next()) {
            blanks += line.isBlank() ? 1 : 0;
        }
        boolean repeated = line != null && started && (blanks == 1 || blanks == 2) && isValues(line);
        clockRead = repeated && blanks == 2;
        if (!repeated) {
            return line;
        }
        input.unread();
        return line.withContent(new byte[0], 0);
    }

    private static boolean isValues(Line line) {
        return (line.charAt(0) == '-' || Character.isDigit(line.charAt(0)))
                && !Character.isLetter(line.charAt(Rinex.LABEL_COLUMN));
    }

    @Override
    Line epochLine(Line line) {
        if (line.charAt(0) == (rinex2 ? '&' : '>')) {
            epochText.clear();
            Arrays.fill(states, null);
            started = true;
        } else if (!started) {
            throw line.error("an epoch is given as a difference, with no whole epoch before it");
        }
        epochText.apply(line, 0);
        return epochText.asLine(line);
    }

    @Override
    Outcome read(Line epochLine, int satellites, BiConsumer<Satellite, Row> taker) {
        return readEpoch(epochLine, satellites, taker) ? Outcome.WHOLE : Outcome.CUT;
    }

    /** Every later value is a difference from the damaged ones, so nothing can be skipped. */
    @Override
    void skipFrom(Line line, InputException cause) {
        throw cause;
    }

    private boolean readEpoch(Line epochLine, int satellites, BiConsumer<Satellite, Row> taker) {
        if (!epochLine.isTerminated()) {
            return false;
        }
        for (int i = 0; i < satellites; i++) {
            int column = (rinex2 ? 32 : 41) + 3 * i;
            ids[i] = id(epochLine, column);
            if (ids[i] == NO_ID) {
                throw badId(epochLine, column);
            }
        }
        epoch++;
        // Time tags, codes and carriers agree with each other whatever the clock offset, so it is not needed.
        if (!clockRead && nextInEpoch() == null) {
            return false;
        }
        for (int i = 0; i < satellites; i++) {
            if (!readSatellite(ids[i], taker)) {
                return false;
            }
        }
        return true;
    }

    private boolean readSatellite(int id, BiConsumer<Satellite, Row> taker) {
        Line line = nextInEpoch();
        if (line == null) {
            return false;
        }
        Row row = rowFor(id);
        if (row == null) {
            return true;
        }
        // A number that was cut is still a number.
        if (!line.isTerminated()
                && !CompactSatellite.reachesFlags(line, row.columns().count())) {
            return false;
        }
        if (states[id] == null || !states[id].continues(epoch, row.columns())) {
            states[id] = new CompactSatellite(row.columns(), rinex2);
        }
        if (!states[id].read(line, epoch, row)) {
            input.warn("a measurement that is too wide for RINEX is skipped");
        }
        taker.accept(satellite(id), row);
        return true;
    }

    /** The compressor copies them as it does the lines of an event. */
    @Override
    boolean readSlips(Line epochLine, int satellites) {
        builder.breakEveryLock();
        for (int i = 0; i < satellites; i++) {
            if (nextInEpoch() == null) {
                return false;
            }
        }
        return true;
    }
}
