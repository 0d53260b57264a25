package dev.overbound.verification.trace;

import java.util.List;
import java.util.Optional;

/** What a requirement needs in order to count as verified, beyond that nothing linked to it has failed. */
enum Criteria {
    /** A checkout with one level of requirements. */
    ONE_LEVEL,
    /** A checkout that has system requirements, so that each of the others must name its parent. */
    TWO_LEVELS,
    /** A user's requirements, in whatever words, verified by scenarios or through their children. */
    SCENARIOS;

    /** Why a requirement is not verified, if it is not. Its children are judged apart. */
    Optional<String> shortfall(Statement statement, boolean hasChildren, boolean hasCode, List<Evidence.Trial> trials) {
        Optional<String> failure =
                named(trials, Outcome.FAILED, " failed").or(() -> named(trials, Outcome.NOT_RUN, " has no result"));
        boolean passed =
                trials.stream().anyMatch(trial -> trial.outcome() == Outcome.PASSED && !trial.needsRecordings());
        if (this == SCENARIOS) {
            return failure.or(() ->
                    unless(passed || hasChildren, "no scenario that passed has 'verifies = " + statement.id() + "'"));
        }
        return flawOf(statement)
                .or(() -> unless(hasCode || !statement.needsCode(), "no code is linked to it"))
                .or(() -> failure)
                .or(() -> unless(passed, "it has no passing test that runs without recordings"));
    }

    private Optional<String> flawOf(Statement statement) {
        boolean isWhole = statement.text().contains("shall")
                && !statement.method().isEmpty()
                && !statement.source().isEmpty();
        boolean isJustified = statement.isSystemLevel()
                || !statement.parents().isEmpty()
                || statement.isDerived() && !statement.rationale().isEmpty();
        return unless(isWhole, "it needs a \"shall\" statement, and then \"Method: ... Source: ...\"")
                .or(() -> unless(
                        this == ONE_LEVEL || isJustified,
                        "it needs its parent under \"Covers:\", or \"Tags: derived\" and a \"Rationale:\""));
    }

    private static Optional<String> named(List<Evidence.Trial> trials, Outcome outcome, String words) {
        return trials.stream()
                .filter(trial -> trial.outcome() == outcome)
                .findFirst()
                .map(trial -> trial.name() + words);
    }

    private static Optional<String> unless(boolean holds, String cause) {
        return holds ? Optional.empty() : Optional.of(cause);
    }
}
