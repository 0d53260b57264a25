package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Signal;

/**
 * One satellite on one band at one epoch. A code or carrier that is missing is NaN.
 *
 * @param code which code it is, by its RINEX 3 name even in a RINEX 2 file: {@code C1W} for P1
 * @param cn0DbHz {@link Signal#CN0_NOT_REPORTED} if the file has none
 * @param locked whether the carrier continues its last value, which may lie before a short gap: it is of the same
 *     signal, and neither a loss of lock, a half-cycle flag, a power failure nor a cycle-slip record came between
 */
public record Tracking(String code, double codeMetres, double carrierMetres, double cn0DbHz, boolean locked) {
    /** Nothing was measured on the band. */
    static final Tracking NONE = new Tracking("", Double.NaN, Double.NaN, Signal.CN0_NOT_REPORTED, false);

    static Tracking of(String code, Signal signal) {
        return new Tracking(code, signal.codeMetres(), signal.carrierMetres(), signal.cn0DbHz(), signal.locked());
    }

    /** Whether there is both a code and a carrier. */
    public boolean isComplete() {
        return !Double.isNaN(codeMetres) && !Double.isNaN(carrierMetres);
    }

    public boolean isEmpty() {
        return Double.isNaN(codeMetres) && Double.isNaN(carrierMetres);
    }

    void copyTo(Signal signal) {
        signal.set(codeMetres, carrierMetres, cn0DbHz, locked);
    }
}
