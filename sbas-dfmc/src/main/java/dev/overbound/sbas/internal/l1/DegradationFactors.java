package dev.overbound.sbas.internal.l1;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.time.GpsTime;
import dev.overbound.sbas.internal.TimeOut;
import dev.overbound.sbas.internal.grid.GridDegradation;
import dev.overbound.sbas.internal.l1message.DegradationFactorsMessage;

/** A source's latest type 10. */
// [impl->req~l1.sigma-flt~1]
final strictfp class DegradationFactors {
    private final GridDegradation grid = new GridDegradation();
    private long receivedNanos;
    private double rangeRateMetres;
    private double roundingMetres;
    private double metresPerSecond;
    private double spanSeconds;
    private double stepMetres;
    private double stepSeconds;
    private double enRouteMetres;
    private double covarianceAllowance;
    private boolean inSquares;

    /** That an I_ltc_v0 of 0 means 1 s is model-recalled. */
    void read(byte[] frame, long timeNanos) {
        receivedNanos = timeNanos;
        rangeRateMetres = DegradationFactorsMessage.RANGE_RATE_METRES.value(frame);
        roundingMetres = DegradationFactorsMessage.LONG_TERM_ROUNDING_METRES.value(frame);
        metresPerSecond = DegradationFactorsMessage.LONG_TERM_METRES_PER_SECOND.value(frame);
        spanSeconds = DegradationFactorsMessage.LONG_TERM_SPAN_SECONDS.value(frame);
        stepMetres = DegradationFactorsMessage.LONG_TERM_STEP_METRES.value(frame);
        stepSeconds = Math.max(DegradationFactorsMessage.LONG_TERM_STEP_SECONDS.value(frame), 1);
        enRouteMetres = DegradationFactorsMessage.EN_ROUTE_METRES.value(frame);
        covarianceAllowance = DegradationFactorsMessage.COVARIANCE_ALLOWANCE.value(frame);
        inSquares = DegradationFactorsMessage.RSS_UDRE.count(frame) == 1;
        grid.read(frame);
    }

    void clear() {
        receivedNanos = GpsTime.NEVER;
    }

    long receivedNanos() {
        return receivedNanos;
    }

    GridDegradation grid() {
        return grid;
    }

    double rangeRateMetres() {
        return rangeRateMetres;
    }

    double enRouteMetres() {
        return enRouteMetres;
    }

    double covarianceAllowance() {
        return covarianceAllowance;
    }

    /** Returns ε_ltc. */
    double epsilonMetres(LongTermCorrection correction, long nowNanos) {
        if (!correction.hasRates()) {
            return stepMetres
                    * Elementary.floor(TimeOut.ageSeconds(correction.receivedNanos(), nowNanos) / stepSeconds);
        }
        double seconds = correction.secondsSinceReference(nowNanos);
        double outsideSeconds = Math.max(-seconds, seconds - spanSeconds);
        return outsideSeconds < 0 ? 0 : roundingMetres + metresPerSecond * outsideSeconds;
    }

    /** Adds two terms of σ_flt, plainly or in squares as the source says. */
    double add(double firstMetres, double secondMetres) {
        return inSquares
                ? Math.sqrt(firstMetres * firstMetres + secondMetres * secondMetres)
                : firstMetres + secondMetres;
    }

    void keep(SavedState state) {
        grid.keep(state);
        receivedNanos = state.keep(receivedNanos);
        rangeRateMetres = state.keep(rangeRateMetres);
        roundingMetres = state.keep(roundingMetres);
        metresPerSecond = state.keep(metresPerSecond);
        spanSeconds = state.keep(spanSeconds);
        stepMetres = state.keep(stepMetres);
        stepSeconds = state.keep(stepSeconds);
        enRouteMetres = state.keep(enRouteMetres);
        covarianceAllowance = state.keep(covarianceAllowance);
        inSquares = state.keep(inSquares);
    }
}
