package dev.overbound.verification.trace;

import java.nio.file.Path;
import java.util.List;

/** Something that names a requirement: a place in the code, a test, or a scenario. */
sealed interface Evidence {
    /** The ID that it names. */
    String requirement();

    /** Its file, with the line if there is one. */
    String place();

    /**
     * The code that implements a requirement.
     *
     * @param excerpt the lines from its tag to the end of what the tag marks
     */
    record Code(String requirement, String place, List<String> excerpt) implements Evidence {}

    /** Evidence that was run, or should have been. */
    sealed interface Trial extends Evidence {
        String name();

        Outcome outcome();

        /** Whether it reads the project's recordings, which a user's checkout does not have. */
        boolean needsRecordings();
    }

    /** A test method, with its lines. */
    record Test(
            String requirement,
            String place,
            String name,
            Outcome outcome,
            boolean needsRecordings,
            List<String> excerpt)
            implements Trial {}

    /** A scenario of a suite, with the report that its run left. */
    record ScenarioRun(String requirement, String place, String name, Outcome outcome, Path report) implements Trial {
        @Override
        public boolean needsRecordings() {
            return false;
        }
    }
}
