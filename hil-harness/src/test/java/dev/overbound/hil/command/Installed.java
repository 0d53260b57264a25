package dev.overbound.hil.command;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.stream.Stream;

/** The other programs that tests run. */
public final class Installed {
    private Installed() {}

    /** Skips the test where the program is not on the path. */
    public static void assume(String program) {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> new File(bin, program).canExecute()),
                program + " is not installed");
    }
}
