package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.SatelliteMask;
import dev.overbound.sbas.internal.SatelliteMasks;
import dev.overbound.sbas.internal.grid.IonosphereGrid;
import dev.overbound.sbas.internal.l1message.CovarianceMessage;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.GeoMessage;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.internal.l1message.LongTermMessage;
import dev.overbound.sbas.internal.l1message.ServiceMessage;
import dev.overbound.sbas.status.FrameStatus;

/**
 * Reads one source's L1 messages into its tables. They keep their data by satellite, so it outlives a mask. A message
 * that comes before its mask waits for it.
 */
final class L1Messages {
    /** Nothing that goes through a mask lasts longer, even en route. */
    private static final long MOST_WAIT_NANOS = 360 * GpsTime.SECOND;

    final SatelliteMasks masks = new SatelliteMasks(L1Frame.IN_MASK, L1Frame.MOST_SATELLITES);
    final FastTable fast = new FastTable();
    final SlowTable slow = new SlowTable(masks);
    final DegradationFactors factors = new DegradationFactors();
    final ServiceRegions regions = new ServiceRegions();
    final IonosphereGrid grid;

    private final Backlog backlog = new Backlog();
    private int provider;

    L1Messages(int gridBlocks) {
        grid = new IonosphereGrid(gridBlocks);
    }

    void clear() {
        masks.clear();
        fast.clear();
        slow.clear();
        factors.clear();
        regions.clear();
        grid.clear();
        backlog.clear();
        provider = L1SourceData.NO_PROVIDER;
    }

    int provider() {
        return provider;
    }

    FrameStatus take(int prn, int type, byte[] frame, long timeNanos) {
        boolean wellFormed = true;
        if (type == L1Frame.MASK_TYPE) {
            wellFormed = masks.take(frame, timeNanos) == FrameStatus.ACCEPTED;
            readBacklog(timeNanos);
        } else if (type == DegradationFactorsMessage.TYPE) {
            factors.read(frame, timeNanos);
        } else if (type == GeoMessage.ALMANAC_TYPE) {
            takeProvider(prn, frame);
        } else if (type == ServiceMessage.TYPE) {
            wellFormed = regions.take(frame, timeNanos);
        } else if (type == GridMessage.MASK_TYPE || type == GridMessage.DELAYS_TYPE) {
            wellFormed = grid.take(type, frame, timeNanos);
        } else if (!readThroughMask(type, frame, timeNanos, timeNanos, backlog.size() > 0)) {
            backlog.add(type, frame, timeNanos);
            return FrameStatus.NO_MASK;
        }
        return wellFormed ? FrameStatus.ACCEPTED : FrameStatus.MALFORMED;
    }

    // [impl->req~l1.provider~1]
    private void takeProvider(int prn, byte[] frame) {
        for (int i = 0; i < GeoMessage.ALMANACS; i++) {
            if (GeoMessage.PRN.count(frame, i) == prn) {
                provider = GeoMessage.PROVIDER.count(frame, i);
            }
        }
    }

    /** Each table passes over what is older than it holds, so a frame can be read late, or twice. */
    // [impl->req~l1.before-mask~1]
    private void readBacklog(long nowNanos) {
        int kept = 0;
        while (kept < backlog.size()) {
            long timeNanos = backlog.receivedNanos(kept);
            if (nowNanos - timeNanos > MOST_WAIT_NANOS
                    || readThroughMask(backlog.type(kept), backlog.frame(kept), timeNanos, nowNanos, kept > 0)) {
                backlog.remove(kept);
            } else {
                kept++;
            }
        }
    }

    /** Reads what the masks that are live now allow, and returns whether that was all of the frame. */
    private boolean readThroughMask(int type, byte[] frame, long timeNanos, long nowNanos, boolean othersWait) {
        if (type == FastMessage.INTEGRITY_TYPE) {
            SatelliteMask newest = masks.newest(nowNanos);
            if (newest != null) {
                fast.takeIntegrity(newest, frame, timeNanos);
            }
            // It may be for fast corrections that are still waiting.
            return newest != null && !othersWait;
        }
        if (type == FastDegradationMessage.TYPE) {
            SatelliteMask mask = masks.withIssue(FastDegradationMessage.IODP.count(frame), nowNanos);
            if (mask != null) {
                fast.takeDegradation(mask, frame, timeNanos);
            }
            return mask != null;
        }
        if (type == CovarianceMessage.TYPE) {
            return slow.takeCovariances(frame, timeNanos, nowNanos);
        }
        boolean first = type == LongTermMessage.TYPE
                ? slow.takeHalf(frame, 0, timeNanos, nowNanos)
                : readFast(type, frame, timeNanos, nowNanos);
        return (type < FastMessage.MIXED_TYPE || slow.takeHalf(frame, 1, timeNanos, nowNanos)) && first;
    }

    private boolean readFast(int type, byte[] frame, long timeNanos, long nowNanos) {
        FastMessage layout = FastMessage.of(type);
        SatelliteMask mask = masks.withIssue(layout.iodp.count(frame), nowNanos);
        fast.takeCorrections(layout, FastMessage.blockOf(type, frame), mask, frame, timeNanos);
        return mask != null;
    }

    /** The frames that still wait for their mask are not kept. */
    void keep(SavedState state) {
        masks.keep(state);
        fast.keep(state);
        slow.keep(state);
        factors.keep(state);
        regions.keep(state);
        grid.keep(state);
        provider = state.keep(provider);
    }
}
