package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.SatelliteMask;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;

/** Every GPS satellite's fast corrections and UDREI, from types 2 to 6 and 24, and their degradation from type 7. */
final strictfp class FastTable {
    private final FastCorrections[] byPrn = new FastCorrections[Satellite.MAX_PRN];
    private final long[] blockNanos = new long[FastMessage.BLOCKS];
    private long degradationNanos;
    private long shortestTimeOutNanos;
    private int latencySeconds;

    FastTable() {
        for (int i = 0; i < byPrn.length; i++) {
            byPrn[i] = new FastCorrections();
        }
    }

    void clear() {
        for (FastCorrections fast : byPrn) {
            fast.clear();
        }
        for (int block = 0; block < blockNanos.length; block++) {
            blockNanos[block] = GpsTime.NEVER;
        }
        degradationNanos = GpsTime.NEVER;
    }

    /** Takes fast corrections through their mask, which is null if it is not held. */
    // [impl->req~l1.fast-correction~1]
    void takeCorrections(FastMessage layout, int block, SatelliteMask mask, byte[] frame, long timeNanos) {
        if (timeNanos <= blockNanos[block]) {
            return;
        }
        int first = block * FastMessage.BLOCK_SIZE;
        // From now on a type 6 speaks of this message's satellites in these places, which a new mask may have changed.
        for (FastCorrections fast : byPrn) {
            if (fast.place() >= first && fast.place() < first + FastMessage.BLOCK_SIZE) {
                fast.unplace();
            }
        }
        if (mask == null) {
            return;
        }
        blockNanos[block] = timeNanos;
        for (int i = 0; i < layout.places; i++) {
            FastCorrections fast = at(mask, first + i);
            if (fast != null) {
                int count = layout.correctionMetres.count(frame, i);
                fast.take(first + i, layout.iodf.count(frame), count, layout.udrei.count(frame, i), timeNanos);
            }
        }
    }

    /**
     * Takes a type 6, which names no mask. Its IODF ties each block to a fast correction, and so to that one's mask. An
     * alarm has no such tie: where the newest mask has moved a satellite, it takes the worse of both its places.
     */
    // [impl->req~l1.integrity-message~1]
    void takeIntegrity(SatelliteMask newest, byte[] frame, long timeNanos) {
        for (FastCorrections fast : byPrn) {
            int place = fast.place();
            if (place != FastCorrections.NONE) {
                int iodf = iodfAt(frame, place);
                int udrei = FastMessage.INTEGRITY_UDREI.count(frame, place);
                if (iodf == FastMessage.ALARM && at(newest, place) != fast) {
                    fast.raiseUdrei(udrei);
                } else if (iodf == FastMessage.ALARM || iodf == fast.lastIodf()) {
                    fast.takeUdrei(udrei, iodf == FastMessage.ALARM, timeNanos);
                }
            }
        }
        for (int place = 0; place < newest.size(); place++) {
            FastCorrections fast = at(newest, place);
            if (fast != null && iodfAt(frame, place) == FastMessage.ALARM && timeNanos > fast.udreiNanos()) {
                fast.raiseUdrei(FastMessage.INTEGRITY_UDREI.count(frame, place));
            }
        }
    }

    // [impl->req~l1.fast-degradation~1]
    void takeDegradation(SatelliteMask mask, byte[] frame, long timeNanos) {
        if (timeNanos <= degradationNanos) {
            return;
        }
        degradationNanos = timeNanos;
        latencySeconds = FastDegradationMessage.LATENCY_SECONDS.count(frame);
        int fastest = 0;
        int place = 0;
        // A mask has its GPS satellites first, in order of PRN.
        for (FastCorrections fast : byPrn) {
            boolean inMask = at(mask, place) == fast;
            fast.takeDegradation(
                    inMask ? FastDegradationMessage.INDICATOR.count(frame, place++) : FastCorrections.NONE, timeNanos);
        }
        for (int i = 0; i < mask.size(); i++) {
            fastest = Math.max(fastest, FastDegradationMessage.INDICATOR.count(frame, i));
        }
        shortestTimeOutNanos = FastDegradationMessage.timeOutNanos(fastest);
    }

    FastCorrections of(Satellite gps) {
        return byPrn[gps.index()];
    }

    long degradationNanos() {
        return degradationNanos;
    }

    /** Returns I in approach mode: the shortest time-out of any satellite in the mask. */
    long shortestTimeOutNanos() {
        return shortestTimeOutNanos;
    }

    /** Returns ε_fc. */
    // [impl->req~l1.sigma-flt~1]
    double epsilonMetres(FastCorrections fast, long nowNanos) {
        double seconds = TimeOut.ageSeconds(fast.degradesFromNanos(), nowNanos) + latencySeconds;
        return fast.metresPerSecondSquared() * seconds * seconds / 2;
    }

    private FastCorrections at(SatelliteMask mask, int place) {
        int index = mask.at(place).index();
        return index >= 0 && index < byPrn.length ? byPrn[index] : null;
    }

    private static int iodfAt(byte[] frame, int place) {
        return FastMessage.INTEGRITY_IODF.count(frame, place / FastMessage.BLOCK_SIZE);
    }

    void keep(SavedState state) {
        for (FastCorrections fast : byPrn) {
            fast.keep(state);
        }
        state.keepAll(blockNanos);
        degradationNanos = state.keep(degradationNanos);
        shortestTimeOutNanos = state.keep(shortestTimeOutNanos);
        latencySeconds = state.keep(latencySeconds);
    }
}
