package dev.overbound.core.multimode;

import dev.overbound.core.Service;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;

/**
 * One service as the choice sees it: what it gave in this epoch, and for how long it has been the better one.
 *
 * @param <S> the service's solution
 */
final strictfp class Candidate<S extends Solution> {
    private final Service<S> service;
    private final S solution;
    private final boolean testModeAllowed;
    private boolean solved;
    private boolean chosenBefore;
    private long betterSinceNanos = GpsTime.NEVER;

    Candidate(Service<S> service, boolean testModeAllowed) {
        this.service = service;
        this.testModeAllowed = testModeAllowed;
        solution = service.newChannelSolution();
    }

    Service<S> service() {
        return service;
    }

    PositionSource source() {
        return service.source();
    }

    Solution solution() {
        return solution;
    }

    void forgetSolution() {
        solved = false;
    }

    void solve(Epoch epoch) {
        service.solveAdmitted(epoch, solution);
        solved = true;
    }

    void predict(long timeNanos, Vector3 ecefMetres) {
        service.predict(timeNanos, ecefMetres, solution);
        solved = true;
    }

    /** Whether it has a solution for this epoch that may be passed on. */
    // [impl->req~multimode.test-mode~1]
    boolean hasAnswer() {
        return solved && (testModeAllowed || !solution.isTestMode());
    }

    // [impl->req~multimode.best-level~1]
    Level level() {
        if (!hasAnswer()) {
            return Level.NONE;
        }
        // An SBAS receiver by itself offers nothing below non-precision approach, but its bound holds further out.
        boolean sbas = source() == PositionSource.DFMC || source() == PositionSource.L1_SBAS;
        Level further = sbas ? Level.forHpl(solution.hplMetres()) : Level.NONE;
        return solution.offersService() || further == Level.NPA ? solution.level() : further;
    }

    /** Why it gives no better level, whether or not it was worth solving. */
    Status reason(long timeNanos) {
        if (!solved) {
            return service.whyUnavailable(timeNanos);
        }
        return hasAnswer() ? solution.reason() : MultiModeReason.TEST_MODE_REFUSED;
    }

    boolean wasChosenBefore() {
        return chosenBefore;
    }

    void markChosen() {
        chosenBefore = true;
        markNotBetter();
    }

    void markNotBetter() {
        betterSinceNanos = GpsTime.NEVER;
    }

    /** Returns for how long it has now been the better one without a break. */
    long markBetter(long timeNanos) {
        if (!isBetter() || timeNanos < betterSinceNanos) {
            betterSinceNanos = timeNanos;
        }
        return timeNanos - betterSinceNanos;
    }

    boolean isBetter() {
        return betterSinceNanos != GpsTime.NEVER;
    }
}
