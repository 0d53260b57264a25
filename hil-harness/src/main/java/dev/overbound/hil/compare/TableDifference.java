package dev.overbound.hil.compare;

import dev.overbound.hil.io.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How the same table of two runs differs, over the columns that both have. Epochs are matched by their time. */
final class TableDifference {
    /** The cells of the first epoch that differs. Words come before numbers, since they are more often the cause. */
    final List<Difference> first = new ArrayList<>();

    /** For each column that ever differs, in how many rows. */
    final Map<String, Long> rowsByColumn = new LinkedHashMap<>();

    final List<String> onlyInA;
    final List<String> onlyInB;
    long firstNanos = Long.MAX_VALUE;
    long epochs;
    long differingEpochs;

    private final List<Column> shared = new ArrayList<>();

    private record Column(String name, int inA, int inB) {}

    /** Reads both tables to their ends. */
    TableDifference(ResultTable a, ResultTable b) {
        onlyInA =
                a.columns().stream().filter(name -> !b.columns().contains(name)).toList();
        onlyInB =
                b.columns().stream().filter(name -> !a.columns().contains(name)).toList();
        for (String name : a.columns()) {
            if (!ResultTable.KEYS.contains(name) && !onlyInA.contains(name)) {
                shared.add(
                        new Column(name, a.columns().indexOf(name), b.columns().indexOf(name)));
            }
        }
        for (long time = earlier(a, b); time != Long.MAX_VALUE; time = earlier(a, b)) {
            List<Difference> found = between(
                    a.nextNanos() == time ? a.takeEpoch() : Map.of(), b.nextNanos() == time ? b.takeEpoch() : Map.of());
            epochs++;
            if (!found.isEmpty() && differingEpochs++ == 0) {
                firstNanos = time;
                first.addAll(found);
                first.sort(Comparator.comparing(one -> Numbers.isNumber(one.inA()) || Numbers.isNumber(one.inB())));
            }
        }
    }

    private static long earlier(ResultTable a, ResultTable b) {
        return Math.min(a.nextNanos(), b.nextNanos());
    }

    private List<Difference> between(Map<String, List<String>> a, Map<String, List<String>> b) {
        List<Difference> found = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>(a.keySet());
        names.addAll(b.keySet());
        for (String name : names) {
            if (!a.containsKey(name) || !b.containsKey(name)) {
                found.add(new Difference(name.isEmpty() ? "the epoch" : name, presence(a, name), presence(b, name)));
                continue;
            }
            for (Column column : shared) {
                String inA = a.get(name).get(column.inA());
                String inB = b.get(name).get(column.inB());
                if (!same(inA, inB)) {
                    found.add(new Difference((name + " " + column.name()).strip(), inA, inB));
                    rowsByColumn.merge(column.name(), 1L, Long::sum);
                }
            }
        }
        return found;
    }

    private static String presence(Map<String, List<String>> rows, String name) {
        return rows.containsKey(name) ? "is there" : "is missing";
    }

    /** A spreadsheet that saves the file again drops trailing zeros. */
    private static boolean same(String a, String b) {
        return a.equals(b)
                || Numbers.isNumber(a)
                        && Numbers.isNumber(b)
                        && Double.compare(Numbers.decimal("", a) + 0.0, Numbers.decimal("", b) + 0.0) == 0;
    }
}
