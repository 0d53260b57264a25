package dev.overbound.verification.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.verification.manual.Reader.Step;
import dev.overbound.verification.manual.Reader.Tried;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The manual's commands do what it says. Each is run if it needs nothing of the reader's, and is otherwise parsed. The
 * test's output says which it was, and why.
 */
class CommandsTest {
    private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

    @TempDir
    Path folder;

    static List<Page> pages() {
        return Page.manual();
    }

    static Stream<Page> slowPages() {
        return pages().stream().filter(Reader::needsPatience);
    }

    private static List<String> faults(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step.fault().stream().map(fault -> step.command() + ": " + fault))
                .toList();
    }

    /** Prose may name an option without its value, so only an unknown command or option counts. */
    private static List<String> unknownInProse(Page page) {
        return QUOTED.matcher(String.join(" ", page.prose()))
                .results()
                .flatMap(quoted -> CommandLine.of(quoted.group(1)).stream())
                .filter(command -> !command.words().contains("COMMAND"))
                .flatMap(command -> command.usageError().stream())
                .filter(error -> error.contains("unknown"))
                .toList();
    }

    private void check(Page page, boolean patient) throws IOException {
        List<Step> steps = new Reader(folder, patient).follow(page);
        steps.forEach(step -> System.out.println(page + ": " + step.tried() + ": " + step.command()));

        assertThat(faults(steps)).as("commands of %s that fail", page).isEmpty();
        if (page.toString().contains("start-")) {
            assertThat(steps)
                    .as("a walk-through needs no file of the reader's")
                    .anyMatch(step -> step.tried() == Tried.RAN)
                    .noneMatch(step -> step.tried() == Tried.NEEDS_A_FILE);
        }
    }

    private List<Step> follow(String... commands) throws IOException {
        return new Reader(folder, false).follow(Page.of(Path.of("a.md"), "    " + String.join("\n    ", commands)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theQuickCommandsRunAndTheOthersParse(Page page) throws IOException {
        check(page, false);
        assertThat(unknownInProse(page)).as("in the prose of %s", page).isEmpty();
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("slowPages")
    void theSlowCommandsRunToo(Page page) throws IOException {
        check(page, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bin/hil reply --obs site.obs                        | NEEDS_A_FILE   | unknown command 'reply'
            bin/hil replay --obs site.obs --navigation site.nav | NEEDS_A_FILE   | unknown option '--navigation'
            bin/hil device --listen                             | NEEDS_A_DEVICE | --listen: needs
            bin/verify soak --days 1                            | TAKES_MINUTES  | unknown option '--days'
            bin/verify uire 360                                 | TAKES_SECONDS  | belongs to no option
            bin/hil replay --scenario statik                    | RAN            | exit status 2
            bin/hil inspect out/never-made.obs                  | RAN            | exit status 2
            bin/hil replay --help   # exit status 1             | RAN            | exit status 0
            bin/hil demo --out here                             | RAN            | writes outside out/
            """)
    void aWrongCommandIsFound(String line, Tried tried, String fault) throws IOException {
        assertThat(follow(line)).singleElement().satisfies(step -> {
            assertThat(step.tried()).isEqualTo(tried);
            assertThat(step.fault().orElseThrow()).contains(fault);
        });
    }

    @Test
    void aCommandFindsWhatThePageMadeBeforeIt() throws IOException {
        List<Step> steps = follow(
                "cat > out/a.scenario <<'END'",
                "version = 1",
                "duration_s = 2",
                "END",
                "bin/hil simulate \\",
                "    --scenario out/a.scenario",
                "bin/hil inspect out/simulate/aircraft.obs",
                "bin/hil replay --obs site.obs --out out/mine",
                "bin/hil compare out/mine out/mine");

        assertThat(faults(steps)).isEmpty();
        assertThat(steps)
                .map(Step::tried)
                .containsExactly(Tried.RAN, Tried.RAN, Tried.NEEDS_A_FILE, Tried.NEEDS_AN_EARLIER_COMMAND);
    }

    @Test
    void noCommandIsPassedOver() {
        assertThatThrownBy(() -> follow("cd here && bin/hil demo")).hasMessageContaining("cannot follow");
        assertThat(unknownInProse(Page.of(Path.of("a.md"), "Use `hil replay --device` or `verify\nmaps`.")))
                .singleElement()
                .asString()
                .contains("unknown command 'maps'");
    }
}
