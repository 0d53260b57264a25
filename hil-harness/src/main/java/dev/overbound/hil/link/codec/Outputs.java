package dev.overbound.hil.link.codec;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.GbasSolution;
import dev.overbound.hil.link.internal.FieldNames;
import dev.overbound.hil.link.internal.FieldSelection;
import dev.overbound.hil.link.internal.Frozen;
import dev.overbound.sbas.DfmcSolution;

/**
 * Every output of one epoch as 64-bit words, and the payload of {@link MessageType#SOLUTION}. The head is the time and
 * the solution's fields. The detail is each satellite and its fields; a slow line carries only its checksum.
 */
// [impl->req~link.outputs~1]
public final strictfp class Outputs {
    /** What one message holds. */
    private static final int MOST_WORDS_SENT = 2040;

    private static final int MAX_HEAD_WORDS = 255;
    private static final long MAX_COMPUTE_NANOS = 0xFFFF_FFFFL;

    /** 2^64 over the golden ratio. It is odd, so that a change of any one word always changes the checksum. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long[] words;
    private final Collector collector = new Collector();

    /** Null, to take every field as it comes. */
    private final Layout layout;

    private final Layout sbasLayout;
    private final Layout gbasLayout;
    private int size;
    private int headSize;
    private boolean detailed;
    private long checksum;
    private long laterChecksum;
    private long computeNanos;

    /** Takes the fields of release 0.1.0 from an SBAS or a GBAS solution, and every field from any other. */
    public Outputs() {
        layout = null;
        sbasLayout = new Layout(new FieldSelection(new DfmcSolution(), Frozen.SBAS, FieldNames.NONE));
        gbasLayout = new Layout(new FieldSelection(new GbasSolution(), Frozen.GBAS, FieldNames.NONE));
        words = new long[MOST_WORDS_SENT];
    }

    /**
     * Takes the fields that the two ends of a run have agreed on.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    public Outputs(FieldSelection selection) {
        layout = new Layout(selection);
        sbasLayout = layout;
        gbasLayout = layout;
        words = new long[Math.max(MOST_WORDS_SENT, layout.head.words + Satellite.COUNT * layout.satellite.words)];
    }

    /** Takes a receiver's solution; false if it has more fields than a message holds. */
    public boolean take(Solution solution) {
        Layout used = solution instanceof DfmcSolution ? sbasLayout : layout;
        used = solution instanceof GbasSolution ? gbasLayout : used;
        size = 0;
        solution.writeTo(collector.start(solution.timeNanos(), used == null ? null : used.head));
        headSize = size;
        for (int i = 0; i < solution.satelliteCount(); i++) {
            SatelliteReport report = solution.satellite(i);
            int satellite = SatelliteCode.of(report.satellite());
            report.writeTo(collector.start(satellite, used == null ? null : used.satellite));
        }
        detailed = true;
        return close();
    }

    /** Appends what was taken, with the time that the receiver needed for it. Detail that would not fit is left out. */
    public void write(long solveNanos, boolean withDetail, Message message) {
        boolean sendsDetail = withDetail && size <= MOST_WORDS_SENT;
        message.put(Math.max(0, Math.min(solveNanos, MAX_COMPUTE_NANOS)), Integer.BYTES)
                .put(sendsDetail ? 1 : 0, 1)
                .put(headSize, 1);
        int end = sendsDetail ? size : headSize;
        for (int i = 0; i < end; i++) {
            message.put(words[i], Long.BYTES);
        }
        if (!sendsDetail) {
            message.put(checksum, Long.BYTES).put(laterChecksum, laterChecksumBytes());
        }
    }

    /** Takes a device's solution; false if the message is malformed. */
    public boolean read(Message message) {
        computeNanos = message.get(Integer.BYTES);
        detailed = message.getByte() != 0;
        headSize = message.getByte();
        size = 0;
        for (int left = detailed ? message.remaining() / Long.BYTES : headSize; left > 0; left--) {
            set(size++, message.get(Long.BYTES));
        }
        boolean whole = close();
        if (!detailed) {
            checksum = message.get(Long.BYTES);
            laterChecksum = message.get(laterChecksumBytes());
        }
        return whole && message.isReadExactly();
    }

    private int laterChecksumBytes() {
        return layout != null && layout.checkedWords < layout.satellite.words ? Long.BYTES : 0;
    }

    private void set(int index, long word) {
        if (index < words.length) {
            words[index] = word;
        }
    }

    /** Takes the checksums. What does not fit is emptied, so that no index leads outside the words. */
    private boolean close() {
        boolean fits = size <= words.length && headSize <= Math.min(size, MAX_HEAD_WORDS);
        if (!fits) {
            size = 0;
            headSize = 0;
        }
        boolean hasLater = laterChecksumBytes() > 0;
        checksum = MULTIPLIER;
        laterChecksum = hasLater ? MULTIPLIER : 0;
        for (int i = headSize; i < size; i++) {
            if (hasLater && (i - headSize) % layout.satellite.words >= layout.checkedWords) {
                laterChecksum = mix(laterChecksum, words[i]);
            } else {
                checksum = mix(checksum, words[i]);
            }
        }
        return fits;
    }

    private static long mix(long sum, long word) {
        long product = (sum ^ word) * MULTIPLIER;
        return product ^ product >>> Integer.SIZE;
    }

    /** The words of the head, and of the detail if it is here. */
    public int size() {
        return size;
    }

    public int headSize() {
        return headSize;
    }

    /** The index is below {@link #size()}. */
    public long word(int index) {
        return words[index];
    }

    public boolean isDetailed() {
        return detailed;
    }

    /** Of the detail, whether it is here or not. */
    public long checksum() {
        return checksum;
    }

    /**
     * Returns the checksum of the satellites' fields that were added to a service of release 0.1.0, or 0 if none is sent.
     *
     * @since 0.2.0
     */
    public long laterChecksum() {
        return laterChecksum;
    }

    /** As the last message read gave it. */
    public long computeNanos() {
        return computeNanos;
    }

    /** A selection, in the form that needs no call out of flight code. */
    private static final class Layout {
        final Row head;
        final Row satellite;

        /** How many of a satellite's words enter the first checksum. */
        final int checkedWords;

        Layout(FieldSelection selection) {
            head = new Row(selection.solutionPlaces(), selection.sent().solutionCount());
            satellite = new Row(selection.satellitePlaces(), selection.sent().satelliteCount());
            checkedWords = 1 + selection.digested().satelliteCount();
        }
    }

    private static final class Row {
        /** For each field that the receiver gives, its place among those sent, or -1. */
        final int[] places;

        /** With the time or the satellite, which comes first. */
        final int words;

        Row(int[] places, int fieldsSent) {
            this.places = places;
            words = 1 + fieldsSent;
        }
    }

    /** Takes the fields of a solution or of a satellite as they come, and puts each where it belongs in its row. */
    private final strictfp class Collector implements FieldSink {
        private Row row;
        private int firstWord;
        private int taken;

        /** With no row it takes every field. */
        Collector start(long key, Row newRow) {
            set(size++, key);
            row = newRow;
            firstWord = size;
            taken = 0;
            size += row == null ? 0 : row.words - 1;
            return this;
        }

        /** Processors differ in the bits of a NaN that they compute; this conversion gives one pattern for all. */
        @Override
        public void number(Field field, double value) {
            add(Double.doubleToLongBits(value));
        }

        @Override
        public void whole(Field field, int value) {
            add(value);
        }

        @Override
        public void status(Field field, Status value) {
            add(value.code());
        }

        private void add(long word) {
            if (row == null) {
                set(size++, word);
            } else if (taken < row.places.length && row.places[taken] >= 0) {
                set(firstWord + row.places[taken], word);
            }
            taken++;
        }
    }
}
