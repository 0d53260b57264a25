package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.io.Warnings;
import java.io.BufferedReader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.itsallcode.openfasttrace.api.core.SpecificationItem;
import org.itsallcode.openfasttrace.api.importer.SpecificationListBuilder;
import org.itsallcode.openfasttrace.api.importer.input.InputFile;
import org.itsallcode.openfasttrace.importer.markdown.MarkdownImporterFactory;

/** Reads requirements from Markdown with OpenFastTrace, which would pass over a mistyped ID in silence. */
final class StatementReader {
    private static final Pattern PARTS = Pattern.compile("(.*?)(?: ?Method: (.*?)\\.?)?(?: ?Source: (.*?)\\.?)?");
    private static final Pattern LIKE_AN_ID = Pattern.compile("`?\\w+~[^\\s`]+`?");

    /** OpenFastTrace itself reads only plain UTF-8. */
    private record Decoded(Path toPath, List<String> lines) implements InputFile {
        @Override
        public BufferedReader createReader() {
            return new BufferedReader(new StringReader(String.join("\n", lines) + "\n"));
        }

        @Override
        public String getPath() {
            return toPath.toString();
        }

        @Override
        public boolean isRealFile() {
            return true;
        }
    }

    private StatementReader() {}

    /** Reads a file, or every Markdown file below a folder. Places are named from the base. */
    static List<Statement> read(Path fileOrFolder, Path base, Warnings warnings) {
        List<Statement> statements = new ArrayList<>();
        for (Path file : Tree.fileOrThoseBelow(fileOrFolder, ".md", ".markdown")) {
            List<String> lines = linesOf(file, warnings);
            List<SpecificationItem> items = itemsIn(file, lines);
            refuseUnread(file, lines, items);
            items.forEach(item -> statements.add(statement(item, Tree.name(base, file))));
        }
        if (statements.isEmpty()) {
            throw new InputException(
                    fileOrFolder.toString(),
                    "holds no requirement; in a .md file, each has a heading and then a line such as `req~name~1`");
        }
        return statements;
    }

    private static List<String> linesOf(Path file, Warnings warnings) {
        List<String> lines = new ArrayList<>();
        try (TextInput input = TextInput.open(file, warnings)) {
            for (Line line = input.next(); line != null; line = input.next()) {
                lines.add(line.text());
            }
        }
        return lines;
    }

    private static List<SpecificationItem> itemsIn(Path file, List<String> lines) {
        SpecificationListBuilder items = SpecificationListBuilder.create();
        new MarkdownImporterFactory()
                .createImporter(new Decoded(file, lines), items)
                .runImport();
        return items.build();
    }

    private static void refuseUnread(Path file, List<String> lines, List<SpecificationItem> items) {
        Set<Integer> read =
                items.stream().map(item -> item.getLocation().getLine()).collect(Collectors.toSet());
        boolean inListing = false;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            inListing ^= line.startsWith("```");
            if (!inListing && LIKE_AN_ID.matcher(line).matches() && !read.contains(number)) {
                throw new InputException(
                        file.toString(),
                        number,
                        InputException.quote(line) + " is no ID, which has a type, a name and a revision: req~name~1");
            }
        }
    }

    private static Statement statement(SpecificationItem item, String file) {
        Matcher parts = PARTS.matcher(plain(item.getDescription()));
        if (!parts.matches()) {
            throw new IllegalStateException("every part is optional");
        }
        return new Statement(
                item.getId().toString(),
                file + ":" + item.getLocation().getLine(),
                item.getTitle(),
                parts.group(1),
                parts.group(2) == null ? "" : parts.group(2),
                parts.group(3) == null ? "" : parts.group(3),
                item.getCoveredIds().stream().map(Object::toString).toList(),
                item.getTags().contains("derived"),
                plain(item.getRationale()),
                item.getNeedsArtifactTypes().contains("impl"));
    }

    private static String plain(String markdown) {
        return markdown.replaceAll("[*`]", "").replaceAll("(?U)\\s+", " ").strip();
    }
}
