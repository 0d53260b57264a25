package dev.overbound.sbas;

import dev.overbound.core.solution.Covariance;
import dev.overbound.sbas.integrity.ProtectionLevels;
import dev.overbound.sbas.integrity.Uire;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.message.CorrectionMessage;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.Frame;
import dev.overbound.sbas.message.IntegrityMessage;
import dev.overbound.sbas.message.MaskMessage;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;

/**
 * A JVM allocates when it loads a class, and it loads a class at its first use. So a receiver's constructor calls this,
 * to use once each class that it does not construct. The results mean nothing; they keep the calls from being dropped.
 */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    static double dfmc(Covariance any) {
        return dev.overbound.core.Preload.core()
                + Frame.TYPE.width()
                + MaskMessage.IODM.width()
                + CorrectionMessage.SLOT.width()
                + IntegrityMessage.DFREI.width()
                + DegradationMessage.SIGMA.width()
                + SourceStatus.READY.code()
                + CorrectionStatus.CORRECTED.code()
                + TimeOut.inMode(0, Mode.APPROACH)
                + Uire.sigmaMetres(0)
                + ProtectionLevels.verticalMetres(any);
    }
}
