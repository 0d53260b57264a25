package dev.overbound.verification.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.command.Invocation;
import dev.overbound.verification.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's requirements and the results of a real suite, traced from the layout of an unpacked archive. */
class UsersTraceTest {
    private static final String SHORT_RUN = "version = 1\nduration_s = 8\nreceiver.settle_s = 4\n";
    private static final String REQUIREMENTS = """
            ## Safe
            `sys~acme.safe~1`

            The aircraft is never misled.

            Covers:
            - `sys~integrity~1`

            ## Bounded
            `req~acme.bounded~2`

            No error is above its bound.

            Covers:
            - `sys~acme.safe~1`
            """;

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        Files.writeString(folder.resolve(name), text);
    }

    private Invocation suiteAndTrace() {
        Invocation.of(
                dev.overbound.hil.cli.Main.program(),
                "suite",
                folder.resolve("flights"),
                "--out",
                folder.resolve("my results"));
        return trace("--requirements", folder.resolve("mine"), "--results", folder.resolve("my results"));
    }

    private Invocation trace(Object... more) {
        Stream<Object> usual = Stream.of("trace", "--root", folder.resolve("archive"), "--out", folder.resolve("out"));
        return Invocation.of(
                Main.program(), Stream.concat(usual, Stream.of(more)).toArray());
    }

    @BeforeEach
    void layOut() throws IOException {
        write("archive/verification/requirements/system.md", "`sys~integrity~1`\n");
        write("archive/verification/trace/summary.json", "{\"commit\": \"0123abc\", \"clean\": true}");
        write("mine/acme.md", REQUIREMENTS);
        write(
                "flights/a.scenario",
                SHORT_RUN + "verifies = req~acme.bounded~2, sys~integrity~1\nexpect = no misleading epoch\n");
    }

    @Test
    void aPassingScenarioVerifiesItsRequirementAndThatItsParent() throws IOException {
        Files.writeString(folder.resolve("mine/acme.md"), REQUIREMENTS.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        Invocation run = suiteAndTrace();
        assertThat(run.out()).contains("2 of 2 requirements verified");
        assertThat(run.status()).isZero();
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("commit 0123abc, clean", "./../my%20results/a/report.html");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "verifies = req~acme.bounded~2;expect = lpv available|req~acme.bounded~2: b failed",
                "verifies = req~acme.bounded~1|links to req~acme.bounded~1, which is no requirement; it is now",
                "verifies = bounded|b did not run, so the requirements that it verifies are not known"
            })
    void aSecondScenarioCanFailTheTrace(String lines, String message) throws IOException {
        write("flights/b.scenario", SHORT_RUN + lines.replace(';', '\n') + "\n");
        Invocation run = suiteAndTrace();
        assertThat(run.out()).contains(message);
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aRequirementThatNoScenarioNamesIsNotVerified() throws IOException {
        write("mine/more/b.md", "# Quick\n`req~acme.quick~1`\n");
        assertThat(suiteAndTrace().out())
                .contains("no scenario that passed has 'verifies = req~acme.quick~1'", "2 of 3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# Quick;`req~acme.quick`|acme.md:2: '`req~acme.quick`' is no ID",
                "`req~a~1`;;Covers:;- `req~a~1`|req~a~1 is its own ancestor",
                "Nothing yet.|holds no requirement"
            })
    void requirementsThatCannotBeReadAreBadInput(String lines, String message) throws IOException {
        write("mine/acme.md", lines.replace(';', '\n') + "\n");
        Invocation run = suiteAndTrace();
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(trace().err()).contains("verification/trace/report.html");
        assertThat(trace("--requirements", folder.resolve("mine")).err()).contains("--results");
        assertThat(trace("--requirements", folder.resolve("mine"), "--results", folder.resolve("flights"))
                        .err())
                .contains("holds no junit.xml");
    }
}
