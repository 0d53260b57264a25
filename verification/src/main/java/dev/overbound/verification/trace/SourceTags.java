package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.itsallcode.openfasttrace.api.core.SpecificationItem;
import org.itsallcode.openfasttrace.api.importer.ImportSettings;
import org.itsallcode.openfasttrace.core.Oft;

/** Finds the tags in a checkout's sources, with OpenFastTrace, and gives each test's tag that test's result. */
final class SourceTags {
    private static final Pattern METHOD = Pattern.compile("\\b(?:void|boolean) (\\w+)\\(");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final int MOST_EXCERPT_LINES = 40;

    private SourceTags() {}

    static List<Evidence> in(Checkout checkout) {
        TestResults results = new TestResults(checkout.results());
        List<SpecificationItem> tags =
                Oft.create()
                        .importItems(ImportSettings.builder()
                                .addInputs(checkout.sources())
                                .build())
                        .stream()
                        .sorted(Comparator.comparing(SourceTags::fileOf)
                                .thenComparing(tag -> tag.getLocation().getLine()))
                        .toList();
        List<Evidence> evidence = new ArrayList<>();
        for (SpecificationItem tag : tags) {
            Path file = fileOf(tag);
            int line = tag.getLocation().getLine();
            String place = Tree.name(checkout.root(), file) + ":" + line;
            List<String> lines = Tree.lines(file);
            for (Object id : tag.getCoveredIds()) {
                evidence.add(
                        switch (tag.getArtifactType()) {
                            case "impl" -> new Evidence.Code(id.toString(), place, excerpt(lines, line));
                            case "utest" -> test(id.toString(), place, file, lines, line, results);
                            default -> throw new InputException(place, "a tag's type is either impl or utest");
                        });
            }
        }
        return evidence;
    }

    /** The test is the first method below the line of its tag. */
    private static Evidence test(
            String id, String place, Path file, List<String> lines, int line, TestResults results) {
        String text = String.join("\n", lines);
        Matcher method = METHOD.matcher(String.join("\n", lines.subList(line, lines.size())));
        Matcher inPackage = PACKAGE.matcher(text);
        String className = file.toFile().getName().replace(".java", "");
        String methodName = method.find() ? method.group(1) : "?";
        Outcome outcome = results.of((inPackage.find() ? inPackage.group(1) + "." : "") + className, methodName);
        return new Evidence.Test(
                id,
                place,
                className + "." + methodName,
                outcome,
                text.contains("SharedData.path("),
                excerpt(lines, line));
    }

    /** Up to the first line that ends a statement or a block, and is indented no further than the tag. */
    private static List<String> excerpt(List<String> lines, int tagLine) {
        String tag = lines.get(tagLine - 1);
        Pattern end =
                Pattern.compile(" {0," + (tag.length() - tag.stripLeading().length()) + "}(\\S.*)?[;}]");
        List<String> excerpt = new ArrayList<>();
        for (String line : lines.subList(tagLine - 1, lines.size())) {
            if (excerpt.size() == MOST_EXCERPT_LINES) {
                excerpt.add("…");
                break;
            }
            excerpt.add(line);
            if (end.matcher(line).matches()) {
                break;
            }
        }
        return excerpt;
    }

    private static Path fileOf(SpecificationItem tag) {
        return Path.of(tag.getLocation().getPath());
    }
}
