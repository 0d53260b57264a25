package dev.overbound.gbas.correction;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.vdb.CorrectionMessage;
import dev.overbound.gbas.vdb.FastCorrectionMessage;
import dev.overbound.gbas.vdb.RangeMessage;

/**
 * The corrections of one type and one Z-count: a message that stands alone, or a linked pair. A new set replaces the
 * old one whole, since the station's clock adjustment differs from one to the next.
 *
 * @param <M> the type of message
 */
// [impl->req~gbas.linked-pairs~1]
abstract strictfp class CorrectionSet<M extends RangeMessage> {
    // A satellite's place is its index in the first message, or SECOND more in the second, or one of these.
    private static final byte ABSENT = -1;
    private static final byte TWICE = -2;
    private static final int SECOND = 32;

    /** Type 1. */
    static final class Slow extends CorrectionSet<CorrectionMessage> {
        Slow() {
            super(new CorrectionMessage(), new CorrectionMessage(), new CorrectionMessage());
        }

        @Override
        void copy(CorrectionMessage from, CorrectionMessage to) {
            to.set(from);
        }

        @Override
        double sigmas(CorrectionMessage message, int index) {
            return message.sigmaMetres(index);
        }
    }

    /** Type 11. */
    static final class Fast extends CorrectionSet<FastCorrectionMessage> {
        Fast() {
            super(new FastCorrectionMessage(), new FastCorrectionMessage(), new FastCorrectionMessage());
        }

        @Override
        void copy(FastCorrectionMessage from, FastCorrectionMessage to) {
            to.set(from);
        }

        @Override
        double sigmas(FastCorrectionMessage message, int index) {
            return message.sigmaDMetres(index) + message.sigma30Metres(index);
        }
    }

    private final M first;
    private final M second;
    private final M waiting;
    private final byte[] places = new byte[Satellite.MAX_PRN + 1];

    /** By PRN: the time of the latest half of a pair that marked the satellite as invalid. */
    private final long[] withdrawnNanos = new long[Satellite.MAX_PRN + 1];

    /** Has the bit of each PRN whose entry is marked as invalid. */
    private long invalid;

    private long waitingNanos;
    private long timeNanos;
    private long receivedNanos;

    private CorrectionSet(M first, M second, M waiting) {
        this.first = first;
        this.second = second;
        this.waiting = waiting;
        clear();
    }

    abstract void copy(M from, M to);

    /** NaN if any σ of this entry is marked as invalid. */
    abstract double sigmas(M message, int index);

    final void clear() {
        waitingNanos = GpsTime.NEVER;
        forgetWithdrawals();
        start(GpsTime.NEVER, GpsTime.NEVER);
    }

    /**
     * Takes a message. It is out of date if it is older than the set, unless the set is itself from the future, as it
     * is after time has gone back.
     */
    // [impl->req~gbas.message-order~1]
    final BlockResult take(M message, long nowNanos) {
        long applicableNanos = message.timeNanos(nowNanos);
        if (applicableNanos < timeNanos && CorrectionStore.isWithin(nowNanos - timeNanos, Long.MAX_VALUE)) {
            return BlockResult.OUT_OF_DATE;
        }
        if (message.isFirstOfPair() || message.isSecondOfPair()) {
            noteWithdrawals(message, applicableNanos);
        }
        if (message.isFirstOfPair()) {
            copy(message, waiting);
            waitingNanos = applicableNanos;
            return BlockResult.WAITING;
        }
        boolean paired = message.isSecondOfPair();
        if (paired && waitingNanos != applicableNanos) {
            return BlockResult.UNPAIRED;
        }
        if (applicableNanos < timeNanos) {
            forgetWithdrawals();
        }
        // [impl->req~gbas.repeated-message~1]
        start(applicableNanos, applicableNanos == timeNanos ? receivedNanos : nowNanos);
        add(paired ? waiting : message, first, 0);
        if (paired) {
            add(message, second, SECOND);
        }
        return BlockResult.ACCEPTED;
    }

    /** The other half may never come, and a warning must not wait for it. */
    // [impl->req~gbas.half-withdrawal~1]
    private void noteWithdrawals(M half, long applicableNanos) {
        for (int i = 0; i < half.count(); i++) {
            if (Double.isNaN(sigmas(half, i))) {
                int prn = half.satellite(i).prn();
                withdrawnNanos[prn] = Math.max(withdrawnNanos[prn], applicableNanos);
            }
        }
    }

    private void forgetWithdrawals() {
        for (int prn = 0; prn < withdrawnNanos.length; prn++) {
            withdrawnNanos[prn] = GpsTime.NEVER;
        }
    }

    /** Copies the other's messages and times. What a half has withdrawn stays with the other. */
    final void set(CorrectionSet<M> other) {
        copy(other.first, first);
        copy(other.second, second);
        System.arraycopy(other.places, 0, places, 0, places.length);
        invalid = other.invalid;
        timeNanos = other.timeNanos;
        receivedNanos = other.receivedNanos;
    }

    private void start(long applicableNanos, long nowNanos) {
        timeNanos = applicableNanos;
        receivedNanos = nowNanos;
        invalid = 0;
        for (int prn = 0; prn < places.length; prn++) {
            places[prn] = ABSENT;
        }
    }

    private void add(M message, M kept, int firstPlace) {
        copy(message, kept);
        for (int i = 0; i < message.count(); i++) {
            // A source that is not GPS has PRN 0, which is never asked for.
            int prn = message.satellite(i).prn();
            places[prn] = places[prn] == ABSENT ? (byte) (firstPlace + i) : TWICE;
            invalid |= Double.isNaN(sigmas(message, i)) ? 1L << prn : 0;
        }
    }

    /** The time that the Z-count stands for. */
    final long timeNanos() {
        return timeNanos;
    }

    /** When this Z-count first came. A repeat does not renew it, or a stuck station would never time out. */
    final long receivedNanos() {
        return receivedNanos;
    }

    final boolean lists(int prn) {
        return places[prn] != ABSENT;
    }

    final boolean listsOnce(int prn) {
        return places[prn] >= 0;
    }

    final boolean corrects(int prn) {
        return places[prn] >= 0 && withdrawnNanos[prn] < timeNanos && (invalid >> prn & 1) == 0;
    }

    /** Whether the satellite is the first of its message, to which the ephemeris data belong. */
    final boolean isLeading(int prn) {
        return index(prn) == 0;
    }

    final M message(int prn) {
        return places[prn] < SECOND ? first : second;
    }

    final int index(int prn) {
        return places[prn] % SECOND;
    }
}
