package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds and names files. */
final class Tree {
    private Tree() {}

    /** A file that the user names is taken whatever its name. */
    static List<Path> fileOrThoseBelow(Path path, String... endings) {
        if (!Files.exists(path)) {
            throw new InputException(path.toString(), "no such file or folder");
        }
        return Files.isDirectory(path) ? below(path, endings) : List.of(path);
    }

    /** The files with one of the endings, in order, without hidden ones. There are none below what is no folder. */
    static List<Path> below(Path folder, String... endings) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !("/" + name(folder, file)).contains("/."))
                    .filter(file -> Stream.of(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder.toString(), "cannot be read (" + e.getMessage() + ")");
        }
    }

    /** The way from a folder to a file, with forward slashes. */
    static String name(Path folder, Path file) {
        return folder.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be read (" + e.getMessage() + ")");
        }
    }
}
