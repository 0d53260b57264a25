package dev.overbound.verification.trace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** The outcome of each test method, from Surefire's reports. */
final class TestResults {
    private final Map<String, Outcome> byMethod = new HashMap<>();

    TestResults(List<Path> reports) {
        for (Path report : reports) {
            for (Element test : JunitFile.elements(report, "testcase")) {
                String method = test.getAttribute("name").replaceFirst("(?s)\\W.*", "");
                byMethod.merge(classOf(test) + "." + method, JunitFile.outcomeOf(test), Outcome::worse);
            }
        }
    }

    /** The class is a top-level one, with its package. */
    Outcome of(String className, String method) {
        return byMethod.getOrDefault(className + "." + method, Outcome.NOT_RUN);
    }

    /** jqwik leaves the package out of a property's class, which is then that of its suite. */
    private static String classOf(Element test) {
        String name = test.getAttribute("classname");
        if (!name.contains(".") && test.getParentNode() instanceof Element suite) {
            name = suite.getAttribute("name");
        }
        return name.replaceFirst("\\$.*", "");
    }
}
