package dev.overbound.hil.compare;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.command.Arguments;
import dev.overbound.hil.command.Command;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Usage;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.Escape;
import dev.overbound.hil.report.internal.StoredRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * {@code hil compare}. Two runs differ if their digests do, or a cell of a column that both have, or a figure.
 *
 * @since 0.2.0
 */
public final class CompareCommand implements Command {
    private static final String EPOCHS = "epochs.csv";
    private static final String SATELLITES = "satellites.csv";
    private static final int MOST_CELLS_SHOWN = 24;
    private static final int MOST_COLUMN_WIDTH = 40;

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public Usage usage() {
        return new Usage(
                        "Says where two runs first part, in which fields, and how their figures differ.", "out/a out/b")
                .form("DIR DIR")
                .operands(2)
                .note("Each DIR holds the results of a replay or a prediction. The exit status is 1 if they differ.");
    }

    @Override
    public int run(Arguments arguments, Console console) {
        String secondName = arguments.operand(1, "two folders of results");
        StoredRun a = read(arguments.operands().get(0), console);
        StoredRun b = read(secondName, console);
        Map<String, TableDifference> tables = new LinkedHashMap<>();
        for (String name : List.of(EPOCHS, SATELLITES)) {
            try (ResultTable inA = ResultTable.open(a.file().resolveSibling(name), name.equals(SATELLITES), console);
                    ResultTable inB =
                            ResultTable.open(b.file().resolveSibling(name), name.equals(SATELLITES), console)) {
                tables.put(name, new TableDifference(inA, inB));
            }
        }
        SummaryDifference summaries = new SummaryDifference(a, b);
        long firstNanos = Math.min(tables.get(EPOCHS).firstNanos, tables.get(SATELLITES).firstNanos);
        boolean sameDigest = a.digest().equals(b.digest());
        boolean same = sameDigest
                && firstNanos == Long.MAX_VALUE
                && summaries.figures().isEmpty();

        console.println(
                same ? "The runs are the same, in all " + tables.get(EPOCHS).epochs + " epochs." : "The runs differ.");
        console.println(Escape.line("  A is " + arguments.operands().get(0) + ", with the digest " + a.digest()));
        console.println(Escape.line("  B is " + secondName + ", with the digest " + b.digest()));
        if (firstNanos != Long.MAX_VALUE) {
            printParting(firstNanos, tables, console);
        } else if (!sameDigest) {
            console.println("\nEvery cell that both have agrees. The digests also cover the other columns, and the bits"
                    + " below the last decimal.");
        }
        tables.forEach((name, table) -> printExtent(name, table, console));
        print("Their figures differ:", summaries.figures(), Integer.MAX_VALUE, console);
        print("They were made differently:", summaries.making(), Integer.MAX_VALUE, console);
        return same ? DONE : CHECK_FAILED;
    }

    private static StoredRun read(String name, Console console) {
        Path path = Path.of(name);
        if (Files.isDirectory(path) && !StoredRun.isAt(name)) {
            throw new InputException(name, "has no " + StoredRun.SUMMARY + "; of a suite, give one scenario's folder");
        }
        return StoredRun.read(path, console);
    }

    private static void printParting(long timeNanos, Map<String, TableDifference> tables, Console console) {
        console.println("\nThey first part at " + Times.iso(timeNanos) + ", which is second "
                + Decimals.plain(GpsTime.secondsOfWeek(timeNanos)) + " of GPS week " + GpsTime.week(timeNanos) + ".");
        tables.forEach((name, table) -> {
            if (table.firstNanos == timeNanos) {
                print("In " + name + ":", table.first, MOST_CELLS_SHOWN, console);
            }
        });
    }

    private static void printExtent(String name, TableDifference table, Console console) {
        if (table.differingEpochs > 0) {
            String columns = table.rowsByColumn.entrySet().stream()
                    .map(column -> column.getKey() + " " + column.getValue())
                    .collect(Collectors.joining(", "));
            console.println("\n" + name + " differs in " + table.differingEpochs + " of " + table.epochs
                    + " epochs, from " + Times.iso(table.firstNanos)
                    + (columns.isEmpty() ? "." : ". Rows by column: " + columns + "."));
        }
        if (!table.onlyInA.isEmpty()) {
            console.println("\nOnly A's " + name + " has " + String.join(", ", table.onlyInA) + ".");
        }
        if (!table.onlyInB.isEmpty()) {
            console.println("\nOnly B's " + name + " has " + String.join(", ", table.onlyInB) + ".");
        }
    }

    private static void print(String heading, List<Difference> all, int most, Console console) {
        if (all.isEmpty()) {
            return;
        }
        List<Difference> shown = all.subList(0, Math.min(most, all.size()));
        int names = width(shown.stream().map(Difference::name).toList());
        int values = width(shown.stream().map(Difference::inA).toList());
        String form = "  %-" + names + "s  %-" + values + "s  %s";
        console.println("\n" + heading + "\n" + form.formatted("", "A", "B"));
        for (Difference one : shown) {
            console.println(Escape.line(form.formatted(one.name(), orDash(one.inA()), orDash(one.inB()))));
        }
        if (all.size() > shown.size()) {
            console.println("  and " + (all.size() - shown.size()) + " more");
        }
    }

    private static int width(List<String> texts) {
        return Math.max(
                1,
                Math.min(
                        MOST_COLUMN_WIDTH,
                        texts.stream().mapToInt(String::length).max().orElse(1)));
    }

    private static String orDash(String text) {
        return text.isEmpty() ? "-" : text;
    }
}
