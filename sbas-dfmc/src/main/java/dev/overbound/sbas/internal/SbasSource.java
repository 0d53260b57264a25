package dev.overbound.sbas.internal;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * One SBAS satellite on one band: when it was last heard, whether it has forbidden its use, and its storage.
 *
 * @param <D> the service's kind of storage
 */
public abstract class SbasSource<D extends SourceStore> {
    /** The fourth frame after the last good one is due at 4 s; the rest allows for its handling. */
    private static final long FRAMES_LOST_NANOS = 4_200_000_000L;

    private static final long TYPE_0_NANOS = 60 * GpsTime.SECOND;

    /** A frame further back than this means that time itself was set back, and the source starts again. */
    private static final long MOST_LATE_NANOS = 10 * GpsTime.SECOND;

    private final int prn;
    private long lastFrameNanos = GpsTime.NEVER;
    private long typeZeroNanos = GpsTime.NEVER;
    private long heldFromNanos = GpsTime.NEVER;
    private D store;

    protected SbasSource(int prn) {
        this.prn = prn;
    }

    /** Returns the SBAS satellite's PRN. */
    public final int prn() {
        return prn;
    }

    /** Returns the source's data, which is never null while the source is {@link SourceStatus#READY}. */
    public final D store() {
        return store;
    }

    /** Returns whether the source can be used in this mode, and if not, why. */
    public final SourceStatus status(long nowNanos, Mode mode) {
        if (lastFrameNanos == GpsTime.NEVER) {
            return SourceStatus.NO_FRAMES;
        }
        if (isUnderTypeZero(nowNanos)) {
            return SourceStatus.TYPE_0;
        }
        if (trust() != SourceStatus.READY) {
            return trust();
        }
        if (!TimeOut.isFresh(lastFrameNanos, nowNanos, FRAMES_LOST_NANOS)) {
            return SourceStatus.FRAMES_LOST;
        }
        return store == null ? SourceStatus.NO_MASK : store.status(nowNanos, mode);
    }

    /** Returns the same in the words of the service, which name the message that is missing. */
    public final Status reason(long nowNanos, Mode mode) {
        SourceStatus status = status(nowNanos, mode);
        return status == SourceStatus.NO_DEGRADATION ? store.missingMessage(nowNanos, mode) : status;
    }

    /** Returns {@link FrameStatus#ACCEPTED}, or why the frame is to be treated as if it had never come. */
    protected FrameStatus recognise(byte[] frame, long timeNanos) {
        return FrameStatus.ACCEPTED;
    }

    /** Takes each frame in order of time, with the seconds since the last, which are 0 or less after time went back. */
    protected void follow(byte[] frame, long seconds) {}

    /** Returns {@link SourceStatus#READY}, or why the frames that were followed are not trusted. */
    protected SourceStatus trust() {
        return SourceStatus.READY;
    }

    /** Notes a frame that passed its CRC, and says whether its content may be taken. */
    final FrameStatus hear(byte[] frame, long timeNanos) {
        // [impl->req~sbas.frame-order~1]
        if (timeNanos <= lastFrameNanos) {
            if (lastFrameNanos - timeNanos <= MOST_LATE_NANOS) {
                return FrameStatus.OUT_OF_ORDER;
            }
            // The minute after a type 0 cannot be counted across the jump, so it starts again.
            typeZeroNanos = isUnderTypeZero(lastFrameNanos) ? timeNanos : GpsTime.NEVER;
            release();
        }
        follow(frame, (timeNanos - lastFrameNanos) / GpsTime.SECOND);
        SourceStatus trust = trust();
        // [impl->req~sbas.lost-frames~1]
        boolean missed = trust != SourceStatus.READY || !TimeOut.isFresh(lastFrameNanos, timeNanos, FRAMES_LOST_NANOS);
        if (store != null && missed) {
            store.onFramesMissed(timeNanos);
        }
        lastFrameNanos = timeNanos;
        if (trust != SourceStatus.READY) {
            return trust == SourceStatus.LEGACY ? FrameStatus.LEGACY : FrameStatus.UNPROVEN;
        }
        return isUnderTypeZero(timeNanos) ? FrameStatus.AFTER_TYPE_0 : FrameStatus.ACCEPTED;
    }

    // [impl->req~sbas.type-0~1]
    final void forbid() {
        typeZeroNanos = lastFrameNanos;
        release();
    }

    /** Takes over storage, which is emptied first. */
    final void hold(D storage, long timeNanos) {
        storage.startFor(prn);
        store = storage;
        heldFromNanos = timeNanos;
    }

    /** Takes back the storage that it had when it was saved, or null if it had none. */
    final void resume(D storage) {
        store = storage;
    }

    final void release() {
        store = null;
    }

    final long lastFrameNanos() {
        return lastFrameNanos;
    }

    /** Returns when the source was last given storage. */
    final long heldFromNanos() {
        return heldFromNanos;
    }

    private boolean isUnderTypeZero(long nowNanos) {
        return TimeOut.isFresh(typeZeroNanos, nowNanos, TYPE_0_NANOS);
    }

    /** Saves or restores all but its storage. */
    protected void keep(SavedState state) {
        lastFrameNanos = state.keep(lastFrameNanos);
        typeZeroNanos = state.keep(typeZeroNanos);
        heldFromNanos = state.keep(heldFromNanos);
    }
}
