package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.hil.command.Invocation;
import dev.overbound.verification.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignCommandTest {
    @TempDir
    Path folder;

    private Invocation campaign(String options) {
        return Invocation.of(
                Main.program(),
                Stream.concat(Stream.of("campaign", "--out", folder), Stream.of(options.split(" ")))
                        .toArray());
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    @Test
    void aReceiverNoisierThanItsModelAndWithNoMonitorsFailsWithAFileForEachRun() throws IOException {
        Invocation run = campaign(
                "--runs 2 --service dfmc --noise 10 --set settle_s=30 young_filters=0 residual_false_alert=0 divergence_limit_m_s=1000"
                        + " delay_rate_limit_m_s=1000 slip_geometry_free_m=100 slip_wide_lane_cycles=1000 slip_code_carrier_m=10000");

        assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(summary().get("runs").asInt()).isEqualTo(2);
        assertThat(summary().get("misleading_runs").asInt()).isEqualTo(2);
        try (Stream<Path> files = Files.list(folder.resolve("misleading"))) {
            assertThat(files)
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(file).content().contains("receiver.settle_s = 30"));
        }
        assertThat(folder.resolve("report.html")).content().contains("misleading/dfmc_");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --runs 0                            | --runs
            --service gast-e                    | gast-c
            --threat slips                      | slip
            --work --service dfmc               | has no effect with --work
            --set settle_s                      | expected KEY=VALUE
            --set settle=3                      | settle_s
            --set settle_s=-1                   | settle_s
            --service dfmc --set k_ffmd_1=5     | unknown setting
            """)
    void badOptionsAreNamed(String options, String cause) {
        Invocation run = campaign(options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
