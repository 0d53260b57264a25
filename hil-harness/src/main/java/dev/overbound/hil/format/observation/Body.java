package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.format.rinex.Rinex;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.internal.Damage;
import java.util.function.BiConsumer;

/** One way of laying out the satellites' records of an epoch: RINEX 2, RINEX 3 and 4, or Hatanaka's. */
abstract class Body {
    private static final int IDS_PER_SYSTEM = 100;

    /** Above every number that {@link #id} gives. */
    static final int ID_LIMIT = ('Z' + 1) * IDS_PER_SYSTEM;

    /** What {@link #id} gives for columns that name no satellite. */
    static final int NO_ID = -1;

    /** How the records of an epoch turned out. */
    enum Outcome {
        WHOLE,
        /** Some satellites are missing, and the others are sound. */
        LACKING,
        /** It is not known which values are whose. This has been warned of. */
        DISORDERED,
        /** The file stops within the epoch. */
        CUT
    }

    final TextInput input;
    final Damage damage;
    final EpochBuilder builder;
    private final Row[] rows = new Row[Constellation.COUNT];

    Body(TextInput input, Damage damage, EpochBuilder builder) {
        this.input = input;
        this.damage = damage;
        this.builder = builder;
    }

    /** The first line of the next epoch, event or header; null at the end of the file. */
    Line nextRecord() {
        return input.nextNonBlank();
    }

    /** The epoch line that this line of the file stands for. */
    Line epochLine(Line line) {
        return line;
    }

    /** Reads an epoch's records and gives the wanted ones to the taker. */
    abstract Outcome read(Line epochLine, int satellites, BiConsumer<Satellite, Row> taker);

    /** Skips a line that should have started a record, and those up to the next that does. Their flags are kept. */
    abstract void skipFrom(Line line, InputException cause);

    final void noteStray(Line line, InputException cause) {
        damage.note(cause, line.number(), "lines that belong to no readable epoch are skipped");
    }

    /** Reads cycle-slip records, and breaks the lock of their satellites. False if they stop short. */
    boolean readSlips(Line epochLine, int satellites) {
        return read(epochLine, satellites, (satellite, row) -> builder.breakLock(satellite)) == Outcome.WHOLE;
    }

    /** Sets what is read from here on. */
    void layOut(TypeTable types, SignalPlan plan) {
        plan.pairs()
                .forEach((constellation, pair) ->
                        rows[constellation.ordinal()] = new Row(new Columns(types, constellation, pair)));
    }

    /** A number for the satellite named at a column, such as {@code G07}, {@code G 7} or, for GPS, {@code 7}. */
    static int id(Line line, int column) {
        char system = line.charAt(column) == ' ' ? 'G' : line.letterAt(column);
        int tens = line.charAt(column + 1) == ' ' ? 0 : line.charAt(column + 1) - '0';
        int units = line.charAt(column + 2) - '0';
        if (system < 'A' || system > 'Z' || tens < 0 || tens > 9 || units < 0 || units > 9) {
            return NO_ID;
        }
        return system * IDS_PER_SYSTEM + tens * 10 + units;
    }

    static InputException badId(Line line, int column) {
        return line.badField(column, column + 3, "a satellite such as G07");
    }

    /** The row to fill for a satellite; or null, once it is counted, if the satellite is not read. */
    final Row rowFor(int id) {
        char system = (char) (id / IDS_PER_SYSTEM);
        Constellation constellation = Rinex.constellation(system);
        Row row = constellation == null ? null : rows[constellation.ordinal()];
        if (row != null && satellite(id) == Satellite.UNKNOWN) {
            input.warn("a satellite numbered outside 1-" + Satellite.MAX_PRN + " is skipped");
            row = null;
        } else if (row != null && row.columns().count() == 0) {
            input.warn("a satellite of system " + system + ", which has no types in the header, is skipped");
            row = null;
        }
        if (row == null) {
            builder.passOver(system);
        }
        return row;
    }

    /** Whether the id is of a GPS or Galileo satellite that the receivers know. */
    static boolean isOfReceivers(int id) {
        return Rinex.constellation((char) (id / IDS_PER_SYSTEM)) != null && satellite(id) != Satellite.UNKNOWN;
    }

    /** Of an id of GPS or Galileo. */
    static Satellite satellite(int id) {
        return Satellite.of(Rinex.constellation((char) (id / IDS_PER_SYSTEM)), id % IDS_PER_SYSTEM);
    }

    /** Null at the end of the file, and where another file was joined to one that was cut. */
    final Line nextInEpoch() {
        Line line = input.next();
        if (line != null && Rinex.startsHeader(line)) {
            input.unread();
            return null;
        }
        return line;
    }

    /** Whether a line of plain RINEX was cut. One that may only have lost its last values is kept, with a warning. */
    final boolean isCut(Line line, int offset, int values) {
        if (line.isTerminated() || Row.valuesIn(line, offset) >= values) {
            return false;
        }
        if (Row.endsInValue(line, offset)) {
            return true;
        }
        input.warn("the last line has no line end; if the file was cut here, its last values are missing");
        return false;
    }
}
