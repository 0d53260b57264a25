package dev.overbound.hil.scenario;

import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.output.Decimals;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * An expectation about the alerts on some of a scenario's faults.
 *
 * @param first the index of the first of them
 * @param end the index after the last
 */
record AlertTally(String text, int first, int end, Predicate<FaultOutcome> met) implements ExpectationTally {
    @Override
    public Check check(List<FaultOutcome> outcomes) {
        List<FaultOutcome> own = outcomes.subList(first, end);
        return new Check(
                text,
                own.stream().allMatch(met.and(FaultOutcome::acted)),
                own.stream().map(AlertTally::finding).collect(Collectors.joining("; ")));
    }

    private static String finding(FaultOutcome outcome) {
        if (!outcome.acted()) {
            return "the fault never acted";
        }
        return outcome.alerted()
                ? "alert after " + Decimals.significant(outcome.alertSeconds(), 4) + " s by " + outcome.monitor()
                : "no alert";
    }
}
