package dev.overbound.verification.trace;

import java.util.List;
import java.util.Optional;

/**
 * One "shall" statement, with all that is linked to it.
 *
 * @param code the places that implement it, as file and line
 */
record Requirement(
        String id,
        String title,
        String statement,
        String method,
        String source,
        boolean needsCode,
        List<String> code,
        List<TestLink> tests) {
    /** Why it is not verified, if it is not. */
    Optional<String> shortfall() {
        if (!statement.contains("shall") || method.isEmpty() || source.isEmpty()) {
            return Optional.of("it needs a \"shall\" statement, and then \"Method: ... Source: ...\"");
        }
        if (needsCode && code.isEmpty()) {
            return Optional.of("no code is linked to it");
        }
        Optional<TestLink> failed =
                tests.stream().filter(test -> test.outcome() == Outcome.FAILED).findFirst();
        if (failed.isPresent()) {
            return Optional.of(failed.get().name() + " failed");
        }
        Optional<TestLink> missing =
                tests.stream().filter(test -> test.outcome() == Outcome.NOT_RUN).findFirst();
        if (missing.isPresent()) {
            return Optional.of(missing.get().name() + " has no result");
        }
        return tests.stream().anyMatch(TestLink::verifies)
                ? Optional.empty()
                : Optional.of("it has no passing test that runs without recordings");
    }

    String verdict() {
        return shortfall().map(cause -> "not verified: " + cause).orElse("verified");
    }

    /** As {@code sbas} in {@code req~sbas.time-out~1}. */
    String area() {
        return id.replaceFirst("^req~([^.~]*).*", "$1");
    }
}
