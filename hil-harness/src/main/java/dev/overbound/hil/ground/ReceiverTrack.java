package dev.overbound.hil.ground;

import dev.overbound.core.time.GpsTime;
import java.util.Arrays;

/** What one reference receiver knows of one satellite. Arrays are by {@link Smoothing}; NaN is "none". */
final class ReceiverTrack {
    /** The geometric range less the smoothed pseudorange, with the receiver's clock still in it. */
    final double[] rawMetres = unknown();

    /** Its change since the last frame, over that time. */
    final double[] metresPerSecond = unknown();

    /** The same as {@link #rawMetres} for the L1 carrier as measured, which leaves whole cycles in it. */
    double phaseMetres = Double.NaN;

    /** Of the geometric range less the carrier. */
    double carrierMetresPerSecond = Double.NaN;

    /** The same, less the receiver's clock drift. */
    double driftFreeCarrierMetresPerSecond = Double.NaN;

    double accelerationMetresPerSecondSquared = Double.NaN;

    /** How far the carrier has moved since the last frame. */
    double carrierChangeMetres = Double.NaN;

    /** At the last frame: the geometric range less the satellite's clock. */
    double modelMetres = Double.NaN;

    /** When the L1 carrier last broke. */
    long arcStartNanos;

    /** When the L5 filter last started, as far as its settling shows. */
    long l5StartNanos;

    /** The monitor that keeps this track out, or null. */
    Trip.Monitor heldBy;

    long heldUntilNanos = GpsTime.NEVER;

    /** Whether it goes into this frame's correction. */
    boolean used;

    /** NaN if it is not used, or is the only one. */
    final double[] bMetres = unknown();

    private static double[] unknown() {
        double[] values = new double[Smoothing.ALL.length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    double raw(Smoothing smoothing) {
        return rawMetres[smoothing.ordinal()];
    }

    /** Whether it is settled, and no monitor objects. */
    boolean isFit() {
        return heldBy == null && !Double.isNaN(raw(Smoothing.SLOW));
    }

    /** For a frame in which the satellite was not measured. */
    void forget() {
        Arrays.fill(rawMetres, Double.NaN);
        Arrays.fill(metresPerSecond, Double.NaN);
        phaseMetres = Double.NaN;
        carrierMetresPerSecond = Double.NaN;
        accelerationMetresPerSecondSquared = Double.NaN;
        modelMetres = Double.NaN;
    }
}
