package dev.overbound.hil.report.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.output.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file that a run read.
 *
 * @param path its whole path
 * @param sha256 of its bytes as they are stored, in hexadecimal; null for a pipe, which cannot be read twice
 */
public record InputFile(String path, String sha256) {
    /** Returns the file as {@code summary.json} lists it. */
    public JsonObject toJson() {
        return new JsonObject().put("path", path).put("sha256", sha256);
    }

    /** Returns the file as a page lists it. */
    public String line() {
        return (sha256 == null ? "none, for a pipe" : sha256) + " " + path;
    }

    /** Reads the file through. */
    public static InputFile of(Path file) {
        String path = file.toAbsolutePath().toString();
        if (!Files.isRegularFile(file)) {
            return new InputFile(path, null);
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                sha256.update(buffer, 0, count);
            }
            return new InputFile(path, HexFormat.of().formatHex(sha256.digest()));
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be read: " + e.getMessage());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
