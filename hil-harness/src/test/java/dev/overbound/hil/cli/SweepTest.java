package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String SHORT_RUN = "--scenario static --with duration_s=12 --settle 0";
    private static final String STEP = "range-step at=8 sat=G18 size={size}";

    @TempDir
    Path out;

    @Test
    void eachRowIsTheReplayOfItsValue() {
        Results sweep =
                Results.of(out.resolve("sweep"), "sweep " + SHORT_RUN + " --fault {} --vary size=900,0.001,-800", STEP);
        Results alone =
                Results.of(out.resolve("alone"), "replay " + SHORT_RUN + " --fault {}", STEP.replace("{size}", "900"));

        assertThat(sweep.invocation().status()).isZero();
        assertThat(sweep.text("sweep.csv")).startsWith("size,time_to_alert_s,misleading,");
        List<Map<String, String>> rows = sweep.rows("sweep.csv");
        assertThat(rows).extracting(row -> row.get("outcome")).containsExactly("caught", "harmless", "caught");
        assertThat(rows.get(0).get("digest"))
                .isEqualTo(alone.summary().get("digest").asText());
        assertThat(number(rows.get(0), "time_to_alert_s"))
                .isEqualTo(alone.summary().at("/faults/0/time_to_alert_s").asDouble(-1));
        assertThat(rows).extracting(row -> row.get("size")).containsExactly("900", "0.001", "-800");
        assertThat(rows.get(1).get("time_to_alert_s")).isEmpty();
        assertThat(sweep.summary().get("smallest_caught").asDouble()).isEqualTo(-800);
        assertThat(sweep.summary().get("always_caught_from").asDouble()).isEqualTo(800);
        assertThat(sweep.report().select("figcaption").eachText()).contains("Time to alert", "Worst vertical error");
    }

    @Test
    void marksTheGapThatOpensWithoutTheResidualTest() {
        Results sweep = Results.of(
                out,
                "sweep " + SHORT_RUN
                        + " --set residual_false_alert={p} slip_carriers_m=10000 --fault {} --keep --vary rate=0,200,300 p=0,1e-6",
                "range-ramp at=8 sat=G18 rate={rate}");

        assertThat(sweep.invocation().status()).isOne();
        assertThat(sweep.rows("sweep.csv"))
                .extracting(row -> row.get("rate") + " " + row.get("p") + " " + row.get("outcome"))
                .endsWith("200 0 gap", "200 1e-6 caught", "300 0 gap", "300 1e-6 caught");
        assertThat(sweep.summary().get("gaps")).hasToString("[\"rate=200 to 300 with p=0\"]");
        assertThat(sweep.report().select("svg").text()).contains("gap: the run misled");
        assertThat(sweep.report().select("td > a"))
                .hasSize(6)
                .allMatch(link -> out.resolve(link.attr("href")).toFile().isFile());

        Results again = Results.of(
                out, "sweep " + SHORT_RUN + " --fault {} --vary size=1", "range-step at=99 sat=G18 size={size}");
        assertThat(again.rows("sweep.csv").get(0)).containsEntry("outcome", "never_acted");
        assertThat(out.resolve("run-1")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --with seed={a}                                | needs --vary
            --with seed={a} --vary a                       | expected NAME=FROM..TO/STEP
            --with seed={a} --vary a=1..5                  | expected FROM..TO/STEP
            --with seed={a} --vary a=1..5/0                | must not be 0
            --with seed={a} --vary a=1..1e9/1              | more than 100000 values
            --with seed={a} --vary a=1,,2                  | empty value
            --with seed={a} --vary a=1,1                   | same value twice
            --with seed={a} --vary a=1 a=2                 | two with different names
            --with seed={a} --vary a=1 b=2                 | no option has {b}
            --with seed={a}{b} --vary a=1..999/1 b=1..999/1 | asks for 998001 runs
            --with seed={digest} --vary digest=1           | is a column of sweep.csv
            --with seed={a} --vary a=1,x                   | with a=x: --with
            """)
    void refusesBadUsageBeforeAnyRun(String options, String cause) {
        Results sweep = Results.of(out.resolve("sweep"), "sweep --scenario static " + options);

        assertThat(sweep.invocation().status()).isEqualTo(2);
        assertThat(sweep.invocation().err()).contains(cause).hasLineCount(1);
        assertThat(sweep.folder()).doesNotExist();
    }

    @Tag("long")
    @Test
    void findsTheSmallestStepThatIsCaughtOnRealRanges() {
        Path data = SharedData.path("kamakura-2021-078");
        Results sweep = Results.of(
                out,
                "sweep --truth -3962108.673,3381309.574,3668678.638 --obs {} --nav {} --sbas {} --fault {}"
                        + " --vary size=0.25..50/0.25",
                data.resolve("SEPT078M.21O.gz"),
                data.resolve("SEPT078M.21P"),
                data.resolve("emulated.ems"),
                "range-step at=600 sat=G06 size={size}");

        assertThat(sweep.invocation().status()).isZero();
        double smallest = sweep.summary().get("smallest_caught").asDouble();
        assertThat(smallest).isStrictlyBetween(0.25, 50.0);
        assertThat(sweep.rows("sweep.csv"))
                .hasSize(200)
                .allMatch(row -> row.get("outcome").equals(number(row, "size") < smallest ? "harmless" : "caught"));
    }

    @Test
    void aFallThatComesAnywayIsNotTheFaultsAlert() {
        Results sweep = Results.of(
                out,
                "sweep " + SHORT_RUN + " --with {} --fault {} --vary size=0.001,900",
                "fault=lost-satellite at=10 sat=all",
                "range-step at=8 sat=G18 size={size}");

        assertThat(sweep.rows("sweep.csv"))
                .extracting(row -> row.get("outcome"))
                .containsExactly("harmless", "caught");
        assertThat(sweep.invocation().out()).contains("was not counted as an alert");
    }
}
