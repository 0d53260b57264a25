package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;

/** What the scenarios of {@code hil suite} say they verify, and whether they passed. */
final class SuiteResults {
    private final List<Evidence> evidence = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    /** Each is a suite's {@code junit.xml}, or a folder with such files below it. */
    SuiteResults(List<Path> filesOrFolders) {
        for (Path given : filesOrFolders) {
            List<Path> files = Tree.fileOrThoseBelow(given, "junit.xml");
            if (files.isEmpty()) {
                throw new InputException(given.toString(), "holds no junit.xml; name the --out folder of 'hil suite'");
            }
            files.forEach(file -> JunitFile.elements(file, "testsuite").forEach(scenario -> add(file, scenario)));
        }
    }

    List<Evidence> evidence() {
        return evidence;
    }

    List<String> problems() {
        return problems;
    }

    private void add(Path file, Element scenario) {
        String name = scenario.getAttribute("name");
        Outcome outcome =
                JunitFile.below(scenario, "testcase").isEmpty() ? Outcome.NOT_RUN : JunitFile.outcomeOf(scenario);
        List<String> ids = JunitFile.below(scenario, "property").stream()
                .filter(property -> property.getAttribute("name").equals("verifies"))
                .map(property -> property.getAttribute("value"))
                .toList();
        if (ids.isEmpty() && !JunitFile.below(scenario, "error").isEmpty()) {
            // Else a scenario that was broken would drop out of the trace, and leave its requirements verified.
            problems.add(file + ": " + name + " did not run, so the requirements that it verifies are not known");
        }
        Path report = file.resolveSibling(name).resolve("report.html");
        ids.forEach(id -> evidence.add(new Evidence.ScenarioRun(id, file + ": " + name, name, outcome, report)));
    }
}
