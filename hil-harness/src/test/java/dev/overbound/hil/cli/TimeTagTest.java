package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.overbound.core.fixture.SharedData;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A receiver's clock moves its time tags, and not the aircraft. */
class TimeTagTest {
    @TempDir
    Path out;

    /** At 70 m/s, an error of 9 ms would be 0.6 m. */
    @Test
    void aFlightsErrorsDoNotDependOnItsReceiversClock() {
        List<Map<String, String>> control = flown("seed=1");
        for (int milliseconds : new int[] {9, -9}) {
            List<Map<String, String>> offset = flown("fault=clock-step at=0 carrier=yes size=" + milliseconds);

            assertThat(offset).hasSameSizeAs(control);
            assertThat(number(offset.get(1), "tow_s")).isCloseTo(108_001 + milliseconds / 1000.0, within(1e-6));
            for (int i = 0; i < control.size(); i++) {
                for (String error : List.of("east_error_m", "north_error_m", "up_error_m")) {
                    assertThat(number(offset.get(i), error))
                            .isFinite()
                            .isCloseTo(number(control.get(i), error), within(0.01));
                }
            }
        }
    }

    @Test
    void tagsThatAreFurtherOffThanTheTruthCanBeInterpolatedAreJudgedToo() {
        JsonNode control = judged("flight-control.obs");
        JsonNode late = judged("flight-clock-13ms.obs");

        assertThat(late.get("judged").asInt())
                .isPositive()
                .isEqualTo(control.get("judged").asInt());
        assertThat(late.at("/horizontal_error_m/p95").asDouble())
                .isCloseTo(control.at("/horizontal_error_m/p95").asDouble(), within(0.005));
    }

    private JsonNode judged(String observations) {
        Path cases = SharedData.path("../cases");
        return Results.of(
                        out.resolve(observations),
                        "replay --gast c --settle 10 --obs {} --nav {}/gps.nav --reference {}/flight-base.obs --truth {}/flight-truth.csv",
                        cases.resolve(observations),
                        cases,
                        cases,
                        cases)
                .summary();
    }

    private List<Map<String, String>> flown(String change) {
        Path files = Results.of(
                        out.resolve("files"), "simulate --scenario demo-sbas --with hold_s=0 duration_s=5 {}", change)
                .folder();
        return Results.of(
                        out.resolve("run"),
                        "replay --obs {}/aircraft.obs --nav {}/broadcast.nav --truth {}/truth.csv",
                        files,
                        files,
                        files)
                .rows("epochs.csv");
    }
}
