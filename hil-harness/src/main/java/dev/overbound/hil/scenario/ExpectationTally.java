package dev.overbound.hil.scenario;

import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.fault.Judged;
import java.util.List;

/** What one run has shown of one expectation. A run that never put it to the test has not met it. */
interface ExpectationTally {
    default void watch(Judged epoch) {}

    Check check(List<FaultOutcome> outcomes);
}
