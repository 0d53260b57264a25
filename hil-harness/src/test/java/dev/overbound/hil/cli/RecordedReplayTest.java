package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.overbound.core.fixture.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on real recordings, judged by their result files alone. */
class RecordedReplayTest {
    @TempDir
    Path out;

    @Test
    void predictsAsTheSeparateModelDoes() {
        Path data = SharedData.path("southpan-2023-347");
        Results run = Results.of(
                out,
                "predict --sbas {}/l5.ems --nav {}/STR1347m.nav --at -4467103.4,2683039.5,-3666948.5 --test-mode",
                data,
                data);

        Map<String, Map<String, String>> byTime = new HashMap<>();
        run.rows("epochs.csv").forEach(row -> byTime.put(row.get("tow_s"), row));
        List<Map<String, String>> expected = new Results(run.invocation(), data).rows("expected-epochs.csv");
        long agreeing = expected.stream()
                .filter(row ->
                        Math.abs(number(byTime.get(row.get("tow_s")), "vpl_m") / number(row, "vpl_m") - 1) < 0.005)
                .count();
        assertThat(agreeing).isGreaterThanOrEqualTo(expected.size() * 99L / 100);
    }

    @Test
    void followsACarAgainstItsTruthFile() {
        Path data = SharedData.path("kamakura-2021-265");
        Results run = Results.of(
                out,
                "replay --obs {}/SEPT265G.21O.gz --nav {}/SEPT2650.21P --gast c --settle 100 --truth {}/truth.csv"
                        + " --reference {}/3034265G.21O.gz@-3959400.631,3385704.533,3667523.111",
                data,
                data,
                data,
                data);

        JsonNode summary = run.summary();
        assertThat(run.invocation().status()).isZero();
        assertThat(run.invocation().out()).contains("Corrections are emulated", "M is 1");
        assertThat(summary.get("judged").asInt())
                .isGreaterThan(150)
                .isLessThan(summary.get("solved").asInt());
        assertThat(summary.at("/vertical_error_m/p95").asDouble()).isBetween(0.1, 0.78);
    }

    /** A scenario's limit on its keys is no limit on its files. */
    @Test
    void takesMoreThanAThousandFilesOfFrames() throws IOException {
        Results.of(out, "simulate --with duration_s=1100 rate_hz=0.05");
        String line = "replay --obs {}/aircraft.obs --nav {}/broadcast.nav --sbas";
        JsonNode whole = Results.of(out, line + " {}/frames.ems", out, out, out).summary();
        List<Object> paths = new ArrayList<>(List.of(out, out));
        for (String frame : Files.readAllLines(out.resolve("frames.ems"))) {
            paths.add(Files.writeString(out.resolve(paths.size() + ".ems"), frame + "\n"));
        }

        Results split = Results.of(out, line + " {}".repeat(paths.size() - 2), paths.toArray());

        assertThat(paths).hasSizeGreaterThan(1100);
        assertThat(split.invocation().status()).as(split.invocation().err()).isZero();
        assertThat(split.summary().get("solved").asInt()).isPositive();
        assertThat(split.summary().findValue("digest")).isNotNull().isEqualTo(whole.findValue("digest"));
    }

    @Test
    void takesAnSbasApproachAndRefusesADamagedOne() throws IOException {
        String block = Files.readAllLines(SharedData.path("vdb/sbas-fas.hex")).get(0);
        Results.of(out, "simulate --with duration_s=3");
        String line = "replay --obs {}/aircraft.obs --nav {}/broadcast.nav --sbas emulate --settle 0 --fas ";

        assertThat(Results.of(out, line + block, out, out).rows("epochs.csv").get(2))
                .containsEntry("hal_m", "40.0000")
                .containsEntry("val_m", "50.0000");
        assertThat(Results.of(out, line + "2" + block.substring(1), out, out)
                        .invocation()
                        .err())
                .contains("fails its CRC");
    }
}
