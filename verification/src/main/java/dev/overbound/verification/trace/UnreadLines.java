package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.itsallcode.openfasttrace.api.core.SpecificationItem;

/**
 * Refuses the IDs and parents that OpenFastTrace passes over in silence. With a requirement or a child missing, a trace
 * would call the rest verified.
 */
final class UnreadLines {
    private static final String LIKE_AN_ID = "`\\w+~[^`]+`|\\w+~[^\\s`*,()\\[\\]]+";
    private static final Pattern ANY_ID = Pattern.compile(LIKE_AN_ID);
    private static final Pattern ID_ALONE = Pattern.compile("(?U)\\s*(?:" + LIKE_AN_ID + ")\\s*(?:<.*>\\s*)?");
    private static final Pattern DECORATED_ID =
            Pattern.compile("(?iU)(?:#+ .*\\s|[\\s*_]*(?:ID[*_]*:[\\s*_]*)?)(?:" + LIKE_AN_ID + ")[\\s*_]*");
    private static final Pattern LIKE_COVERS = Pattern.compile("(?i)[\\s*_]*covers[*_]*:(?:[\\s*_]*|.*~.*)");
    private static final Pattern BULLET = Pattern.compile("\\s*(?:[-*+]|\\d+\\.) (.*)");

    private static final String ID_FORM =
            " is no ID, which stands alone on its line and has a type, a name and a revision: `req~name~1`";
    private static final String PARENT_FORM =
            " is not read as a parent; below the line \"Covers:\", each has a line of its own: - `req~name~1`";

    private UnreadLines() {}

    /** The items are those that were read from the lines. */
    static void refuse(Path file, List<String> lines, List<SpecificationItem> items) {
        Map<Integer, SpecificationItem> itemAt = items.stream()
                .collect(Collectors.toMap(item -> item.getLocation().getLine(), Function.identity()));
        List<String> parents = List.of();
        String before = "";
        boolean inListing = false;
        boolean inCovers = false;
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            inListing ^= line.startsWith("```");
            if (inListing || line.isBlank()) {
                continue;
            }
            inCovers = isCovers(before) || inCovers && BULLET.matcher(line).matches();
            SpecificationItem item = itemAt.get(number);
            if (inCovers ? !namesOnly(line, parents) : isMistypedCovers(line)) {
                throw new InputException(file.toString(), number, InputException.quote(line) + PARENT_FORM);
            }
            if (item == null
                    ? declaresId(line, before)
                    : !ID_ALONE.matcher(line).matches()) {
                throw new InputException(file.toString(), number, InputException.quote(line) + ID_FORM);
            }
            if (item != null) {
                parents = item.getCoveredIds().stream().map(Object::toString).toList();
            }
            before = line;
        }
    }

    private static boolean isCovers(String line) {
        return line.stripTrailing().equals("Covers:");
    }

    private static boolean isMistypedCovers(String line) {
        return LIKE_COVERS.matcher(line).matches() && !isCovers(line);
    }

    private static boolean namesOnly(String line, List<String> parents) {
        return ANY_ID.matcher(line)
                .results()
                .allMatch(id -> parents.contains(id.group().replace("`", "")));
    }

    /** A list of IDs is a reference to them, unless it comes straight after a heading. */
    private static boolean declaresId(String line, String before) {
        Matcher bullet = BULLET.matcher(line);
        if (bullet.matches()) {
            return before.startsWith("#")
                    && DECORATED_ID.matcher(bullet.group(1)).matches();
        }
        return DECORATED_ID.matcher(line).matches();
    }
}
