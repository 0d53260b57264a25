package dev.overbound.hil.recording.internal;

import dev.overbound.core.math.Vector3;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.io.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * One value as a user wrote it.
 *
 * @param where starts an error about it: an option's name, or {@code file:line: key}
 * @param folder from which a file that it names is found
 */
public record Given(String where, Path folder, String text) {
    /** Returns the value as a file's name. */
    public Path path() {
        try {
            return folder.resolve(text);
        } catch (InvalidPathException e) {
            throw new InputException(where, InputException.quote(text) + " cannot be a file's name");
        }
    }

    boolean is(String keyword) {
        return text.equalsIgnoreCase(keyword);
    }

    boolean isFile() {
        return Files.exists(path());
    }

    /** Returns the index of the {@code @} in {@code FILE@X,Y,Z}, or the length if there is no position. */
    private int positionAt() {
        int at = isFile() ? -1 : text.lastIndexOf('@');
        return at < 0 ? text.length() : at;
    }

    Given withoutPosition() {
        return new Given(where, folder, text.substring(0, positionAt()));
    }

    /** Null if none follows the file's name. */
    Vector3 position() {
        return positionAt() == text.length() ? null : Values.position(where, text.substring(positionAt() + 1));
    }

    /** Returns the same value in a form that names the same file from any folder, if it names one of these. */
    public String anywhere(List<Path> files) {
        Path file = withoutPosition().path();
        return files.contains(file) ? file.toAbsolutePath() + text.substring(positionAt()) : text;
    }
}
