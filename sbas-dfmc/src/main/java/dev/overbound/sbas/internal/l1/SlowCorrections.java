package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.ClockOrbitCovariance;
import dev.overbound.sbas.internal.l1message.CovarianceMessage;
import dev.overbound.sbas.internal.l1message.LongTermMessage;

/** One satellite's latest long-term correction, the last one for the ephemeris before, and its type 28. */
final class SlowCorrections extends ClockOrbitCovariance {
    private LongTermCorrection latest = new LongTermCorrection();
    private LongTermCorrection previous = new LongTermCorrection();
    private long covarianceNanos;

    void clear() {
        latest.clear();
        previous.clear();
        covarianceNanos = GpsTime.NEVER;
    }

    // [impl->req~l1.issue-match~1]
    void takeLongTerm(LongTermMessage layout, byte[] frame, int half, long timeNanos) {
        if (timeNanos < latest.receivedNanos()) {
            return;
        }
        if (layout.iode.count(frame, half) != latest.iode()) {
            LongTermCorrection spare = previous;
            previous = latest;
            latest = spare;
        }
        latest.read(layout, frame, half, timeNanos);
        if (latest.hasRates() && GpsTime.nanos(LongTermMessage.SECOND_OF_DAY.value(frame, half)) >= GpsTime.DAY) {
            latest.clear();
        }
    }

    void takeCovariance(CovarianceMessage layout, byte[] frame, long timeNanos) {
        if (timeNanos > covarianceNanos) {
            covarianceNanos = timeNanos;
            readFactor(frame, layout.scaleExponent, layout.diagonal, layout.offDiagonal);
        }
    }

    LongTermCorrection latest() {
        return latest;
    }

    LongTermCorrection previous() {
        return previous;
    }

    long covarianceNanos() {
        return covarianceNanos;
    }

    void keep(SavedState state) {
        keepFactor(state);
        latest.keep(state);
        previous.keep(state);
        covarianceNanos = state.keep(covarianceNanos);
    }
}
