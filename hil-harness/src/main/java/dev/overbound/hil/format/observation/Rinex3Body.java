package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Damage;
import java.util.function.BiConsumer;

/** RINEX 3 and 4: a line for each satellite, which starts with its name. */
final class Rinex3Body extends Body {
    private static final int NAME_WIDTH = 3;

    Rinex3Body(TextInput input, Damage damage, EpochBuilder builder) {
        super(input, damage, builder);
    }

    @Override
    Outcome read(Line epochLine, int satellites, BiConsumer<Satellite, Row> taker) {
        long number = epochLine.number();
        Outcome outcome = Outcome.WHOLE;
        for (int i = 0; i < satellites; i++) {
            Line line = nextLine();
            if (line == null || !line.isTerminated() && line.length() < NAME_WIDTH) {
                return Outcome.CUT;
            }
            if (line.charAt(0) == '>') {
                input.unread();
                input.warn(number, "an epoch has fewer satellites than its count; those that it has are kept");
                return Outcome.LACKING;
            }
            int id = id(line, 0);
            if (id == NO_ID) {
                damage.note(badId(line, 0), line.number(), "a line that names no satellite is skipped");
                outcome = Outcome.LACKING;
            } else if (!readSatellite(line, id, taker, true)) {
                return Outcome.CUT;
            }
        }
        return outcome;
    }

    /** False if the line was cut. */
    private boolean readSatellite(Line line, int id, BiConsumer<Satellite, Row> taker, boolean inEpoch) {
        Row row = rowFor(id);
        if (row == null) {
            return line.isTerminated() || !Row.endsInValue(line, NAME_WIDTH);
        }
        int count = row.columns().count();
        if (isCut(line, NAME_WIDTH, count)) {
            return false;
        }
        if (row.read(line, NAME_WIDTH, 0, count, damage) && inEpoch) {
            damage.noteSoundRecord();
        }
        taker.accept(satellite(id), row);
        return true;
    }

    /** Lines beyond an epoch's count may be of a later epoch whose own line was lost, so they are not used. */
    @Override
    void skipFrom(Line first, InputException cause) {
        noteStray(first, cause);
        Line line = first;
        do {
            int id = id(line, 0);
            if (id != NO_ID) {
                readSatellite(line, id, builder::keepLossOfLock, false);
            }
            line = nextLine();
        } while (line != null && line.charAt(0) != '>');
        if (line != null) {
            input.unread();
        }
    }

    private Line nextLine() {
        Line line = nextInEpoch();
        while (line != null && (line.isBlank() || Rinex.isStrayComment(input, line))) {
            line = nextInEpoch();
        }
        return line;
    }
}
