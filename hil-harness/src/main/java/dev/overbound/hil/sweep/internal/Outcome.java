package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.report.internal.RunFigures;
import java.util.Locale;

/** What became of the fault of one run. */
enum Outcome {
    /** There was an alert, and no epoch misled. */
    CAUGHT,
    /** There was no alert, and every error stayed within its protection level. */
    HARMLESS,
    /** An epoch misled, so the fault was neither harmless nor caught in time. */
    GAP,
    /** The fault never acted, so the run says nothing of it. */
    NEVER_ACTED,
    /** There was no alert, and no error is known: there is no truth, or nothing was solved. */
    UNJUDGED;

    /** The fault is null in a run that has none. */
    static Outcome of(RunFigures figures, FaultOutcome fault) {
        if (figures.misleadingInService() > 0) {
            return GAP;
        }
        if (fault != null && !fault.acted()) {
            return NEVER_ACTED;
        }
        if (fault != null && fault.alerted()) {
            return CAUGHT;
        }
        return figures.judged() > 0 ? HARMLESS : UNJUDGED;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
