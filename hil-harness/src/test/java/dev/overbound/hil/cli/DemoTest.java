package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @TempDir
    Path out;

    @Test
    void fliesFromPowerOnToALandingAndDrawsEveryPicture() {
        Results flight = Results.of(out, "demo");
        Results gbas = new Results(flight.invocation(), out.resolve("gbas"));

        assertThat(flight.invocation().status()).isZero();
        assertThat(flight.invocation().err()).isEmpty();
        assertThat(gbas.summary().get("reference_receivers").asInt()).isEqualTo(4);
        for (Results run : new Results[] {flight, gbas}) {
            assertThat(run.summary().get("judged").asInt()).isGreaterThan(500);
            assertThat(run.report().select(".notice").text()).contains("Passed", "Simulated");
            assertThat(run.report().select("script, link, img, [src]")).isEmpty();
            assertThat(run.folder().resolve(run.report().select("a").attr("href")))
                    .isRegularFile();
            assertThat(run.report().select("svg").text()).doesNotContain("no data");
            assertThat(run.report().select("figcaption").eachText())
                    .contains(
                            "Vertical error and VPL",
                            "Horizontal error and HPL",
                            "Stanford diagram: VPL",
                            "Sky plot",
                            "Ground track",
                            "Why each satellite was or was not used");
        }
        assertThat(flight.rows("epochs.csv").stream()
                        .map(row -> row.get("source"))
                        .distinct())
                .containsExactly("autonomous", "dfmc", "gbas");
        assertThat(flight.report().select("figcaption").eachText())
                .contains("Which source served", "Error budget by elevation: dfmc", "Error budget by elevation: gbas");
        assertThat(flight.report()
                        .select("figure:contains(Deviations from the path) svg text")
                        .eachText())
                .as("the scale is that of the final approach, and not of the circuit")
                .contains("m")
                .noneMatch(tick -> tick.matches("-?\\d{3,}"));
        assertThat(gbas.report().select("figcaption").eachText())
                .contains(
                        "Error budget by elevation",
                        "VPL against VAL",
                        "Deviations, as an ILS gives them",
                        "s_vert by elevation",
                        "Divergence: never over",
                        "DSIGMA range: never over",
                        "Reference fault: never over");
        assertThat(gbas.report().select("svg").text()).contains("Distance to the threshold, km");
    }

    @Test
    void aScenariosStationFollowsTheReceiversSettings() {
        Results run = Results.of(
                out, "replay --scenario demo-gbas --with duration_s=110 --settle 100 --set dual_frequency=1");

        assertThat(run.summary().at("/epochs_over_threshold/dual_frequency"))
                .as("the monitor runs only on L5 corrections")
                .hasToString("0");
    }

    @Test
    void keepsAScenariosTitleAsTextAndFailsItsExpectation() throws IOException {
        String title = "<i>Orly</i> & \"Zürich\"";
        Path scenario = Files.writeString(
                out.resolve("a.scenario"),
                "version = 1\ntitle = " + title + "\nduration_s = 5\nexpect = lpv available from 1 s\n");

        Results run = Results.of(out, "replay --scenario {}", scenario);

        assertThat(run.invocation().status()).isOne();
        assertThat(run.summary().get("title").asText()).isEqualTo(title);
        assertThat(run.summary().at("/expectations/0/passed")).hasToString("false");
        assertThat(run.report().select("h1").text()).isEqualTo(title);
        assertThat(run.report().select(".notice").text()).contains("Expected lpv available", "reason is settling");
    }
}
