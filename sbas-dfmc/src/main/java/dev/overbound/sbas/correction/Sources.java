package dev.overbound.sbas.correction;

import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import dev.overbound.sbas.status.FrameStatus;

/**
 * Routes each frame to its source. Every SBAS PRN is followed, but storage for corrections is scarce: a source gets it
 * only when it is trusted and sends data, and gives it up on a type 0, or to another after a minute's silence.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~sbas.sources-apart~1]
public final class Sources {
    /** The number of SBAS PRNs. */
    public static final int COUNT = Frame.LAST_PRN - Frame.FIRST_PRN + 1;

    private static final long SILENCE_NANOS = 60 * GpsTime.SECOND;

    /** A time this little short of a whole second is taken for that second. */
    private static final long CLOCK_ERROR_NANOS = 100_000_000;

    private final Source[] sources = new Source[COUNT];
    private final SourceData[] storage;
    private final FrameCounts counts = new FrameCounts();
    private final int chosenPrn;
    private final boolean testMode;

    /** Takes the storage for as many sources as the policy allows. */
    public Sources(SourcePolicy policy) {
        chosenPrn = policy.prn();
        testMode = policy.isTestMode();
        for (int i = 0; i < COUNT; i++) {
            sources[i] = new Source(Frame.FIRST_PRN + i);
        }
        storage = new SourceData[chosenPrn == 0 ? policy.sources() : 1];
        for (int i = 0; i < storage.length; i++) {
            storage[i] = new SourceData(policy);
        }
    }

    /** Does nothing, and returns 0: a receiver's constructor loads every class that it will need. */
    public static long preload() {
        return 0;
    }

    /** Returns a source by its place in the order of PRNs, from 0 to {@link #COUNT} - 1. */
    public Source get(int index) {
        return sources[index];
    }

    /** Returns the running counts of what became of the frames. */
    public FrameCounts counts() {
        return counts;
    }

    /** Hands a frame to its source, counts it, and returns what became of it. */
    public FrameStatus onFrame(int prn, long timeNanos, byte[] frame) {
        FrameStatus status = route(prn, timeNanos, frame);
        counts.add(prn, status);
        return status;
    }

    // [impl->req~sbas.frame~1]
    private FrameStatus route(int prn, long timeNanos, byte[] frame) {
        if (frame == null
                || frame.length < Frame.BYTES
                || prn < Frame.FIRST_PRN
                || prn > Frame.LAST_PRN
                || !GpsTime.isValid(timeNanos)) {
            return FrameStatus.BAD_INPUT;
        }
        if (!Frame.passesCrc(frame)) {
            return FrameStatus.BAD_CRC;
        }
        // [impl->req~sbas.chosen-prn~1]
        if (chosenPrn != 0 && prn != chosenPrn) {
            return FrameStatus.OTHER_PRN;
        }
        // Frames end on whole seconds, so the delay in handing one in does not make its data younger.
        long arrivalNanos = (timeNanos + CLOCK_ERROR_NANOS) / GpsTime.SECOND * GpsTime.SECOND + Frame.FLIGHT_NANOS;
        return take(sources[prn - Frame.FIRST_PRN], frame, arrivalNanos);
    }

    private FrameStatus take(Source source, byte[] frame, long timeNanos) {
        FrameStatus heard = source.hear(frame, timeNanos);
        int type = Frame.TYPE.count(frame);
        if (heard == FrameStatus.ACCEPTED || heard == FrameStatus.AFTER_TYPE_0) {
            counts.addType(type);
        }
        // [impl->req~sbas.test-mode~1]
        if (type == Frame.DO_NOT_USE_TYPE && testMode) {
            type = IntegrityMessage.carriedType(frame);
        }
        // No legacy frame reads as a type 0, so one is obeyed even from a source that is not yet trusted.
        if (type == Frame.DO_NOT_USE_TYPE) {
            source.forbid();
            return FrameStatus.TYPE_0;
        }
        if (heard != FrameStatus.ACCEPTED) {
            return heard;
        }
        if (!SourceData.takes(type)) {
            return FrameStatus.NOT_NEEDED;
        }
        if (source.data() == null) {
            if (type != MaskMessage.TYPE && type != DegradationMessage.TYPE) {
                return FrameStatus.NO_MASK;
            }
            if (!allot(source, timeNanos)) {
                return FrameStatus.NO_ROOM;
            }
        }
        return source.data().take(type, frame, timeNanos);
    }

    /** Gives the source storage that is free, or failing that, a silent source's. */
    private boolean allot(Source source, long timeNanos) {
        Source silent = null;
        for (SourceData data : storage) {
            Source holder = holderOf(data);
            if (holder == null) {
                source.hold(data);
                return true;
            }
            if (!TimeOut.isFresh(holder.lastFrameNanos(), timeNanos, SILENCE_NANOS)) {
                silent = holder;
            }
        }
        if (silent == null) {
            return false;
        }
        source.hold(silent.data());
        silent.release();
        return true;
    }

    private Source holderOf(SourceData data) {
        for (Source source : sources) {
            if (source.data() == data) {
                return source;
            }
        }
        return null;
    }
}
