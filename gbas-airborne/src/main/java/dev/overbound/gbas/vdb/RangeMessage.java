package dev.overbound.gbas.vdb;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/**
 * Types 1 and 11 share this part: a time, and a correction for each satellite. Every index must be below
 * {@link #count()}.
 */
public abstract strictfp class RangeMessage extends Message {
    /** A message corrects at most this many satellites. More need a linked pair of messages. */
    public static final int MAX_COUNT = 18;

    /** The modified Z-count advances in steps of this many nanoseconds. */
    public static final long Z_COUNT_STEP_NANOS = GpsTime.SECOND / 10;

    /** The modified Z-count restarts after this many steps, which are 20 minutes of GPS time. */
    public static final int Z_COUNT_PERIOD = 12_000;

    private static final int FIRST_OF_PAIR = 1;
    private static final int SPARE_FLAG = 2;
    private static final int SECOND_OF_PAIR = 3;
    private static final int LAST_GPS_SOURCE = 36;
    private static final int INVALID_SIGMA = 255;

    private final BlockKind kind;
    private final int leadBytes;
    private final int entryBytes;
    private final int correctionOffset;

    RangeMessage(BlockKind kind, int leadBytes, int entryBytes, int correctionOffset) {
        this.kind = kind;
        this.leadBytes = leadBytes;
        this.entryBytes = entryBytes;
        this.correctionOffset = correctionOffset;
    }

    // [impl->req~vdb.layout~1]
    @Override
    final BlockKind parse() {
        if (count() > MAX_COUNT
                || bodyBytes() != entry(count())
                || zCount() >= Z_COUNT_PERIOD
                || flag() == SPARE_FLAG) {
            return BlockKind.MALFORMED;
        }
        return measurementType() == 0 ? kind : BlockKind.OTHER_SIGNAL;
    }

    /** Returns the code of the signal that is corrected, where 0 is L1 C/A. */
    public final int measurementType() {
        return unsigned8(2) >> 5;
    }

    /** Returns the modified Z-count, in tenths of a second. */
    public final int zCount() {
        return unsigned16(0) & 0x3FFF;
    }

    /**
     * Returns the GPS time at which the corrections apply, in nanoseconds. Of the times that have this Z-count, it is
     * the nearest to the given one.
     */
    public final long timeNanos(long nearNanos) {
        return GpsTime.nearest(nearNanos, zCount() * Z_COUNT_STEP_NANOS, Z_COUNT_PERIOD * Z_COUNT_STEP_NANOS);
    }

    /** Returns whether this is the first of two linked messages, which together hold one set of corrections. */
    public final boolean isFirstOfPair() {
        return flag() == FIRST_OF_PAIR;
    }

    /** Returns whether this is the second of two linked messages. */
    public final boolean isSecondOfPair() {
        return flag() == SECOND_OF_PAIR;
    }

    private int flag() {
        return unsigned16(0) >> 14;
    }

    /** Returns how many ranging sources the message corrects. */
    public final int count() {
        return unsigned8(2) & 0x1F;
    }

    /**
     * Returns the first satellite's ephemeris decorrelation parameter, in metres a metre. It is P in type 1, and P_D in
     * type 11.
     */
    public final double decorrelation() {
        return unsigned8(3) * 5e-6;
    }

    /** Returns a ranging source's number: 1 to 36 are GPS, 38 to 61 GLONASS, and 120 to 158 SBAS. */
    public final int sourceId(int index) {
        return unsigned8(entry(index));
    }

    /** Returns a ranging source as a satellite, or {@link Satellite#UNKNOWN} if it is not GPS. */
    public final Satellite satellite(int index) {
        int source = sourceId(index);
        return source <= LAST_GPS_SOURCE ? Satellite.gps(source) : Satellite.UNKNOWN;
    }

    /** Returns a source's pseudorange correction (PRC), in metres. */
    public final double correctionMetres(int index) {
        return signed16(entry(index) + correctionOffset) * 0.01;
    }

    /** Returns a source's range rate correction (RRC), in metres a second. */
    public final double rateMetresPerSecond(int index) {
        return signed16(entry(index) + correctionOffset + 2) * 0.001;
    }

    final int entry(int index) {
        return leadBytes + index * entryBytes;
    }

    // [impl->req~vdb.invalid-codes~1]
    final double sigmaAt(int offset) {
        int code = unsigned8(offset);
        return code == INVALID_SIGMA ? Double.NaN : code * 0.02;
    }
}
