package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The outcome of each test method, from Surefire's XML reports. */
final class Results {
    private final Map<String, Outcome> byMethod = new HashMap<>();

    Results(List<Path> reports) {
        for (Path report : reports) {
            try {
                NodeList cases = parser().parse(report.toFile()).getElementsByTagName("testcase");
                for (int i = 0; i < cases.getLength(); i++) {
                    add((Element) cases.item(i));
                }
            } catch (IOException | SAXException | ParserConfigurationException e) {
                throw new InputException(report.toString(), "is not a whole test report (" + e.getMessage() + ")");
            }
        }
    }

    /** The class is a top-level one, with its package. */
    Outcome of(String className, String method) {
        return byMethod.getOrDefault(className + "." + method, Outcome.NOT_RUN);
    }

    private void add(Element test) {
        String className = classOf(test);
        String method = test.getAttribute("name").replaceFirst("(?s)\\W.*", "");
        Outcome outcome = has(test, "failure") || has(test, "error")
                ? Outcome.FAILED
                : has(test, "skipped") ? Outcome.SKIPPED : Outcome.PASSED;
        byMethod.merge(className + "." + method, outcome, Outcome::worse);
    }

    /** jqwik leaves the package out of a property's class, which is then that of its suite. */
    private static String classOf(Element test) {
        String name = test.getAttribute("classname");
        if (!name.contains(".") && test.getParentNode() instanceof Element suite) {
            name = suite.getAttribute("name");
        }
        return name.replaceFirst("\\$.*", "");
    }

    private static boolean has(Element test, String child) {
        return test.getElementsByTagName(child).getLength() > 0;
    }

    private static DocumentBuilder parser() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        // The default handler would print to the terminal as well as throw.
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }
}
