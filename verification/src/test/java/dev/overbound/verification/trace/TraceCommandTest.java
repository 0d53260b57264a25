package dev.overbound.verification.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.hil.command.Invocation;
import dev.overbound.verification.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a checkout of one requirement. */
class TraceCommandTest {
    private static final String REQUIREMENT = """
            ### Stopping
            `req~car.stop~1`

            The car shall stop <b>soon</b>.

            Method: test. Source: *model-recalled*.

            Needs: impl, utest
            """;

    @TempDir
    Path root;

    /** Put together here, so that this file holds no tag of its own. */
    private static String tag(String type, String name) {
        return "// [" + type + "->req~car." + name + "~1]\n";
    }

    private Path write(String folder, String name, String text) throws IOException {
        return Files.writeString(Files.createDirectories(root.resolve(folder)).resolve(name), text);
    }

    private Path report(String secondCase) throws IOException {
        return write(
                "car/target/surefire-reports",
                "TEST-car.CarTest.xml",
                "<testsuite><testcase classname='car.CarTest$Wet' name='stops(int)[1]'/>"
                        + "<testcase classname='car.CarTest$Wet' name='stops(int)[2]'>" + secondCase + "</testcase>"
                        + "<testcase classname='car.CarTest' name='stopsNot'><failure/></testcase></testsuite>");
    }

    private void test(String body) throws IOException {
        write("car/src/test/java", "CarTest.java", "package car;\nvoid helper() {}\n" + tag("utest", "stop") + body);
    }

    private Invocation trace() {
        return Invocation.of(
                Main.program(),
                "trace",
                "--no-run",
                "--root",
                root.toString(),
                "--out",
                root.resolve("out").toString());
    }

    @BeforeEach
    void layOut() throws IOException {
        write("verification/requirements", "car.md", REQUIREMENT);
        write("car/src/main/java", "Car.java", tag("impl", "stop"));
        test("@Test\nvoid stops(int speed) {}\n");
        report("");
    }

    @Test
    void aPassingTestVerifiesItsRequirement() throws IOException {
        assertThat(trace().status()).isZero();

        JsonNode summary =
                new ObjectMapper().readTree(root.resolve("out/summary.json").toFile());
        assertThat(summary.get("requirements").asInt()).isEqualTo(1);
        assertThat(summary.get("verified").asInt()).isEqualTo(1);
        assertThat(root.resolve("out/matrix.csv"))
                .content()
                .contains("req~car.stop~1,CarTest.stops,car/src/test/java/CarTest.java:3,passed,0");
        assertThat(root.resolve("out/requirements.csv"))
                .content()
                .contains("test,model-recalled,car/src/main/java/Car.java:1,verified");
        assertThat(root.resolve("out/report.html")).content().contains("&lt;b&gt;soon");
    }

    @ParameterizedTest
    @CsvSource({"<failure/>,CarTest.stops failed", "<error/>,CarTest.stops failed", "<skipped/>,no passing test"})
    void oneBadCaseLeavesItUnverified(String secondCase, String message) throws IOException {
        report(secondCase);
        assertFails(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "parameterized", "property"})
    void eachKindOfTestIsJoinedToItsResult(String kind) throws IOException {
        try (InputStream real = getClass().getResourceAsStream("each-kind.xml")) {
            Files.copy(real, report(""), StandardCopyOption.REPLACE_EXISTING);
        }
        test("void " + kind + "Passes() {}\n");
        assertThat(trace().status()).isZero();

        test("void plainPasses() {}\n" + tag("utest", "stop") + "void " + kind + "Fails() {}\n");
        assertFails("CarTest." + kind + "Fails failed");
    }

    @Test
    void aLinkedTestWithNoResultFailsThoughAnotherPassed() throws IOException {
        test("void stops() {}\n" + tag("utest", "stop") + "void neverRan() {}\n");
        assertFails("CarTest.neverRan has no result");
    }

    @Test
    void aTestThatNeedsRecordingsVerifiesNothing() throws IOException {
        test("void stops() { SharedData.path(name); }");
        assertFails("no passing test that runs without recordings");
    }

    @Test
    void aLinkToNoRequirementFails() throws IOException {
        write("car/src/main/java", "Car.java", tag("impl", "go"));
        assertFails("Car.java:1: links to req~car.go~1, which is no requirement");
        assertFails("no code is linked to it");
    }

    @Test
    void aRequirementNeedsItsSourceAndItsOwnId() throws IOException {
        write("verification/requirements", "a.md", REQUIREMENT.replace("Source", "From"));
        assertFails("Method: ... Source: ...");
        assertFails("req~car.stop~1 is defined twice");
    }

    @Test
    void resultsOlderThanASourceAreStale() throws IOException {
        Path report = report("");
        assertThat(new Checkout(root).hasStaleResults()).isFalse();
        Files.setLastModifiedTime(report, FileTime.fromMillis(1000));
        assertThat(new Checkout(root).hasStaleResults()).isTrue();
    }

    @Test
    void aCutReportIsBadInput() throws IOException {
        report("<fail");
        Invocation run = trace();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("TEST-car.CarTest.xml: is not a whole test report")
                .hasLineCount(1);
    }

    private void assertFails(String message) {
        Invocation run = trace();
        assertThat(run.out()).contains(message);
        assertThat(run.status()).isEqualTo(1);
    }
}
