package dev.overbound.verification.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The files that hold what release 0.1.0 gave. Most are headings, each with indented lines below it. */
final class Pins {
    static final Path ROOT = Path.of(System.getProperty("overbound.root"));
    static final Path FOLDER = ROOT.resolve("verification/src/test/resources/release-0.1.0");

    private static final String INDENT = "  ";

    private Pins() {}

    static Map<String, Set<String>> read(String file) {
        Map<String, Set<String>> sections = new LinkedHashMap<>();
        String heading = "";
        for (String line : lines(FOLDER.resolve(file))) {
            if (line.startsWith(INDENT)) {
                sections.get(heading).add(line.strip());
            } else {
                heading = line;
                sections.putIfAbsent(heading, new LinkedHashSet<>());
            }
        }
        return sections;
    }

    static void write(String file, Map<String, Set<String>> sections) throws IOException {
        List<String> text = new ArrayList<>();
        sections.forEach((heading, lines) -> {
            text.add(heading);
            lines.forEach(line -> text.add(INDENT + line));
        });
        Files.write(FOLDER.resolve(file), text);
    }

    /** Each pinned line that is not found under its heading. */
    static List<String> missing(Map<String, Set<String>> pinned, Map<String, Set<String>> found) {
        List<String> missing = new ArrayList<>();
        pinned.forEach((heading, lines) -> lines.stream()
                .filter(line -> !found.getOrDefault(heading, Set.of()).contains(line))
                .forEach(line -> missing.add(heading + ": " + line)));
        return missing;
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Pins.class.getClassLoader());
    }
}
