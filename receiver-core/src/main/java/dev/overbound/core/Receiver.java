package dev.overbound.core;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.Solution;

/**
 * What every receiver does, whatever its service. Once built, a receiver neither allocates nor throws, and keeps no
 * reference to what it is given. It is not thread-safe.
 *
 * @param <S> the service's solution
 */
// [impl->req~core.receiver-contract~1]
public interface Receiver<S extends Solution> {
    /** Copies an ephemeris. Returns false, and keeps nothing, if it is null, no possible orbit, or of no use here. */
    boolean onEphemeris(Ephemeris ephemeris);

    /**
     * Copies GPS's ionosphere and UTC parameters, or whichever half of them is known. A service on L1 alone needs them.
     *
     * @return false, and keeps nothing, if they are null, have no valid time, or hold nothing that is known
     * @since 0.2.0
     */
    default boolean onIonosphereUtc(IonosphereUtc parameters) {
        return false;
    }

    /**
     * Takes the attitude that turns the lever arm from the antenna to the guided point.
     *
     * @param timeNanos the GPS time at which it held
     * @param headingDegrees clockwise from true north
     * @param pitchDegrees positive with the nose up
     * @param rollDegrees positive with the right wing down
     * @return false if a value is not valid, or if this receiver gives no guidance and so has no use for it
     * @since 0.2.0
     */
    default boolean onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        return false;
    }

    /**
     * Takes the next epoch, and overwrites the whole solution. An epoch that is null, or whose time is not valid or not
     * after the one before, gives no position and a reason, and harms no filter. With a null solution nothing happens.
     */
    void solve(Epoch epoch, S solution);
}
