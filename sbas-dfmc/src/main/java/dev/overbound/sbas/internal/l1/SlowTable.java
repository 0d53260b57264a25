package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.sbas.internal.SatelliteMask;
import dev.overbound.sbas.internal.SatelliteMasks;
import dev.overbound.sbas.internal.l1message.CovarianceMessage;
import dev.overbound.sbas.internal.l1message.LongTermMessage;

/** Every GPS satellite's long-term corrections and covariance, from types 24, 25 and 28. */
final class SlowTable {
    private final SlowCorrections[] byPrn = new SlowCorrections[Satellite.MAX_PRN];
    private final SatelliteMasks masks;
    private boolean sendsCovariances;

    SlowTable(SatelliteMasks masks) {
        this.masks = masks;
        for (int i = 0; i < byPrn.length; i++) {
            byPrn[i] = new SlowCorrections();
        }
    }

    void clear() {
        for (SlowCorrections slow : byPrn) {
            slow.clear();
        }
        sendsCovariances = false;
    }

    /** Takes one half of a type 24 or 25. Returns false if it names a satellite, and its mask is not held now. */
    // [impl->req~l1.long-term~1]
    boolean takeHalf(byte[] frame, int half, long timeNanos, long nowNanos) {
        if (LongTermMessage.VELOCITY_CODE.count(frame, half) == 1) {
            return take(LongTermMessage.WITH_RATES, frame, half, timeNanos, nowNanos);
        }
        boolean first = take(LongTermMessage.FIRST, frame, half, timeNanos, nowNanos);
        return take(LongTermMessage.SECOND, frame, half, timeNanos, nowNanos) && first;
    }

    /** Takes a type 28. Returns false if its mask is not held now. */
    // [impl->req~l1.delta-udre~1]
    boolean takeCovariances(byte[] frame, long timeNanos, long nowNanos) {
        SatelliteMask mask = masks.withIssue(CovarianceMessage.IODP.count(frame), nowNanos);
        take(CovarianceMessage.FIRST, mask, frame, timeNanos);
        take(CovarianceMessage.SECOND, mask, frame, timeNanos);
        return mask != null;
    }

    SlowCorrections of(Satellite gps) {
        return byPrn[gps.index()];
    }

    /** Returns whether a type 28 has named any satellite. Every satellite needs its own from then on. */
    boolean sendsCovariances() {
        return sendsCovariances;
    }

    private boolean take(LongTermMessage layout, byte[] frame, int half, long timeNanos, long nowNanos) {
        int place = layout.place.count(frame, half);
        SatelliteMask mask = masks.withIssue(layout.iodp.count(frame, half), nowNanos);
        SlowCorrections slow = at(mask, place);
        if (slow != null) {
            slow.takeLongTerm(layout, frame, half, timeNanos);
        }
        return mask != null || place == 0;
    }

    private void take(CovarianceMessage layout, SatelliteMask mask, byte[] frame, long timeNanos) {
        int place = layout.place.count(frame);
        sendsCovariances |= place != 0;
        SlowCorrections slow = at(mask, place);
        if (slow != null) {
            slow.takeCovariance(layout, frame, timeNanos);
        }
    }

    /** These messages count places from 1. */
    private SlowCorrections at(SatelliteMask mask, int place) {
        int index = mask == null ? -1 : mask.at(place - 1).index();
        return index >= 0 && index < byPrn.length ? byPrn[index] : null;
    }

    void keep(SavedState state) {
        for (SlowCorrections slow : byPrn) {
            slow.keep(state);
        }
        sendsCovariances = state.keep(sendsCovariances);
    }
}
