package dev.overbound.hil.suite;

import static dev.overbound.hil.output.Escape.markup;

import dev.overbound.hil.output.Decimals;
import dev.overbound.hil.scenario.Check;
import java.util.List;
import java.util.stream.Collectors;

/** The XML that CI servers read: a test suite for each scenario, and a test case for each of its checks. */
final class JunitXml {
    private JunitXml() {}

    static String of(List<Outcome> outcomes) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"hil suite\"").append(totals(outcomes)).append(">\n");
        for (Outcome outcome : outcomes) {
            xml.append("  <testsuite name=\"" + markup(outcome.name()) + "\"" + totals(List.of(outcome)) + ">\n");
            xml.append(properties(outcome));
            outcome.checks().forEach(check -> xml.append(testCase(outcome, check)));
            xml.append("  </testsuite>\n");
        }
        return xml.append("</testsuites>").toString();
    }

    /** {@code verify trace} reads these. */
    private static String properties(Outcome outcome) {
        return outcome.requirements().isEmpty()
                ? ""
                : outcome.requirements().stream()
                        .map(id -> "      <property name=\"verifies\" value=\"" + markup(id) + "\"/>\n")
                        .collect(Collectors.joining("", "    <properties>\n", "    </properties>\n"));
    }

    private static String totals(List<Outcome> outcomes) {
        long tests = 0;
        long failures = 0;
        long errors = 0;
        double seconds = 0;
        for (Outcome outcome : outcomes) {
            tests += outcome.checks().size();
            failures += outcome.isError() ? 0 : outcome.unmet();
            errors += outcome.isError() ? outcome.unmet() : 0;
            seconds += outcome.seconds();
        }
        return " tests=\"" + tests + "\" failures=\"" + failures + "\" errors=\"" + errors + "\" time=\""
                + Decimals.fixed(seconds, 3) + "\"";
    }

    private static String testCase(Outcome outcome, Check check) {
        String finding = markup(check.finding());
        String element = check.passed() ? "system-out" : outcome.isError() ? "error" : "failure";
        // Jenkins shows the attribute, and GitLab the text.
        String message = check.passed() ? "" : " message=\"" + finding + "\"";
        String body = "<" + element + message + ">" + finding + "</" + element + ">";
        return "    <testcase classname=\"" + markup(outcome.name()) + "\" name=\"" + markup(check.expectation())
                + "\">" + body + "</testcase>\n";
    }
}
