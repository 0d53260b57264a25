package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Where a checkout keeps its requirements, its sources and its test results. An archive has the first alone. */
record Checkout(Path root) {
    /** Where an archive has the trace of its own build. */
    static final String SHIPPED_TRACE = "verification/trace";

    Checkout {
        if (!Files.isDirectory(root.resolve("verification/requirements"))) {
            throw new InputException(root.toString(), "has no verification/requirements; name a checkout with --root");
        }
    }

    Path requirements() {
        return root.resolve("verification/requirements");
    }

    List<Path> sources() {
        return below(modules(), "src", ".java");
    }

    /** The sources of the modules that are compiled for a board's Java 8. */
    List<Path> flightSources() {
        Stream<Path> flight = modules()
                .filter(module -> Files.exists(module.resolve("pom.xml")))
                .filter(module -> Tree.lines(module.resolve("pom.xml")).stream()
                        .anyMatch(line -> line.contains("<maven.compiler.release>8<")));
        return below(flight, "src/main", ".java").stream()
                .filter(file -> !file.endsWith("package-info.java"))
                .toList();
    }

    List<Path> results() {
        return below(modules(), "target/surefire-reports", ".xml");
    }

    /** Whether the tests have not run, or a source has changed since the oldest result was written. */
    boolean hasStaleResults() {
        return times(results()).min().orElse(0) < times(sources()).max().orElse(0);
    }

    private static LongStream times(List<Path> files) {
        return files.stream().mapToLong(file -> file.toFile().lastModified());
    }

    private Stream<Path> modules() {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.filter(folder -> !folder.endsWith("example")).sorted().toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> below(Stream<Path> modules, String folder, String ending) {
        return modules.flatMap(module -> Tree.below(module.resolve(folder), ending).stream())
                .toList();
    }
}
