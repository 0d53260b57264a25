package dev.overbound.core.solution;

/**
 * The rows that solvers work in. Services on one tracker solve one after another, and share these. So a solver's
 * covariance and clocks hold only until another solver of the same workspace runs, and none keeps a fit for its next epoch.
 *
 * @since 0.2.0
 */
// [impl->req~core.least-squares~1]
public final class Workspace {
    final LeastSquares fit;

    /** For a fit that must leave the main one as it is. */
    final LeastSquares sideFit;

    /** Takes the memory for so many ranges. */
    public Workspace(int capacity) {
        fit = new LeastSquares(capacity);
        sideFit = new LeastSquares(capacity);
    }
}
