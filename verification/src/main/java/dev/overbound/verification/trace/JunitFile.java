package dev.overbound.verification.trace;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads JUnit XML, as Surefire and {@code hil suite} write it. */
final class JunitFile {
    private JunitFile() {}

    /** The file's elements of one name. */
    static List<Element> elements(Path file, String name) {
        try {
            return listOf(parser().parse(file.toFile()).getElementsByTagName(name));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new InputException(file.toString(), "is not a whole test report (" + e.getMessage() + ")");
        }
    }

    static List<Element> below(Element parent, String name) {
        return listOf(parent.getElementsByTagName(name));
    }

    /** The worst outcome of the cases in a suite, or the outcome of one case. */
    static Outcome outcomeOf(Element element) {
        if (!below(element, "failure").isEmpty() || !below(element, "error").isEmpty()) {
            return Outcome.FAILED;
        }
        return below(element, "skipped").isEmpty() ? Outcome.PASSED : Outcome.SKIPPED;
    }

    private static List<Element> listOf(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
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
