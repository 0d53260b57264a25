package dev.overbound.sbas.internal;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * Routes each frame of one band to its source. Every SBAS PRN is followed, but storage for corrections is scarce: a
 * source gets it only when it is trusted and sends data. It gives it up on a type 0, and to another source after a
 * minute's silence or when it has been of no use.
 *
 * @param <S> the service's kind of source
 * @param <D> the service's kind of storage
 */
// [impl->req~sbas.sources-apart~1]
public abstract class FrameRouter<S extends SbasSource<D>, D extends SourceStore> {
    /** The number of SBAS PRNs. */
    public static final int COUNT = Frame.LAST_PRN - Frame.FIRST_PRN + 1;

    private static final long SILENCE_NANOS = 60 * GpsTime.SECOND;

    /** Twice the five minutes in which a source sends everything, its grid included. */
    private static final long TRIAL_NANOS = 600 * GpsTime.SECOND;

    /** A time this little short of a whole second is taken for that second. */
    private static final long CLOCK_ERROR_NANOS = 100_000_000;

    private final S[] sources;
    private final D[] storage;
    private final FrameTally tally = new FrameTally();
    private final int chosenPrn;
    private final boolean testMode;

    /** Of the sources that were refused storage, the one that has been without it for longest. */
    private S waiting;

    /** Takes a source for each PRN in order, the storage that they share, and the only PRN to listen to or 0. */
    protected FrameRouter(S[] sources, D[] storage, int chosenPrn, boolean testMode) {
        this.sources = sources.clone();
        this.storage = storage.clone();
        this.chosenPrn = chosenPrn;
        this.testMode = testMode;
    }

    /** Returns the frame's message type. */
    protected abstract int typeOf(byte[] frame);

    /** Returns the type that a type 0 stands for in test mode: 0 itself if it carries nothing. */
    protected abstract int carriedType(byte[] frame);

    /** Returns whether the service reads this type. */
    protected abstract boolean reads(int type);

    /** Returns whether a type that is read is worth storage to a source that has none. */
    protected abstract boolean needsNoMask(int type);

    /** Returns the source with this PRN, which is from 120 to 158. */
    public final S source(int prn) {
        return sources[prn - Frame.FIRST_PRN];
    }

    /** Returns the running counts of what became of the frames. */
    public final FrameTally tally() {
        return tally;
    }

    /** Hands a frame to its source, counts it, and returns what became of it. */
    public final FrameStatus onFrame(int prn, long timeNanos, byte[] frame) {
        FrameStatus status = route(prn, timeNanos, frame);
        tally.add(prn, status);
        return status;
    }

    /** Lets a source that is waiting for storage take that of one which has had its trial, and is not the one in use. */
    // [impl->req~sbas.source-rotation~1]
    public final void makeRoom(SbasSource<?> inUse, long nowNanos) {
        if (waiting == null || !isWaiting(nowNanos)) {
            return;
        }
        for (S holder : sources) {
            if (holder != inUse
                    && holder.store() != null
                    && !TimeOut.isFresh(holder.heldFromNanos(), nowNanos, TRIAL_NANOS)) {
                waiting.hold(holder.store(), nowNanos);
                holder.release();
                return;
            }
        }
    }

    /**
     * Saves or restores the sources and their data. Data that was taken under another choice of PRN or of test mode is
     * dropped, since this router might have refused it.
     */
    // [impl->req~multimode.warm-start~1]
    public final void keep(SavedState state) {
        boolean samePrn = state.keep(chosenPrn) == chosenPrn;
        boolean sameMode = state.keep(testMode) == testMode;
        for (D store : storage) {
            store.keep(state);
        }
        for (S source : sources) {
            source.keep(state);
            int place = state.keep((byte) placeOf(source.store()));
            source.resume(samePrn && sameMode && place < storage.length ? storage[place] : null);
        }
    }

    /** Returns the number of stores for null. */
    private int placeOf(D store) {
        int place = 0;
        while (place < storage.length && storage[place] != store) {
            place++;
        }
        return place;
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
        FrameStatus recognised = source(prn).recognise(frame, arrivalNanos);
        return recognised == FrameStatus.ACCEPTED ? take(source(prn), frame, arrivalNanos) : recognised;
    }

    private FrameStatus take(S source, byte[] frame, long timeNanos) {
        FrameStatus heard = source.hear(frame, timeNanos);
        int type = typeOf(frame);
        if (heard == FrameStatus.ACCEPTED || heard == FrameStatus.AFTER_TYPE_0) {
            tally.addType(type);
        }
        // [impl->req~sbas.test-mode~1]
        if (type == Frame.DO_NOT_USE_TYPE && testMode) {
            type = carriedType(frame);
        }
        // No legacy frame reads as a DFMC type 0, so one is obeyed even from a source that is not yet trusted.
        if (type == Frame.DO_NOT_USE_TYPE) {
            source.forbid();
            return FrameStatus.TYPE_0;
        }
        if (heard != FrameStatus.ACCEPTED) {
            return heard;
        }
        if (!reads(type)) {
            return FrameStatus.NOT_NEEDED;
        }
        if (source.store() == null) {
            if (!needsNoMask(type)) {
                return FrameStatus.NO_MASK;
            }
            if (!allot(source, timeNanos)) {
                return refuse(source, timeNanos);
            }
        }
        return source.store().take(type, frame, timeNanos);
    }

    /** Gives the source storage that is free, or failing that, a silent source's. */
    private boolean allot(S source, long timeNanos) {
        S silent = null;
        for (D store : storage) {
            S holder = holderOf(store);
            if (holder == null) {
                source.hold(store, timeNanos);
                return true;
            }
            if (!TimeOut.isFresh(holder.lastFrameNanos(), timeNanos, SILENCE_NANOS)) {
                silent = holder;
            }
        }
        if (silent == null) {
            return false;
        }
        source.hold(silent.store(), timeNanos);
        silent.release();
        return true;
    }

    private FrameStatus refuse(S source, long timeNanos) {
        if (waiting == null || !isWaiting(timeNanos) || source.heldFromNanos() < waiting.heldFromNanos()) {
            waiting = source;
        }
        return FrameStatus.NO_ROOM;
    }

    private boolean isWaiting(long nowNanos) {
        return waiting.store() == null && waiting.status(nowNanos, Mode.APPROACH) == SourceStatus.NO_MASK;
    }

    private S holderOf(D store) {
        for (S source : sources) {
            if (source.store() == store) {
                return source;
            }
        }
        return null;
    }
}
