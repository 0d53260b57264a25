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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itsallcode.openfasttrace.api.core.SpecificationItem;
import org.itsallcode.openfasttrace.api.importer.SpecificationListBuilder;
import org.itsallcode.openfasttrace.api.importer.input.InputFile;
import org.itsallcode.openfasttrace.importer.markdown.MarkdownImporterFactory;

/** Reads requirements from Markdown with OpenFastTrace. */
final class StatementReader {
    private static final Pattern PARTS = Pattern.compile("(.*?)(?: ?Method: (.*?)\\.?)?(?: ?Source: (.*?)\\.?)?");

    /** Stars that enclose words. Any other is a sign of multiplication, and stays. */
    private static final Pattern EMPHASIS =
            Pattern.compile("(?sU)(?<![\\w*])(\\*{1,3})(?![\\s*])(.+?)(?<![\\s*])\\1(?![\\w*])");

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
            UnreadLines.refuse(file, lines, items);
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
        return EMPHASIS.matcher(markdown)
                .replaceAll("$2")
                .replace("`", "")
                .replaceAll("(?U)\\s+", " ")
                .strip();
    }
}
