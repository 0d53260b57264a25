package dev.overbound.verification.uire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.command.Invocation;
import dev.overbound.verification.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UireCommandTest {
    @TempDir
    Path folder;

    private Invocation run(String options, Object... more) {
        return Invocation.of(
                Main.program(),
                Stream.of(Stream.of("uire", "--out", folder), Stream.of(options.split(" ")), Stream.of(more))
                        .<Object>flatMap(words -> words)
                        .toArray());
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    @Test
    void reportsANegativeMarginAsAResult() throws IOException {
        Invocation run = run("--profiles 20 --tecu 720 --gauss 0.3 --frequencies 1227.6,L1 --elevations 90,30 45");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("20 drawn profiles: least margin -", "for L1 and L5 only", "simulated");
        JsonNode summary = summary();
        assertThat(summary.get("rays").asInt()).isEqualTo(60);
        assertThat(summary.get("least_margin_m").asDouble()).isNegative();
        assertThat(summary.at("/over_bound/rays").asInt()).isEqualTo(20);
        assertThat(summary.get("bounding_curve").has("options"))
                .as("a setting for other frequencies")
                .isFalse();
        assertThat(summary.at("/assumptions/frequencies_mhz").toString()).isEqualTo("[1575.42,1227.6]");
        // The simulated bulge peaks at 232 TECU, and passes near the first station.
        assertThat(summary.at("/extreme_content/observed_tecu").asDouble()).isCloseTo(232, withinPercentage(3));
        assertThat(Files.readAllLines(folder.resolve("rays.csv"))).hasSize(61);
        // q / (f₁ f₂ (f₁ + f₂)) for 720 TECU and 0.3 G is 0.0899 m.
        assertThat(Files.readAllLines(folder.resolve("derivation.csv")))
                .last()
                .asString()
                .startsWith("90,0.0899");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("As Figure 6.", "<svg")
                .doesNotContain("NaN");
    }

    @Test
    void derivesTheContentFromTheStormOf2003() throws IOException {
        Invocation run = run(
                "--profiles 5 --tecu derived --obs",
                SharedData.path("storm-2003-303/amc23030.03o.gz"),
                "--nav",
                SharedData.path("storm-2003-303/brdc3030.03n.gz"));

        assertThat(run.status()).as(run.err()).isZero();
        JsonNode content = summary().get("extreme_content");
        assertThat(content.get("source").asText()).isEqualTo("recorded");
        // Table 2 of Schlüter and Hoque (2020), who state neither their biases nor their mask.
        assertThat(content.get("observed_tecu").asDouble()).isCloseTo(204.7, withinPercentage(10));
        assertThat(content.get("design_tecu").asDouble())
                .isBetween(content.get("observed_tecu").asDouble(), 360.0);
        assertThat(summary().at("/assumptions/vertical_tecu")).isEqualTo(content.get("design_tecu"));
    }

    /** Seed 1 is the one whose first 2,000 profiles are all bounded. */
    @Test
    @Tag("long")
    void theDefaultResultDoesNotDependOnTheSeed() throws IOException {
        Invocation run = run("--elevations 3");
        JsonNode first = summary();
        run("--elevations 3 --seed 2");

        assertThat(run.out()).contains("--set wide_uire=1 selects it");
        assertThat(summary().get("bounding_curve")).isEqualTo(first.get("bounding_curve"));
        for (JsonNode one : new JsonNode[] {first, summary()}) {
            assertThat(one.get("least_margin_m").asDouble()).isNegative();
            assertThat(one.at("/over_bound/share_least").asDouble()).isPositive();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frequencies L1|expected two",
                "--frequencies L1,E1|at least 1 MHz apart",
                "--frequencies L1,L7|'L7'",
                "--frequencies 1575420000,L5|MHz",
                "--elevations 1,2|one of 3° or more",
                "--elevations 91|--elevations",
                "--tecu much|--tecu",
                "--year 2003|--year needs --igrf",
                "--igrf absent.txt|absent.txt",
                "--nav brdc.nav|--nav needs --obs"
            })
    void refusesBadUsageInOneLine(String options, String cause) {
        Invocation run = run(options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }
}
