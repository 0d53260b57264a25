package dev.overbound.hil.compare;

import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.report.internal.InputFile;
import dev.overbound.hil.report.internal.StoredRun;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How the summaries of two runs differ. A member that one of them lacks altogether is passed over. */
final class SummaryDifference {
    /** What the receiver's outputs decide. Latencies differ in every run, and are not among them. */
    private static final List<String> FIGURES = List.of(
            "epochs",
            "solved",
            "judged",
            "misleading",
            "misleading_in_service",
            "worst_error_over_level",
            "availability",
            "horizontal_error_m",
            "vertical_error_m",
            "hpl_m",
            "vpl_m",
            "sources",
            "reasons",
            "faults");

    private static final List<String> MAKING =
            List.of("overbound_version", "receiver", "observations", "corrections", "interrupted", "verdict");

    private final StoredRun a;
    private final StoredRun b;

    SummaryDifference(StoredRun a, StoredRun b) {
        this.a = a;
        this.b = b;
    }

    List<Difference> figures() {
        return members(FIGURES);
    }

    /** What may explain a difference: the version, the scenario's lines, the files' contents and the settings. */
    List<Difference> making() {
        List<Difference> found = members(MAKING);
        if (!a.scenario().isEmpty() && !b.scenario().isEmpty()) {
            found.addAll(between(inputsOf(a), inputsOf(b)));
        } else {
            found.addAll(members(List.of("inputs", "settings")));
        }
        return found;
    }

    private List<Difference> members(List<String> names) {
        Map<String, String> inA = new LinkedHashMap<>();
        Map<String, String> inB = new LinkedHashMap<>();
        for (String name : names) {
            if (a.members().containsKey(name) && b.members().containsKey(name)) {
                flatten(name, a.members().get(name), inA);
                flatten(name, b.members().get(name), inB);
            }
        }
        return between(inA, inB);
    }

    private static Map<String, String> inputsOf(StoredRun run) {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (String line : run.scenario()) {
            String[] parts = line.split(" = ", 2);
            inputs.merge(parts[0], parts[parts.length - 1], (before, more) -> before + "; " + more);
        }
        for (InputFile file : run.inputFiles()) {
            String start = file.sha256().substring(0, Math.min(16, file.sha256().length()));
            inputs.merge(
                    "SHA-256 of " + new File(file.path()).getName(), start, (before, more) -> before + "; " + more);
        }
        return inputs;
    }

    private static void flatten(String name, Object value, Map<String, String> into) {
        if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> flatten(name + "." + key, member, into));
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                flatten(name + "." + (i + 1), items.get(i), into);
            }
        } else if (value != null) {
            into.put(name, value instanceof Double number ? Decimals.significant(number, 9) : value.toString());
        }
    }

    private static List<Difference> between(Map<String, String> a, Map<String, String> b) {
        Set<String> names = new LinkedHashSet<>(a.keySet());
        names.addAll(b.keySet());
        List<Difference> found = new ArrayList<>();
        for (String name : names) {
            if (!a.getOrDefault(name, "").equals(b.getOrDefault(name, ""))) {
                found.add(new Difference(name, a.getOrDefault(name, ""), b.getOrDefault(name, "")));
            }
        }
        return found;
    }
}
