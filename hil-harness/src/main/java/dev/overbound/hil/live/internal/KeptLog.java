package dev.overbound.hil.live.internal;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * The raw bytes of a live run. Unlike a result they cannot be made again, so each run's have a name of their own, are
 * written at once, and stay whatever becomes of the run. The file is made with its first byte.
 */
public final class KeptLog implements AutoCloseable {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Path path;
    private OutputStream out;

    /** Chooses a name in this folder that no file has. */
    public KeptLog(Path folder, Instant start) {
        String stem = "chip-" + STAMP.format(start);
        Path free = folder.resolve(stem + ".bin");
        for (int n = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); n++) {
            free = folder.resolve(stem + "-" + n + ".bin");
        }
        path = free;
    }

    public Path path() {
        return path;
    }

    public boolean isEmpty() {
        return out == null;
    }

    void write(byte[] bytes) {
        try {
            if (out == null) {
                out = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
            }
            out.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            if (out != null) {
                out.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException e) {
        return new InputException(path.toString(), "cannot be written: " + e.getMessage());
    }
}
