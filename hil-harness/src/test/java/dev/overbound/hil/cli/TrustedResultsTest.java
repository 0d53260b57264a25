package dev.overbound.hil.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.output.OutputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run's results say what they were made of and what happened, and never mix with another run's. */
class TrustedResultsTest {
    private static final String SHORT_RUN = "replay --scenario static --with duration_s=10 seed=7";

    @TempDir
    Path out;

    private Path site() {
        return Results.of(out.resolve("site"), "simulate --with duration_s=10").folder();
    }

    /** Runs again from a copy of the summary alone. */
    private Results again(Results first) throws IOException {
        Path summary = Files.writeString(out.resolve("copy.json"), first.text("summary.json"));
        return Results.of(out.resolve("again"), "replay --scenario {}", summary);
    }

    @Test
    void aScenarioRunsAgainFromItsSummaryAlone() throws IOException {
        Results first = Results.of(
                out.resolve("a"),
                SHORT_RUN + " --service auto --set elevation_mask_deg=12 --fault {}",
                "slip at=5 sat=G18");
        Results again = again(first);

        assertThat(first.summary().get("command").asText()).contains("hil " + SHORT_RUN, "--fault 'slip at=5 sat=G18'");
        assertThat(again.invocation().status()).isZero();
        assertThat(again.invocation().err()).isEmpty();
        assertThat(again.summary().get("digest")).isEqualTo(first.summary().get("digest"));
        assertThat(again.text("epochs.csv")).isEqualTo(first.text("epochs.csv"));

        Path changed = Files.writeString(
                out.resolve("changed.json"), first.text("summary.json").replace("seed = 7", "seed = 8"));
        Invocation other =
                Results.of(out.resolve("b"), "replay --scenario {}", changed).invocation();
        assertThat(other.status()).isOne();
        assertThat(other.out()).contains("Expected the digest of");
    }

    @Test
    void aRecordingNeedsNoOtherOptionAndRunsAgainOnlyFromTheSameFiles() throws IOException, NoSuchAlgorithmException {
        Path observations = site().resolve("aircraft.obs");
        Results first = Results.of(
                out.resolve("a"),
                "replay --obs {} --nav {}",
                observations,
                observations.resolveSibling("broadcast.nav"));
        JsonNode summary = first.summary();

        assertThat(summary.get("service").asText()).isEqualTo("auto");
        assertThat(first.rows("epochs.csv"))
                .hasSize(10)
                .allMatch(row -> row.get("source").equals("autonomous")
                        && row.get("service").equals("npa"));
        String sha256 =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(observations)));
        assertThat(summary.at("/input_files/0/sha256").asText()).isEqualTo(sha256);
        assertThat(first.report().text())
                .contains(sha256, summary.get("command").asText(), "NPA from first fix");
        assertThat(again(first).summary().get("digest")).isEqualTo(summary.get("digest"));

        Files.writeString(observations, "\n", APPEND);
        assertThat(again(first).invocation().err()).contains("aircraft.obs", "its SHA-256 differs");
    }

    @Test
    void aScenarioNamesRecordingsBesideItAndCarriesExpectations() throws IOException {
        Files.writeString(site().resolve("site.scenario"), """
                version = 1
                obs = aircraft.obs
                nav = broadcast.nav
                truth = truth.csv
                expect = npa available
                expect = lpv available
                """);
        Results suite = Results.of(out.resolve("suite"), "suite {}", out.resolve("site"));

        assertThat(suite.invocation().status()).isOne();
        assertThat(new Results(null, suite.folder().resolve("site"))
                        .summary()
                        .get("expectations")
                        .findValuesAsText("passed"))
                .containsExactly("true", "false");
        assertThat(Results.of(out.resolve("files"), "simulate --scenario {}", out.resolve("site/site.scenario"))
                        .invocation()
                        .err())
                .contains("nothing to simulate");
    }

    @Test
    void logsEventsInOrderAndMarksThemOnThePlots() {
        Results run = Results.of(
                out,
                SHORT_RUN + " --settle 0 --set residual_false_alert=0 slip_carriers_m=10000 --fault {} {}",
                "range-ramp at=3 for=3 sat=G18 rate=300",
                "power-cycle at=8");

        assertThat(run.rows("events.csv"))
                .extracting(row -> row.get("tow_s") + " " + row.get("event") + " " + row.get("subject"))
                .containsSubsequence(
                        "108003 fault fault 1",
                        "108004 misleading starts",
                        "108008 fault fault 2",
                        "108008 restart warm");
        assertThat(run.report()
                        .select("figure:contains(Vertical error and VPL) svg")
                        .text())
                .contains("misleading", "fault", "change of service", "restart");
        assertThat(run.report().select("figure:contains(Ground track) svg").text())
                .contains("misleading");
        assertThat(run.report().select("h2:contains(Events) + div").text()).contains("06:00:04", "misleading");
    }

    @Test
    void aRunThatSolvesNothingSaysSoFirst() {
        Results run = Results.of(out, SHORT_RUN);

        assertThat(run.invocation().out())
                .startsWith("No epoch has a protected position")
                .contains("shorter --settle");
        assertThat(run.report().select(".notice").eachText().get(0)).startsWith("No epoch has a protected position");
        assertThat(run.report().text()).doesNotContain("Passed");
    }

    @Test
    void aSecondRunIntoTheSameFolderIsRefused() {
        try (OutputFolder first = new OutputFolder(out, List.of())) {
            first.claim();
            Invocation second = Results.of(out, SHORT_RUN).invocation();
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains(out.toString(), "another run").hasLineCount(1);
        }
        assertThat(Results.of(out, SHORT_RUN + " --settle 0").invocation().status())
                .isZero();
    }

    @Test
    void noFileOfAnEarlierRunStaysButTheUsersOwnDo() throws IOException {
        Results.of(out, SHORT_RUN + " --write-nmea");
        assertThat(out.resolve("nmea.txt")).exists();
        Path notes = Files.writeString(out.resolve("notes.txt"), "mine");

        Results.of(out, SHORT_RUN);

        assertThat(out.resolve("nmea.txt")).doesNotExist();
        assertThat(notes).hasContent("mine");
    }
}
