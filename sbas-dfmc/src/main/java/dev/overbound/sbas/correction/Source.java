package dev.overbound.sbas.correction;

import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * One SBAS satellite, and whether its stream of frames can be trusted.
 *
 * <p>Some satellites send legacy L1 frames on L5. Those pass the CRC and start with a valid preamble, but two of them a
 * second apart never continue the L5 cycle. So a source is trusted only once its preambles have cycled.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public final class Source {
    private static final int FRAMES_TO_PROVE = 3;

    /** The fourth frame after the last good one is due at 4 s; the rest allows for its handling. */
    private static final long FRAMES_LOST_NANOS = 4_200_000_000L;

    private static final long TYPE_0_NANOS = 60 * GpsTime.SECOND;

    /** A frame further back than this means that time itself was set back, and the source starts again. */
    private static final long MOST_LATE_NANOS = 10 * GpsTime.SECOND;

    private final int prn;
    private long lastFrameNanos = GpsTime.NEVER;
    private long typeZeroNanos = GpsTime.NEVER;
    private byte lastPreamble;
    private byte framesInCycle;
    private byte legacyFramesInRow;
    private SourceData data;

    Source(int prn) {
        this.prn = prn;
    }

    /** Returns the SBAS satellite's PRN. */
    public int prn() {
        return prn;
    }

    /** Returns the source's data, which is never null while the source is {@link SourceStatus#READY}. */
    public SourceData data() {
        return data;
    }

    /** Returns whether the source can be used in this mode, and if not, why. */
    public SourceStatus status(long nowNanos, Mode mode) {
        if (lastFrameNanos == GpsTime.NEVER) {
            return SourceStatus.NO_FRAMES;
        }
        if (isUnderTypeZero(nowNanos)) {
            return SourceStatus.TYPE_0;
        }
        if (!isProven()) {
            return isLegacy() ? SourceStatus.LEGACY : SourceStatus.UNPROVEN;
        }
        if (hasLostFrames(nowNanos)) {
            return SourceStatus.FRAMES_LOST;
        }
        return data == null ? SourceStatus.NO_MASK : data.status(nowNanos, mode);
    }

    /** Notes a frame that passed its CRC, and says whether its content may be taken. */
    FrameStatus hear(byte[] frame, long timeNanos) {
        // [impl->req~sbas.frame-order~1]
        if (timeNanos <= lastFrameNanos) {
            if (lastFrameNanos - timeNanos <= MOST_LATE_NANOS) {
                return FrameStatus.OUT_OF_ORDER;
            }
            // The minute after a type 0 cannot be counted across the jump, so it starts again.
            typeZeroNanos = isUnderTypeZero(lastFrameNanos) ? timeNanos : GpsTime.NEVER;
            release();
            framesInCycle = 0;
        }
        followPreamble(frame, (timeNanos - lastFrameNanos) / GpsTime.SECOND);
        // An alarm may have been among the frames that were lost, or that will be passed over.
        if (data != null && (hasLostFrames(timeNanos) || !isProven())) {
            data.timeOutDfreis();
        }
        lastFrameNanos = timeNanos;
        if (!isProven()) {
            return isLegacy() ? FrameStatus.LEGACY : FrameStatus.UNPROVEN;
        }
        return isUnderTypeZero(timeNanos) ? FrameStatus.AFTER_TYPE_0 : FrameStatus.ACCEPTED;
    }

    // [impl->req~sbas.source-proof~1]
    private void followPreamble(byte[] frame, long seconds) {
        int preamble = Frame.PREAMBLE.count(frame);
        boolean follows = (isProven() || seconds == 1) && Frame.preambleFollows(lastPreamble, preamble, seconds);
        framesInCycle = (byte) (follows ? Math.min(framesInCycle + 1, FRAMES_TO_PROVE) : 1);
        legacyFramesInRow =
                (byte) (Frame.hasLegacyPreamble(frame) ? Math.min(legacyFramesInRow + 1, FRAMES_TO_PROVE) : 0);
        lastPreamble = (byte) preamble;
    }

    // [impl->req~sbas.type-0~1]
    void forbid() {
        typeZeroNanos = lastFrameNanos;
        release();
    }

    /** Takes over storage, which is emptied first. */
    void hold(SourceData storage) {
        storage.clear();
        data = storage;
    }

    void release() {
        data = null;
    }

    long lastFrameNanos() {
        return lastFrameNanos;
    }

    private boolean isLegacy() {
        return legacyFramesInRow == FRAMES_TO_PROVE;
    }

    private boolean isProven() {
        return framesInCycle == FRAMES_TO_PROVE;
    }

    // [impl->req~sbas.lost-frames~1]
    private boolean hasLostFrames(long nowNanos) {
        return !TimeOut.isFresh(lastFrameNanos, nowNanos, FRAMES_LOST_NANOS);
    }

    private boolean isUnderTypeZero(long nowNanos) {
        return TimeOut.isFresh(typeZeroNanos, nowNanos, TYPE_0_NANOS);
    }
}
