package dev.overbound.verification.host.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs work in a temporary folder, which is then removed with its files. */
public final class Scratch {
    /**
     * Work that writes files, but no folders.
     *
     * @param <T> its result
     */
    @FunctionalInterface
    public interface Work<T> {
        T in(Path folder) throws IOException;
    }

    private Scratch() {}

    public static <T> T run(Work<T> work) {
        try {
            Path folder = Files.createTempDirectory("overbound");
            try {
                return work.in(folder);
            } finally {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
