package dev.overbound.hil.scenario;

import dev.overbound.hil.io.InputException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the IDs of requirements in OpenFastTrace's form: type, name and revision. */
final class RequirementIds {
    private static final Pattern ID = Pattern.compile("\\p{Alpha}+~\\p{L}[\\p{L}\\d_.-]*~\\d+");

    private RequirementIds() {}

    static List<String> in(List<Entry> entries) {
        Set<String> ids = new LinkedHashSet<>();
        for (Entry entry : entries) {
            for (String word : entry.value().replace('`', ' ').strip().split("[,;\\s]+")) {
                if (!ID.matcher(word).matches()) {
                    throw entry.error(
                            "expected an ID such as req~alert-in-time~1, found " + InputException.quote(word));
                }
                ids.add(word);
            }
        }
        return List.copyOf(ids);
    }
}
