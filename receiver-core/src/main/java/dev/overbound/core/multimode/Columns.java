package dev.overbound.core.multimode;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Status;

/**
 * The union of several services' own fields, so that one receiver gives the same fields in every epoch whichever
 * service speaks. Fields of the same name share a column. It is filled at construction, and never changes after.
 */
// [impl->req~multimode.one-source~1]
final class Columns {
    enum Kind {
        NUMBER,
        WHOLE,
        STATUS
    }

    private Field[] fields = new Field[0];
    private Kind[] kinds = new Kind[0];

    /** For each source and column, the field's place in the order that the source writes them, counted from 1; or 0. */
    private final int[][] placesOf = new int[PositionSource.values().length][0];

    private int mostFields;

    /** Takes each field that was recorded from one source. */
    void add(PositionSource source, Recorder recorded) {
        int[] places = new int[fields.length + recorded.size];
        for (int i = 0; i < recorded.size; i++) {
            places[columnFor(recorded.fields[i], recorded.kinds[i])] = i + 1;
        }
        placesOf[source.ordinal()] = places;
        mostFields = Math.max(mostFields, recorded.size);
    }

    private int columnFor(Field field, Kind kind) {
        int size = fields.length;
        for (int i = 0; i < size; i++) {
            if (fields[i].name().equals(field.name())) {
                // A count that another service gives as a number, so as to have NaN, is a number for both.
                kinds[i] = kinds[i] == kind ? kind : Kind.NUMBER;
                return i;
            }
        }
        Field[] moreFields = new Field[size + 1];
        Kind[] moreKinds = new Kind[size + 1];
        System.arraycopy(fields, 0, moreFields, 0, size);
        System.arraycopy(kinds, 0, moreKinds, 0, size);
        moreFields[size] = field;
        moreKinds[size] = kind;
        fields = moreFields;
        kinds = moreKinds;
        return size;
    }

    Row newRow() {
        boolean anyStatus = false;
        for (Kind kind : kinds) {
            anyStatus |= kind == Kind.STATUS;
        }
        return new Row(anyStatus ? mostFields : 0);
    }

    /** Notes which fields a service writes. */
    static final class Recorder implements FieldSink {
        private static final int MOST_FIELDS = 256;

        private final Field[] fields = new Field[MOST_FIELDS];
        private final Kind[] kinds = new Kind[MOST_FIELDS];
        private int size;

        @Override
        public void number(Field field, double value) {
            note(field, Kind.NUMBER);
        }

        @Override
        public void whole(Field field, int value) {
            note(field, Kind.WHOLE);
        }

        @Override
        public void status(Field field, Status value) {
            note(field, Kind.STATUS);
        }

        private void note(Field field, Kind kind) {
            fields[size] = field;
            kinds[size++] = kind;
        }
    }

    /** One source's values. In the columns that are not its own it gives NaN, 0, or not applicable. */
    final class Row implements FieldSink {
        private final double[] numbers = new double[mostFields];
        private final Status[] statuses;
        private int[] places;
        private int written;

        private Row(int statusCount) {
            statuses = new Status[statusCount];
            start(PositionSource.NONE);
        }

        /** Blanks the row, and makes it ready for this source's fields. */
        Row start(PositionSource source) {
            places = placesOf[source.ordinal()];
            written = 0;
            return this;
        }

        @Override
        public void number(Field field, double value) {
            if (written < numbers.length) {
                numbers[written++] = value;
            }
        }

        @Override
        public void whole(Field field, int value) {
            number(field, value);
        }

        @Override
        public void status(Field field, Status value) {
            if (written < statuses.length) {
                statuses[written] = value;
            }
            number(field, Double.NaN);
        }

        void writeTo(FieldSink sink) {
            for (int i = 0; i < fields.length; i++) {
                int place = i < places.length ? places[i] : 0;
                boolean held = place > 0 && place <= written;
                if (kinds[i] == Kind.STATUS) {
                    sink.status(fields[i], held ? statuses[place - 1] : MultiModeReason.NOT_APPLICABLE);
                } else if (kinds[i] == Kind.WHOLE) {
                    sink.whole(fields[i], held ? (int) numbers[place - 1] : 0);
                } else {
                    sink.number(fields[i], held ? numbers[place - 1] : Double.NaN);
                }
            }
        }
    }
}
