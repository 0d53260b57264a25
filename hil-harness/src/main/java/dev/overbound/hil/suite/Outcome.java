package dev.overbound.hil.suite;

import dev.overbound.hil.command.Command;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.report.internal.RunFigures;
import dev.overbound.hil.scenario.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What became of one scenario of a suite.
 *
 * @param status the exit status that it would have had alone
 * @param checks its expectations, and then the run as a whole
 * @param requirements the IDs of those that it verifies
 * @param figures null if it left no results
 */
record Outcome(
        String name, int status, List<Check> checks, double seconds, List<String> requirements, RunFigures figures) {
    private static final String WHOLE_RUN = "the run passes";

    static Outcome of(String name, Findings findings, double seconds, List<String> requirements) {
        List<Check> checks = new ArrayList<>(findings.ending().checks());
        List<String> sentences = new ArrayList<>(findings.failures());
        findings.whyNothingSolved().ifPresent(why -> sentences.add(0, why));
        String finding = findings.ending().interrupted() ? "It was interrupted." : String.join(" ", sentences);
        checks.add(new Check(WHOLE_RUN, findings.passed(), finding));
        return new Outcome(name, findings.exitStatus(), checks, seconds, requirements, findings.figures());
    }

    /** Of a scenario that could not be read or run. */
    static Outcome refused(String name, String cause, double seconds) {
        return new Outcome(
                name, Command.BAD_INPUT, List.of(new Check(WHOLE_RUN, false, cause)), seconds, List.of(), null);
    }

    /** Whether it stopped short of a verdict. */
    boolean isError() {
        return status > Command.CHECK_FAILED;
    }

    long unmet() {
        return checks.stream().filter(check -> !check.passed()).count();
    }

    String line() {
        return String.format(Locale.ROOT, "%-7s%s", verdict(), name)
                + (finding().isEmpty() ? "" : ": " + finding());
    }

    String verdict() {
        return status == Command.DONE ? "pass" : isError() ? "ERROR" : "FAIL";
    }

    /** Why it failed or solved nothing; else empty. */
    String finding() {
        return checks.get(checks.size() - 1).finding();
    }
}
