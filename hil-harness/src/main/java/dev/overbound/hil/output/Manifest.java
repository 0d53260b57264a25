package dev.overbound.hil.output;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The hidden list of what a run left in its folder, by which the next run there removes what it does not write again.
 * A line is a file's size and name, or a dash and the name of a folder that was a part of the run. A file whose size has
 * changed since is no longer the run's, and stays.
 */
final class Manifest {
    /** For a run with a verdict. */
    static final String RESULTS = ".results";

    /** For files that are made to be inputs, which a replay into the same folder must leave alone. */
    static final String EXPORTS = ".exports";

    /** The first line, in a folder that a larger run wrote. */
    private static final String PART = "part";

    private static final String FOLDER = "- ";

    /** Release 0.1.0 kept no list. It finished all its files together, and this one only if asked. */
    private static final String UNLISTED = "vdb.log";

    private static final long TOGETHER_MILLIS = 2000;

    private Manifest() {}

    static String text(boolean part, Map<String, Long> sizes, Collection<String> folders) {
        StringBuilder text = new StringBuilder(part ? PART + "\n" : "");
        sizes.forEach(
                (name, bytes) -> text.append(bytes).append(' ').append(name).append('\n'));
        folders.forEach(name -> text.append(FOLDER).append(name).append('\n'));
        return text.toString();
    }

    /** Returns the files that the last run of this kind left, but for those in the folders named. */
    static List<Path> filesOf(Path directory, String kind, Collection<String> keptFolders) throws IOException {
        List<Path> files = new ArrayList<>();
        Path list = directory.resolve(kind);
        if (!Files.isRegularFile(list)) {
            return kind.equals(RESULTS) ? unlisted(directory) : files;
        }
        for (String line : linesOf(list)) {
            String name = line.substring(line.indexOf(' ') + 1);
            Path path = directory.resolve(name);
            if (!isInside(directory, path)) {
                continue;
            }
            if (line.startsWith(FOLDER) && !keptFolders.contains(name) && isPart(path)) {
                files.addAll(filesOf(path, RESULTS, List.of()));
            } else if (Files.isRegularFile(path) && line.equals(Files.size(path) + " " + name)) {
                files.add(path);
            }
        }
        files.add(list);
        return files;
    }

    private static List<Path> unlisted(Path directory) {
        File log = directory.resolve(UNLISTED).toFile();
        File summary = directory.resolve("summary.json").toFile();
        boolean together = Math.abs(log.lastModified() - summary.lastModified()) <= TOGETHER_MILLIS;
        return log.isFile() && summary.isFile() && together ? List.of(log.toPath()) : List.of();
    }

    /** A list that came with a copied folder must not reach out of it, by its names or through a link. */
    private static boolean isInside(Path directory, Path path) throws IOException {
        Path home = directory.toRealPath();
        return Files.exists(path)
                && path.toRealPath().startsWith(home)
                && !path.toRealPath().equals(home);
    }

    private static boolean isPart(Path folder) throws IOException {
        Path list = folder.resolve(RESULTS);
        return Files.isRegularFile(list) && linesOf(list).indexOf(PART) == 0;
    }

    private static List<String> linesOf(Path list) throws IOException {
        return new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.indexOf(0) < 0)
                .toList();
    }
}
