package dev.overbound.hil.io;

import java.io.IOException;
import java.util.zip.ZipException;

/** Bad input or usage. Its message is the one line that the user sees, and the exit status is 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_QUOTED = 60;

    public InputException(String message) {
        super(message);
    }

    /** About a whole file. */
    public InputException(String file, String cause) {
        super(file + ": " + cause);
    }

    /** About one line of a file, counted from 1. */
    public InputException(String file, long line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    /**
     * Returns the error for a file that failed while it was being read.
     *
     * @since 0.2.0
     */
    public static InputException reading(String file, IOException failure) {
        String cause = failure instanceof ZipException ? "the compressed data is damaged: " : "cannot be read: ";
        return new InputException(file, cause + failure.getMessage());
    }

    /** A piece of input as it may stand in a message: in quotes, short, and with nothing that a terminal acts on. */
    public static String quote(String text) {
        return "'" + printable(text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    }
}
