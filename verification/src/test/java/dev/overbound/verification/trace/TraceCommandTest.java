package dev.overbound.verification.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.hil.command.Invocation;
import dev.overbound.verification.cli.Main;
import dev.overbound.verification.host.Host;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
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

    private void addSystemLevel() throws IOException {
        write(
                "verification/requirements",
                "system.md",
                REQUIREMENT.replace("req~car.stop", "sys~safety").replace("impl", "req"));
        test(tag("utest", "stop").replace("req~car.stop", "sys~safety") + "void stops() {}\n");
    }

    @Test
    void belowASystemLevelEachRequirementNeedsAParentOrARationale() throws IOException {
        addSystemLevel();
        assertFails("req~car.stop~1: it needs its parent");

        write("verification/requirements", "car.md", REQUIREMENT + "\nTags: derived\n");
        assertFails("req~car.stop~1: it needs its parent");

        write("verification/requirements", "car.md", REQUIREMENT + "\nRationale:\nIt has wheels.\n\nTags: derived\n");
        assertThat(trace().status()).isZero();
        assertThat(root.resolve("out/requirements.csv")).content().contains("verified,,1,It has wheels.");

        write("verification/requirements", "car.md", REQUIREMENT + "\nCovers:\n- `sys~safety~2`\n");
        assertFails("links to sys~safety~2, which is no requirement; it is now sys~safety~1");
    }

    @Test
    void aParentFallsWithItsChild() throws IOException {
        addSystemLevel();
        write("verification/requirements", "car.md", REQUIREMENT + "\nCovers:\n- `sys~safety~1`\n");
        assertThat(trace().out()).contains("2 of 2 requirements verified");

        write("car/src/main/java", "Car.java", "");
        assertFails("sys~safety~1: its child req~car.stop~1 is not verified");
    }

    @Test
    void everyLinkOfTheReportLeadsToItsCard() throws IOException {
        addSystemLevel();
        write("verification/requirements", "car.md", REQUIREMENT + "\nCovers:\n- `sys~safety~1`\n");
        write("car/src/main/java", "Car.java", tag("impl", "stop") + "void brake() {\n    hard();\n}\nvoid go() {}\n");
        trace();

        Document report = Jsoup.parse(root.resolve("out/report.html"));
        Document code = Jsoup.parse(root.resolve("out/code.html"));
        assertThat(report.getElementById("req~car.stop~1").select("a").eachText())
                .containsExactly("sys~safety~1", "Car.java:1", "CarTest.stops (passed)");
        for (String target : report.select("a").eachAttr("href")) {
            assertThat((target.startsWith("#") ? report : code).getElementById(target.split("#")[1]))
                    .as(target)
                    .isNotNull();
        }
        assertThat(code.text()).contains("hard();").doesNotContain("go()");
    }

    @Test
    void flightCodeWithNoRequirementIsListed() throws IOException {
        write("car", "pom.xml", "<maven.compiler.release>8</maven.compiler.release>");
        write("car/src/main/java", "Horn.java", "");
        write("garage/src/main/java", "Door.java", "");
        trace();
        assertThat(Files.readAllLines(root.resolve("out/uncovered.csv")))
                .containsExactly("file", "car/src/main/java/Horn.java");
    }

    @Test
    void theReportNamesTheCommitAndWhetherTheTreeWasClean() throws IOException {
        trace();
        assertThat(root.resolve("out/report.html")).content().contains("no known commit");

        write("", ".gitignore", "out\nlog\n");
        assumeTrue(git("init"), "Git is not installed");
        git("add", ".");
        git(
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@localhost",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-m",
                "All");
        git("rev-parse", "HEAD");
        String commit = Files.readString(root.resolve("log")).strip();
        trace();
        assertThat(root.resolve("out/report.html")).content().contains("commit " + commit + ", clean");

        write("car", "New.java", "");
        trace();
        assertThat(root.resolve("out/summary.json")).content().contains("\"commit\": \"" + commit, "\"clean\": false");
    }

    private boolean git(String... words) {
        return Host.run(Stream.concat(Stream.of("git"), Stream.of(words)).toList(), root, root.resolve("log"));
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
