package dev.overbound.sbas.internal.grid;

import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.status.L1Status;

/** What a source last said of one grid point. Mutable and reused. */
public final strictfp class GridPoint {
    private static final long TIME_OUT_NANOS = 600 * GpsTime.SECOND;

    private long receivedNanos;
    private int delayCount;
    private int givei;

    void clear() {
        receivedNanos = GpsTime.NEVER;
    }

    void offer(long timeNanos, int count, int indicator) {
        if (timeNanos > receivedNanos) {
            receivedNanos = timeNanos;
            delayCount = count;
            givei = indicator;
        }
    }

    /** Returns null if the point can be used, or else why not. */
    // [impl->req~l1.grid-data~1]
    public L1Status fault(long nowNanos) {
        if (!TimeOut.isFresh(receivedNanos, nowNanos, TIME_OUT_NANOS)) {
            return L1Status.NO_GRID_DELAY;
        }
        if (delayCount == GridMessage.DO_NOT_USE) {
            return L1Status.GRID_DO_NOT_USE;
        }
        return givei == GridMessage.NOT_MONITORED ? L1Status.GRID_NOT_MONITORED : null;
    }

    /** Returns the vertical delay on L1 of a point that can be used. */
    public double delayMetres() {
        return GridMessage.DELAY_METRES.valueOf(delayCount);
    }

    /** Returns the σ_GIVE of a point that can be used. */
    public double sigmaMetres() {
        return GridMessage.sigmaMetres(givei);
    }

    /** Returns the time since its message began to apply. */
    double ageSeconds(long nowNanos) {
        return TimeOut.ageSeconds(receivedNanos, nowNanos);
    }
}
