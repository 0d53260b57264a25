package dev.overbound.hil.scenario;

import dev.overbound.core.status.Level;
import dev.overbound.hil.command.Values;
import dev.overbound.hil.fault.FaultOutcome;
import dev.overbound.hil.fault.Judged;
import dev.overbound.hil.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the phrases of {@code expect} lines. */
final class ExpectationReader {
    private static final String NUMBER = "[^ a-z%]+";
    private static final String SPAN = "(?: from (?<from>" + NUMBER + ") ?s)?(?: to (?<to>" + NUMBER + ") ?s)?";
    private static final String WHICH = "(?: (?:on|for) fault (?<fault>\\S+))?";

    private static final Pattern NO_MISLEADING = Pattern.compile("no misleading epochs?" + SPAN);
    private static final Pattern ERROR =
            Pattern.compile("(?<axis>horizontal|vertical) error below (?<limit>" + NUMBER + ") ?m" + SPAN);
    private static final Pattern AVAILABLE =
            Pattern.compile("(?<level>\\S+) available(?: (?<percent>" + NUMBER + ") ?%)?" + SPAN);
    private static final Pattern SERVICE_IS = Pattern.compile("service is (?<level>\\S+)" + SPAN);
    private static final Pattern ALERT =
            Pattern.compile("alert within (?<limit>" + NUMBER + ") ?s(?: by (?<monitor>\\w+))?" + WHICH);
    private static final Pattern NO_ALERT = Pattern.compile("no alert" + WHICH);

    private static final String FORMS = "'no misleading epoch', 'alert within 2.5 s [by MONITOR] [on fault N]',"
            + " 'no alert', 'LEVEL available [99 %]', 'service is LEVEL' or 'vertical error below 4 m'";

    private final List<Level> offered;
    private final long startNanos;
    private final int faults;

    /** Takes the levels above none that an expectation may name. */
    ExpectationReader(List<Level> offered, long startNanos, int faults) {
        this.offered = offered;
        this.startNanos = startNanos;
        this.faults = faults;
    }

    /** Rewrites an expectation about all faults as one about each, so that it does not cover faults that are added. */
    static List<String> onEachFault(String phrase, int faults) {
        String text = plain(phrase);
        Matcher match = ALERT.matcher(text);
        if ((match.matches() || match.usePattern(NO_ALERT).matches()) && match.group("fault") == null) {
            return IntStream.rangeClosed(1, faults)
                    .mapToObj(number -> text + " on fault " + number)
                    .toList();
        }
        return List.of(phrase);
    }

    private static String plain(String phrase) {
        return phrase.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    Expectation read(Entry entry) {
        String text = plain(entry.value());
        Matcher match = NO_MISLEADING.matcher(text);
        if (match.matches()) {
            EpochTally.Span span = span(entry, match);
            return () -> EpochTally.noMisleading(text, span);
        }
        if (match.usePattern(ERROR).matches()) {
            EpochTally.Span span = span(entry, match);
            double limit = Values.number(entry.where(), match.group("limit"), 0, 1e7);
            ToDoubleFunction<Judged> error = match.group("axis").equals("vertical")
                    ? Judged::verticalErrorMetres
                    : Judged::horizontalErrorMetres;
            return () -> EpochTally.errorBelow(text, span, error, limit);
        }
        if (match.usePattern(AVAILABLE).matches()) {
            return service(entry, match, true, optional(entry, match.group("percent"), 100, 100));
        }
        if (match.usePattern(SERVICE_IS).matches()) {
            return service(entry, match, false, 100);
        }
        if (match.usePattern(ALERT).matches()) {
            double limit = Values.number(entry.where(), match.group("limit"), 0, Scenario.MOST_SECONDS);
            String monitor = match.group("monitor");
            return alert(
                    entry,
                    match,
                    one -> one.alertSeconds() <= limit && (monitor == null || monitor.equals(one.monitor())));
        }
        if (match.usePattern(NO_ALERT).matches()) {
            return alert(entry, match, one -> !one.alerted());
        }
        throw entry.error(InputException.quote(entry.value()) + " is none of " + FORMS);
    }

    private Expectation service(Entry entry, Matcher match, boolean orBetter, double percent) {
        String text = match.group();
        EpochTally.Span span = span(entry, match);
        List<Level> levels = new ArrayList<>(orBetter ? List.of() : List.of(Level.NONE));
        levels.addAll(offered);
        List<String> labels = levels.stream().map(Level::label).toList();
        String label = Values.choice(entry.where(), match.group("level").replace('-', '_'), labels);
        return () -> EpochTally.service(text, span, levels.get(labels.indexOf(label)), orBetter, percent);
    }

    private Expectation alert(Entry entry, Matcher match, Predicate<FaultOutcome> met) {
        if (faults == 0) {
            throw entry.error("is about a fault, and the scenario has none");
        }
        String which = match.group("fault");
        int end = which == null ? faults : (int) Values.whole(entry.where() + ": the fault's number", which, 1, faults);
        ExpectationTally tally = new AlertTally(match.group(), which == null ? 0 : end - 1, end, met);
        return () -> tally;
    }

    private EpochTally.Span span(Entry entry, Matcher match) {
        double from = optional(entry, match.group("from"), Double.NEGATIVE_INFINITY, Scenario.MOST_SECONDS);
        double to = optional(entry, match.group("to"), Double.POSITIVE_INFINITY, Scenario.MOST_SECONDS);
        if (to < from) {
            throw entry.error("ends before it starts");
        }
        return new EpochTally.Span(startNanos, from, to);
    }

    private static double optional(Entry entry, String text, double fallback, double most) {
        return text == null ? fallback : Values.number(entry.where(), text, 0, most);
    }
}
