package dev.overbound.sbas;

import dev.overbound.core.solution.Covariance;
import dev.overbound.core.solution.Range;
import dev.overbound.sbas.integrity.ProtectionLevels;
import dev.overbound.sbas.integrity.Uire;
import dev.overbound.sbas.internal.FilterAge;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.grid.GridBands;
import dev.overbound.sbas.internal.l1message.CovarianceMessage;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;
import dev.overbound.sbas.internal.l1message.FastDegradationMessage;
import dev.overbound.sbas.internal.l1message.FastMessage;
import dev.overbound.sbas.internal.l1message.GeoMessage;
import dev.overbound.sbas.internal.l1message.GridMessage;
import dev.overbound.sbas.internal.l1message.L1Frame;
import dev.overbound.sbas.internal.l1message.LongTermMessage;
import dev.overbound.sbas.internal.l1message.ServiceMessage;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * A JVM allocates when it loads a class, and it loads a class at its first use. So a receiver's constructor calls this,
 * to use once each class that it does not construct. The results mean nothing; they keep the calls from being dropped.
 */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    static double shared(Covariance any) {
        return dev.overbound.core.Preload.core()
                + Frame.TYPE.width()
                + MaskMessage.IODM.width()
                + SourceStatus.READY.code()
                + CorrectionStatus.CORRECTED.code()
                + L1Status.NOT_GPS.code()
                + FilterAge.widen(0, new Range())
                + TimeOut.inMode(0, Mode.APPROACH)
                + ProtectionLevels.verticalMetres(any);
    }

    static double dfmc() {
        return CorrectionMessage.SLOT.width()
                + IntegrityMessage.DFREI.width()
                + DegradationMessage.SIGMA.width()
                + Uire.sigmaMetres(0);
    }

    static double l1() {
        return L1Frame.TYPE.width()
                + FastMessage.WHOLE.places
                + FastDegradationMessage.IODP.width()
                + DegradationFactorsMessage.RSS_UDRE.width()
                + LongTermMessage.VELOCITY_CODE.width()
                + CovarianceMessage.IODP.width()
                + ServiceMessage.IODS.width()
                + GridMessage.MASK_IODI.width()
                + GeoMessage.PROVIDER.width()
                + GridBands.bitOf(0, 0, 0);
    }
}
