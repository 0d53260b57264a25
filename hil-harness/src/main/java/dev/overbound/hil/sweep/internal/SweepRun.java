package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.report.internal.RunFigures;
import java.util.List;

/**
 * What a sweep keeps of one run.
 *
 * @param values one for each variable
 * @param discounted whether an alert was left out because the service falls then without the fault too
 * @param failures a sentence for each check that failed
 * @param notes what a reader must know before trusting the figures
 * @param folder where its files are, from the sweep's folder; null if they were not kept
 */
public record SweepRun(
        List<String> values,
        RunFigures figures,
        List<FaultOutcome> faults,
        boolean discounted,
        List<String> failures,
        List<String> notes,
        String digest,
        String folder) {
    /** Lets go of the findings, whose histories are large. The faults are theirs, less any alert that was not earned. */
    public static SweepRun of(List<String> values, Findings findings, List<FaultOutcome> faults, String folder) {
        return new SweepRun(
                values,
                findings.figures(),
                faults,
                !faults.equals(findings.ending().faults()),
                findings.failures(),
                findings.notes(),
                findings.ending().bench().digest(),
                folder);
    }
}
