package dev.overbound.core.multimode;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;

/**
 * Chooses the service of each epoch. It solves the one in hand, and another only if that could take its place.
 *
 * <p>A better level wins at once, unless that would be going back to a service that was left, while the one in hand is
 * holding its own. Then the other must first hold for some seconds, so that a marginal service does not come and go. At
 * the same level the preferred source wins after the same wait, but never while guidance is being given.
 */
final strictfp class ServiceChoice {
    /** In order of preference. */
    private final Candidate<?>[] candidates;

    private final long returnNanos;
    private boolean gbasTuned;
    private Candidate<?> current;
    private Level lastLevel = Level.NONE;

    ServiceChoice(Candidate<?>[] candidates, double returnSeconds) {
        this.candidates = candidates.clone();
        returnNanos = GpsTime.nanos(returnSeconds);
    }

    void setGbasTuned(boolean tuned) {
        gbasTuned = tuned;
    }

    /** Returns the service that gives this epoch's level, or null if none gives any. */
    // [impl->req~multimode.best-level~1]
    // [impl->req~multimode.return~1]
    Candidate<?> choose(Epoch epoch) {
        long timeNanos = epoch.timeNanos();
        forgetSolutions();
        if (current != null && isEngaged(current)) {
            current.solve(epoch);
        }
        boolean falling = levelOf(current) == Level.NONE || !levelOf(current).isAtLeast(lastLevel);
        Candidate<?> best = current;
        for (Candidate<?> rival : candidates) {
            if (rival != current && isWorthSolving(rival, timeNanos, best)) {
                rival.solve(epoch);
            }
            if (rival == current || !outranks(rival, rival.level(), best)) {
                rival.markNotBetter();
            } else if (rival.markBetter(timeNanos) >= returnNanos
                    || rival.level() != levelOf(best) && (falling || !rival.wasChosenBefore())) {
                best = rival;
            }
        }
        current = best;
        lastLevel = levelOf(best);
        if (lastLevel == Level.NONE) {
            return null;
        }
        best.markChosen();
        return best;
    }

    /** Returns the service with the best predicted level, or null. The choice in flight is left as it is. */
    Candidate<?> predict(long timeNanos, Vector3 ecefMetres) {
        forgetSolutions();
        Candidate<?> best = null;
        for (Candidate<?> rival : candidates) {
            if (rival.source() != PositionSource.GBAS
                    && !levelOf(best).isAtLeast(rival.service().bestLevel(timeNanos))) {
                rival.predict(timeNanos, ecefMetres);
                best = levelOf(best).isAtLeast(rival.level()) ? best : rival;
            }
        }
        return best;
    }

    /**
     * When no service gives a level: the one to take an unbounded position and the satellites' reports from, or null.
     * The least preferred comes first, since it leans on no corrections that may be the trouble.
     */
    Candidate<?> fallBack() {
        Candidate<?> found = null;
        for (Candidate<?> candidate : candidates) {
            if (candidate.hasAnswer() && (candidate.solution().hasPosition() || !hasPosition(found))) {
                found = candidate;
            }
        }
        return found;
    }

    /** What stops a better level than that of this service, which may be null. */
    // [impl->req~multimode.reason~1]
    Status reason(Candidate<?> shown, long timeNanos) {
        Candidate<?> unheard = null;
        Status own = shown == null ? Reason.NONE : shown.reason(timeNanos);
        for (Candidate<?> rival : candidates) {
            if (rival == shown) {
                break;
            }
            if (rival.isBetter() && !levelOf(shown).isAtLeast(rival.level())) {
                return MultiModeReason.SERVICE_RETURNING;
            }
            // The pilot asked for a tuned approach. Any other service matters once the one in hand is at its best.
            if (isEngaged(rival)
                    && (rival.source() == PositionSource.GBAS || own == Reason.NONE && lacksVertical(shown))) {
                // A service that is on the air says more than one that is not.
                if (rival.service().hearsSource(timeNanos)) {
                    return reasonOfRival(rival, shown, timeNanos);
                }
                unheard = unheard == null ? rival : unheard;
            }
        }
        if (unheard != null) {
            return unheard.reason(timeNanos);
        }
        return shown == null ? MultiModeReason.NOT_TUNED : own;
    }

    /** Beside a position from many satellites, a plain "too few" would be taken for a fault of the sky. */
    private static Status reasonOfRival(Candidate<?> rival, Candidate<?> shown, long timeNanos) {
        Status reason = rival.reason(timeNanos);
        return reason == Reason.TOO_FEW_SATELLITES && hasPosition(shown) ? MultiModeReason.TOO_FEW_CORRECTED : reason;
    }

    private void forgetSolutions() {
        for (Candidate<?> candidate : candidates) {
            candidate.forgetSolution();
        }
    }

    private boolean isEngaged(Candidate<?> candidate) {
        return gbasTuned || candidate.source() != PositionSource.GBAS;
    }

    /** GBAS has monitors that must see every epoch. */
    // [impl->req~multimode.economy~1]
    private boolean isWorthSolving(Candidate<?> rival, long timeNanos, Candidate<?> best) {
        return rival.source() == PositionSource.GBAS
                ? gbasTuned
                : outranks(rival, rival.service().bestLevel(timeNanos), best);
    }

    private static boolean outranks(Candidate<?> rival, Level level, Candidate<?> best) {
        if (level == Level.NONE || level != levelOf(best)) {
            return !levelOf(best).isAtLeast(level);
        }
        // A change of source moves the position by a metre or so, which a pilot on the approach should not see.
        return rival.source().ordinal() < best.source().ordinal()
                && !best.solution().deviations().isLateralValid();
    }

    private static boolean lacksVertical(Candidate<?> candidate) {
        return !levelOf(candidate).isAtLeast(Level.LPV);
    }

    private static boolean hasPosition(Candidate<?> candidate) {
        return candidate != null && candidate.solution().hasPosition();
    }

    private static Level levelOf(Candidate<?> candidate) {
        return candidate == null ? Level.NONE : candidate.level();
    }
}
