package dev.overbound.hil.sweep.internal;

import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.output.Escape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The runs of a sweep, and what they say together. The terminal, the files and the page take their words from here. */
public final class SweepResults {
    private static final int MOST_STRETCHES_NAMED = 8;

    final List<Variable> variables;
    final List<SweepRun> runs;

    /** Of several faults, the one that is timed: the first that the sweep changes, or else the first. */
    private final int timed;

    /** Takes one or two variables, and the runs that were finished. */
    public SweepResults(List<Variable> variables, List<SweepRun> runs) {
        this.variables = variables;
        this.runs = runs;
        int faults = runs.stream().mapToInt(run -> run.faults().size()).min().orElse(0);
        timed = IntStream.range(0, faults)
                .filter(i -> runs.stream()
                                .map(run -> run.faults().get(i).spec())
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElse(0);
    }

    /** Returns how many runs failed a check. */
    public long failed() {
        return runs.stream().filter(run -> !run.failures().isEmpty()).count();
    }

    /** The number of runs, in words. */
    String size() {
        return runs.size() + (runs.size() == 1 ? " run" : " runs");
    }

    boolean isWhole() {
        return runs.size() == planned();
    }

    private int planned() {
        return variables.stream().mapToInt(one -> one.values().size()).reduce(1, Math::multiplyExact);
    }

    String title() {
        return "Sweep of " + variables.stream().map(Variable::name).collect(Collectors.joining(" and "))
                + (runs.isEmpty() ? "" : ": " + runs.get(0).figures().title());
    }

    Optional<FaultOutcome> fault(SweepRun run) {
        return run.faults().stream().skip(timed).findFirst();
    }

    double alertSeconds(SweepRun run) {
        return fault(run).map(FaultOutcome::alertSeconds).orElse(Double.NaN);
    }

    String monitor(SweepRun run) {
        return fault(run).map(FaultOutcome::monitor).orElse("");
    }

    Outcome outcome(SweepRun run) {
        return Outcome.of(run.figures(), fault(run).orElse(null));
    }

    long count(Outcome outcome) {
        return runs.stream().filter(run -> outcome(run) == outcome).count();
    }

    /** The runs by their second value, each in the order of the first. With one variable there is one series. */
    Map<String, List<SweepRun>> series() {
        Map<String, List<SweepRun>> series = new LinkedHashMap<>();
        for (SweepRun run : runs) {
            String label = variables.size() == 1
                    ? ""
                    : variables.get(1).name() + "=" + run.values().get(1);
            series.computeIfAbsent(label, any -> new ArrayList<>()).add(run);
        }
        if (variables.get(0).isNumeric()) {
            series.values().forEach(some -> some.sort(Comparator.comparingDouble(SweepResults::number)));
        }
        return series;
    }

    /** The first variable's value nearest to zero that was caught, if that variable is a number. */
    Optional<Double> smallestCaught(List<SweepRun> some) {
        return caughtBySize(some).stream().findFirst().map(SweepResults::number);
    }

    /** The value nearest to zero from which every value is caught, of either sign. */
    Optional<Double> alwaysCaughtFrom(List<SweepRun> some) {
        List<SweepRun> caught = caughtBySize(some);
        if (caught.isEmpty()) {
            return Optional.empty();
        }
        double largestMissed = some.stream()
                .filter(run -> outcome(run) != Outcome.CAUGHT)
                .mapToDouble(run -> Math.abs(number(run)))
                .max()
                .orElse(-1);
        return caught.stream()
                .map(run -> Math.abs(number(run)))
                .filter(size -> size > largestMissed)
                .findFirst();
    }

    private List<SweepRun> caughtBySize(List<SweepRun> some) {
        return !variables.get(0).isNumeric()
                ? List.of()
                : some.stream()
                        .filter(run -> outcome(run) == Outcome.CAUGHT)
                        .sorted(Comparator.comparingDouble(run -> Math.abs(number(run))))
                        .toList();
    }

    /** The stretches of a series whose runs misled, such as {@code size=3 to 4.5}. */
    List<String> gaps(List<SweepRun> some) {
        List<String> gaps = new ArrayList<>();
        boolean joined = variables.get(0).isNumeric();
        int start = 0;
        for (int i = 0; i < some.size(); i++) {
            if (outcome(some.get(i)) != Outcome.GAP) {
                start = i + 1;
            } else if (!joined || i + 1 == some.size() || outcome(some.get(i + 1)) != Outcome.GAP) {
                gaps.add(variables.get(0).name() + "="
                        + some.get(start).values().get(0)
                        + (start == i ? "" : " to " + some.get(i).values().get(0)));
                start = i + 1;
            }
        }
        return gaps;
    }

    /** Every series' gaps, each with the series' name. */
    List<String> gaps() {
        List<String> all = new ArrayList<>();
        series().forEach((label, some) ->
                gaps(some).forEach(gap -> all.add(gap + (label.isEmpty() ? "" : " with " + label))));
        return all;
    }

    /** The sentence on the gap between caught and harmless. */
    String gapSentence() {
        List<String> gaps = gaps();
        if (gaps.isEmpty()) {
            return runs.stream().anyMatch(run -> run.figures().judged() > 0)
                    ? "There is no gap between caught and harmless: no run misled."
                    : "No error was judged, so a gap between caught and harmless would not show.";
        }
        int more = gaps.size() - MOST_STRETCHES_NAMED;
        return "There is a gap, where a run is neither caught in time nor harmless: "
                + String.join("; ", gaps.subList(0, Math.min(gaps.size(), MOST_STRETCHES_NAMED)))
                + (more > 0 ? "; and " + more + " more." : ".");
    }

    /** A sentence for each series in which something was caught. */
    List<String> caughtSentences() {
        List<String> sentences = new ArrayList<>();
        series().forEach((label, some) -> smallestCaught(some)
                .ifPresent(smallest -> sentences.add((label.isEmpty() ? "The" : "With " + label + ", the")
                        + " smallest value of " + variables.get(0).name() + " that was caught is "
                        + Decimals.plain(smallest)
                        + alwaysCaughtFrom(some)
                                .map(from -> from > Math.abs(smallest)
                                        ? ", and every one from " + Decimals.plain(from) + " on was caught."
                                        : ", and every larger one was caught too.")
                                .orElse(", but not every larger one was."))));
        return sentences;
    }

    /** The sentence on the first run that failed a check, if one did. */
    Optional<String> failureSentence() {
        return runs.stream()
                .filter(run -> !run.failures().isEmpty())
                .findFirst()
                .map(run -> failed() + " of " + runs.size() + " runs failed a check. The first is " + nameOf(run) + ": "
                        + String.join(" ", run.failures()));
    }

    /** What holds for every run, and what a reader must know of the sweep itself. */
    List<String> notes() {
        List<String> notes =
                new ArrayList<>(runs.isEmpty() ? List.of() : runs.get(0).notes());
        runs.forEach(run -> notes.retainAll(run.notes()));
        long unsolved = runs.stream().filter(run -> run.figures().solved() == 0).count();
        if (unsolved > 0) {
            notes.add(0, unsolved + " of " + runs.size() + " runs solved no epoch.");
        }
        if (!isWhole()) {
            notes.add(0, "Interrupted after " + runs.size() + " of " + planned() + " runs.");
        }
        if (runs.stream().anyMatch(SweepRun::discounted)) {
            notes.add("A fall of the service that comes without --fault too was not counted as an alert.");
        }
        if (runs.stream().anyMatch(run -> run.faults().size() > 1)) {
            notes.add("The time to alert is that of fault " + (timed + 1) + ".");
        }
        return notes;
    }

    private String nameOf(SweepRun run) {
        return nameOf(variables, run.values());
    }

    /** Returns a run's name, such as {@code size=3, sat=G07}. */
    public static String nameOf(List<Variable> variables, List<String> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> variables.get(i).name() + "=" + values.get(i))
                .collect(Collectors.joining(", "));
    }

    /** Returns a short summary, for a terminal. */
    public String text() {
        StringJoiner counts = new StringJoiner(", ", size() + ": ", ".").setEmptyValue("No run.");
        for (Outcome outcome : Outcome.values()) {
            if (count(outcome) > 0) {
                counts.add(count(outcome) + " " + outcome.label());
            }
        }
        List<String> lines = new ArrayList<>(List.of(title(), counts.toString()));
        lines.addAll(caughtSentences());
        lines.add(gapSentence());
        notes().forEach(note -> lines.add("Note: " + note));
        failureSentence().ifPresent(failure -> lines.add("FAILED: " + failure));
        return lines.stream().map(Escape::line).collect(Collectors.joining("\n  "));
    }

    /** The first variable's value, which must be a number. */
    static double number(SweepRun run) {
        return Double.parseDouble(run.values().get(0));
    }
}
