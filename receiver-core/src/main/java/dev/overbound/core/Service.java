package dev.overbound.core;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.core.tracking.Tracker;

/**
 * A receiver that can share its {@link Tracker} with others, so that each signal is screened and smoothed only once.
 * Whoever made the tracker gives it each epoch, and then asks any of the services for its solution.
 *
 * @param <S> the service's solution
 * @since 0.2.0
 */
// [impl->req~core.tracker~1]
public interface Service<S extends Solution> extends Receiver<S> {
    /**
     * Solves the epoch that the tracker has just admitted, and overwrites the whole solution. Call it at most once for
     * an epoch, with no null argument, and only if {@link Tracker#admit} returned true.
     */
    void solveAdmitted(Epoch epoch, S solution);

    /** Returns which service this is. */
    PositionSource source();

    /** Returns the tracker that it was built on. */
    Tracker tracker();

    /** Returns a new solution of this service. It allocates, so call it before flight. */
    S newSolution();

    /**
     * Returns one that takes less memory, for this receiver alone: it reports no more satellites than the tracker has
     * channels, and those with a range come first.
     */
    default S newChannelSolution() {
        return newSolution();
    }

    /**
     * Returns a level that an epoch at this time cannot better, without solving one. It is {@link Level#NONE} when the
     * service is known to lack the data for any.
     */
    Level bestLevel(long timeNanos);

    /** Returns what the service lacks while {@link #bestLevel} is {@link Level#NONE}, or else {@link Reason#NONE}. */
    default Status whyUnavailable(long timeNanos) {
        return Reason.NONE;
    }

    /** Returns false while nothing at all is heard of the corrections that the service needs. */
    default boolean hearsSource(long timeNanos) {
        return true;
    }

    @Override
    default boolean onIonosphereUtc(IonosphereUtc parameters) {
        return tracker().onIonosphereUtc(parameters);
    }

    /**
     * Selects the approach of a 40-byte SBAS FAS block. It returns false, and leaves no such approach selected, for
     * null, for a block that is not sound, and in a service that does not guide these approaches.
     */
    default boolean onApproach(byte[] fasBlock) {
        return false;
    }

    /** Selects a GBAS approach by its channel number. It returns false in a service that is not GBAS. */
    default boolean tune(int channel) {
        return false;
    }

    /**
     * Gives the service and the protection levels that the data so far would give a receiver at rest at this ECEF
     * position, had it tracked and smoothed every satellite in view. GBAS cannot predict, and leaves the solution as it is.
     */
    default void predict(long timeNanos, Vector3 ecefMetres, S solution) {}

    /** Saves or restores what this service needs for a warm start, apart from what its tracker holds. */
    default void keep(SavedState state) {}
}
