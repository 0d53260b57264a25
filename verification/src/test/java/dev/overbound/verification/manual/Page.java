package dev.overbound.verification.manual;

import dev.overbound.core.fixture.SharedData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A Markdown file, split into the lines of its code blocks and the rest.
 *
 * @param code the lines of fenced and indented blocks, without their indent
 */
record Page(Path file, List<String> code, List<String> prose) {
    static final Path ROOT = SharedData.projectRoot();

    private static final String INDENT = "    ";

    /** The README, and every page under {@code docs}. */
    static List<Page> manual() {
        return Stream.concat(Stream.of(read(ROOT.resolve("README.md"))), below("docs").stream())
                .toList();
    }

    static List<Page> below(String folder) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Page read(Path file) {
        try {
            return of(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Page of(Path file, String text) {
        List<String> code = new ArrayList<>();
        List<String> prose = new ArrayList<>();
        boolean fenced = false;
        for (String line : text.lines().toList()) {
            if (line.strip().startsWith("```")) {
                fenced = !fenced;
            } else if (fenced) {
                code.add(line);
            } else if (line.startsWith(INDENT)) {
                code.add(line.substring(INDENT.length()));
            } else {
                prose.add(line);
            }
        }
        return new Page(file, code, prose);
    }

    @Override
    public String toString() {
        return ROOT.relativize(ROOT.resolve(file)).toString();
    }
}
