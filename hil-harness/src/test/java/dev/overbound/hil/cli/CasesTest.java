package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The small inputs of {@code ../shared/cases}, which release 0.1.0 refused or misread. Most have a control that differs
 * only in its form, and must give its result. Those whose clocks are off are in {@link TimeTagTest}.
 */
class CasesTest {
    private static final String SITE = "--sbas emulate --truth header --settle 5 --obs ";
    private static final String FLIGHT = "--gast c --obs flight-control.obs ";
    private static final String JUDGED = FLIGHT + "--nav gps.nav --reference flight-base.obs --settle 10 --truth ";

    @TempDir
    Path folder;

    private int runs;

    @Test
    void aBaseWhoseTagsAreLateServesAsOneOnTime() {
        String options = "--obs late-base-rover.obs --nav gps.nav --gast c --truth header --reference ";
        JsonNode late = replay(options + "late-base-base.obs").summary();
        assertThat(late.get("solved").asInt())
                .isEqualTo(replay(options + "late-base-control.obs")
                        .summary()
                        .get("solved")
                        .asInt())
                .isEqualTo(10);
    }

    @Test
    void aBaseThatIsSlowerThanTheTimeOutIsNamed() {
        Results run = replay(FLIGHT + "--nav gps.nav --reference flight-base-10s.obs --settle 0");
        assertThat(run.invocation().err()).contains("each 10 s", "3.5 s");
        assertThat(run.summary().get("solved").asInt()).isGreaterThan(12);
    }

    @Test
    void anAlmanacThatCountsFrom75IsOfGalileo() throws IOException {
        assertThat(inspect("galileo-ids-75.alm").get("satellites").asText().split(" "))
                .hasSize(24)
                .startsWith("E01")
                .endsWith("E24");
        Results run = Results.of(
                folder,
                "replay --scenario static --with duration_s=2 receiver.settle_s=0 constellation={}",
                file("galileo-ids-75.alm"));
        assertThat(run.summary().get("solved").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "site-gps.nav galileo-rinex2-E.nav, site.nav",
        "site-gps.nav galileo-rinex2-L.nav, site.nav",
        "wide-columns.nav, site-gps.nav"
    })
    void navigationInAnotherFormGivesTheSameBits(String files, String control) {
        JsonNode run = replay(SITE + "site-control.obs --nav " + files).summary();
        assertThat(run.get("solved").asInt()).isEqualTo(10);
        assertThat(run.get("digest"))
                .isEqualTo(replay(SITE + "site-control.obs --nav " + control)
                        .summary()
                        .get("digest"));
    }

    @ParameterizedTest
    @CsvSource({"one-wide-galileo-code.obs, 129, E13", "epoch-one-line-short.obs, 135, E21"})
    void oneDamagedLineCostsOnlyItsSatellite(String observations, int line, String satellite) {
        Results run = replay(SITE + observations + " --nav site.nav");
        assertThat(run.invocation().err()).hasLineCount(1).contains(observations + ":" + line + ": ");
        assertThat(run.summary().get("solved").asInt()).isEqualTo(10);
        assertThat(statuses(run, "(?!" + satellite + ").*"))
                .isEqualTo(statuses(replay(SITE + "site-control.obs --nav site.nav"), "(?!" + satellite + ").*"));
    }

    @Test
    void fourSatellitesInAPoorGeometryHaveTheirElevationsOrNone() {
        Map<String, Double> elevations = Map.of("G01", 23.0, "G02", 15.0, "G06", 3.0, "G08", 9.0);
        assertThat(replay("--obs four-satellites.obs --nav four-satellites.nav --sbas emulate --settle 0")
                        .rows("satellites.csv"))
                .filteredOn(row -> !row.get("el_deg").isEmpty())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Results.number(row, "el_deg"))
                        .isCloseTo(elevations.get(row.get("sat")), within(1.0)));
    }

    @Test
    void carriersThatAreAllInDoubtByHalfACycleAreALack() throws IOException {
        assertThat(inspect("half-cycle-everywhere.obs").get("lacks").get("gbas").toString())
                .contains("a usable L1 carrier");
    }

    @ParameterizedTest
    @CsvSource({"inav-only.nav, no_ephemeris", "e1b-out.nav, unhealthy"})
    void aGalileoSatelliteThatCannotBeUsedSaysWhy(String navigation, String status) {
        assertThat(statuses(replay(SITE + "site-control.obs --nav " + navigation), "E13"))
                .containsOnly(status);
    }

    @Test
    void aRunOnGpsAloneSaysNothingOfFnav() {
        assertThat(replay(FLIGHT + "--nav inav-only.nav --reference flight-base.obs --settle 10")
                        .invocation()
                        .err())
                .doesNotContain("F/NAV");
    }

    @ParameterizedTest
    @ValueSource(strings = {"truth-rtklib.pos", "truth-ecef-headings.csv"})
    void truthInAnotherFormGivesTheSameErrors(String truth) {
        Results run = replay(JUDGED + truth);
        assertThat(run.rows("epochs.csv").get(29).get("up_error_m")).isNotEmpty();
        assertThat(run.text("epochs.csv"))
                .isEqualTo(replay(JUDGED + "flight-truth.csv").text("epochs.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"frames-rinex-b.25b", "frames-rtklib.sbs"})
    void framesInAnotherFormAreAllRead(String frames) throws IOException {
        JsonNode source = inspect(frames).get("sources").get(0);
        assertThat(Stream.of("prn", "frames", "bad_crc", "missing")
                        .map(key -> source.get(key).asInt()))
                .containsExactly(158, 60, 0, 0);
        assertThat(replay("--obs site-control.obs --nav site.nav --sbas " + frames)
                        .summary()
                        .get("sbas_frames")
                        .get("accepted")
                        .asInt())
                .isPositive();
    }

    private static List<String> statuses(Results run, String satellites) {
        return run.rows("satellites.csv").stream()
                .filter(row -> row.get("sat").matches(satellites))
                .map(row -> row.get("status"))
                .toList();
    }

    /** Each word that names a case stands for its file. The run must pass. */
    private Results replay(String options) {
        List<String> files = Stream.of(options.split(" "))
                .filter(word -> Files.isRegularFile(file(word)))
                .toList();
        String line = "replay " + options;
        for (String name : files) {
            line = line.replace(" " + name, " {}");
        }
        Results run = Results.of(
                folder.resolve("run-" + runs++),
                line,
                files.stream().map(CasesTest::file).toArray());
        assertThat(run.invocation().status()).as(run.invocation().err()).isZero();
        return run;
    }

    private static JsonNode inspect(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Invocation.of(Main.program(), "inspect", file(name)).out());
    }

    private static Path file(String name) {
        return SharedData.path("../cases").resolve(name);
    }
}
