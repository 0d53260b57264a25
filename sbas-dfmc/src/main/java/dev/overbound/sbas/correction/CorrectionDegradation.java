package dev.overbound.sbas.correction;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.sbas.message.DegradationMessage;

/** How one constellation's corrections degrade with their age: I_corr, C_corr and R_corr of type 37. */
final strictfp class CorrectionDegradation {
    private final int group;
    private double intervalSeconds;
    private double stepMetres;
    private double rateMetresPerSecond;

    CorrectionDegradation(Constellation constellation) {
        group = DegradationMessage.groupOf(constellation);
    }

    void read(byte[] frame) {
        intervalSeconds = DegradationMessage.INTERVAL_SECONDS.value(frame, group);
        stepMetres = DegradationMessage.STEP_METRES.value(frame, group);
        rateMetresPerSecond = DegradationMessage.RATE_METRES_PER_SECOND.value(frame, group);
    }

    /** Returns ε_corr for a correction of this age, given its δR_corr. */
    // [impl->req~sbas.epsilon-corr~1]
    double epsilonMetres(double ageSeconds, double rateShare) {
        return Elementary.floor(ageSeconds / intervalSeconds) * stepMetres
                + ageSeconds * rateMetresPerSecond * (ageSeconds <= intervalSeconds ? rateShare : 1);
    }

    void keep(SavedState state) {
        intervalSeconds = state.keep(intervalSeconds);
        stepMetres = state.keep(stepMetres);
        rateMetresPerSecond = state.keep(rateMetresPerSecond);
    }
}
