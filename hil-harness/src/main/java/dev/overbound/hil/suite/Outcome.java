package dev.overbound.hil.suite;

import dev.overbound.hil.command.Command;
import dev.overbound.hil.report.Findings;
import dev.overbound.hil.scenario.Check;
import java.util.ArrayList;
import java.util.List;

/**
 * What became of one scenario of a suite.
 *
 * @param status the exit status that it would have had alone
 * @param checks its expectations, and then the run as a whole
 * @param requirements the IDs of those that it verifies
 */
record Outcome(String name, int status, List<Check> checks, double seconds, List<String> requirements) {
    private static final String WHOLE_RUN = "the run passes";

    static Outcome of(String name, Findings findings, double seconds, List<String> requirements) {
        List<Check> checks = new ArrayList<>(findings.ending().checks());
        String finding =
                findings.ending().interrupted() ? "It was interrupted." : String.join(" ", findings.failures());
        checks.add(new Check(WHOLE_RUN, findings.passed(), finding));
        return new Outcome(name, findings.exitStatus(), checks, seconds, requirements);
    }

    /** Of a scenario that could not be read or run. */
    static Outcome refused(String name, String cause, double seconds) {
        return new Outcome(name, Command.BAD_INPUT, List.of(new Check(WHOLE_RUN, false, cause)), seconds, List.of());
    }

    /** Whether it stopped short of a verdict. */
    boolean isError() {
        return status > Command.CHECK_FAILED;
    }

    long unmet() {
        return checks.stream().filter(check -> !check.passed()).count();
    }

    String line() {
        if (status == Command.DONE) {
            return "pass   " + name;
        }
        return (isError() ? "ERROR  " : "FAIL   ") + name + ": "
                + checks.get(checks.size() - 1).finding();
    }
}
