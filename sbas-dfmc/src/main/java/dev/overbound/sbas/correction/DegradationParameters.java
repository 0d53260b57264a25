package dev.overbound.sbas.correction;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.message.DegradationMessage;
import dev.overbound.sbas.message.IntegrityMessage;

/** A source's latest type 37. */
// [impl->req~sbas.degradation-message~1]
final strictfp class DegradationParameters {
    private final CorrectionDegradation gps = new CorrectionDegradation(Constellation.GPS);
    private final CorrectionDegradation galileo = new CorrectionDegradation(Constellation.GALILEO);
    private final double[] sigmaMetres = new double[IntegrityMessage.DO_NOT_USE];
    private long receivedNanos = GpsTime.NEVER;
    private long correctionValidNanos;
    private double enRouteMetres;
    private double covarianceAllowance;
    private boolean inGpsTime;
    private boolean addsPlainly;

    void read(byte[] frame, long timeNanos) {
        receivedNanos = timeNanos;
        correctionValidNanos = GpsTime.nanos(DegradationMessage.CORRECTION_VALID_SECONDS.value(frame));
        enRouteMetres = DegradationMessage.EN_ROUTE_METRES.value(frame);
        covarianceAllowance = DegradationMessage.COVARIANCE_ALLOWANCE.value(frame);
        gps.read(frame);
        galileo.read(frame);
        for (int dfrei = 0; dfrei < sigmaMetres.length; dfrei++) {
            sigmaMetres[dfrei] = DegradationMessage.sigmaMetres(dfrei, DegradationMessage.SIGMA.count(frame, dfrei));
        }
        inGpsTime = DegradationMessage.TIME_REFERENCE.count(frame) == 0;
        addsPlainly = DegradationMessage.SELECTOR.count(frame) == 1;
    }

    void clear() {
        receivedNanos = GpsTime.NEVER;
    }

    long receivedNanos() {
        return receivedNanos;
    }

    long correctionValidNanos() {
        return correctionValidNanos;
    }

    double enRouteMetres() {
        return enRouteMetres;
    }

    double covarianceAllowance() {
        return covarianceAllowance;
    }

    boolean isInGpsTime() {
        return inGpsTime;
    }

    boolean addsPlainly() {
        return addsPlainly;
    }

    double sigmaMetres(int dfrei) {
        return sigmaMetres[dfrei];
    }

    CorrectionDegradation ageing(Constellation constellation) {
        return constellation == Constellation.GPS ? gps : galileo;
    }

    void keep(SavedState state) {
        gps.keep(state);
        galileo.keep(state);
        state.keepAll(sigmaMetres);
        receivedNanos = state.keep(receivedNanos);
        correctionValidNanos = state.keep(correctionValidNanos);
        enRouteMetres = state.keep(enRouteMetres);
        covarianceAllowance = state.keep(covarianceAllowance);
        inGpsTime = state.keep(inGpsTime);
        addsPlainly = state.keep(addsPlainly);
    }
}
