package dev.overbound.core;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.tracking.Tracker;

/**
 * A receiver that can share its {@link Tracker} with others, so that each signal is screened and smoothed only once.
 * Whoever made the tracker gives it each epoch, and then asks any of the services for its solution.
 *
 * @param <S> the service's solution
 * @since 0.2.0
 */
public interface Service<S extends Solution> extends Receiver<S> {
    /**
     * Solves the epoch that the tracker has just admitted, and overwrites the whole solution. Call it at most once for
     * an epoch, with no null argument, and only if {@link Tracker#admit} returned true.
     */
    void solveAdmitted(Epoch epoch, S solution);
}
