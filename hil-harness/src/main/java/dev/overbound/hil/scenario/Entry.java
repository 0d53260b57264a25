package dev.overbound.hil.scenario;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.recording.internal.Given;
import java.nio.file.Path;

/**
 * One {@code key = value}.
 *
 * @param line where it stands: {@code file:line}, or an option's name
 * @param folder from which a file that it names is found
 */
record Entry(String line, Path folder, String key, String value) {
    /** To start an error about the value. */
    String where() {
        return line + ": " + key;
    }

    InputException error(String cause) {
        return new InputException(where(), cause);
    }

    /** Without the quotes that a file's name may be in. */
    Given given() {
        return new Given(where(), folder, value.replaceAll("^\"(.*)\"$", "$1"));
    }

    Path file() {
        return given().path();
    }
}
