package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeZeroAdviceTest {
    @ParameterizedTest
    @CsvSource({"dfmc, 0", "dfmc, 1", "l1-sbas, 1"})
    void testModeIsAdvisedOnlyWhileItIsOff(String service, int testMode, @TempDir Path out) {
        Invocation run = Invocation.of(
                Main.program(),
                "replay",
                "--scenario",
                "static",
                "--out",
                out,
                "--with",
                "service=" + service,
                "duration_s=5",
                "receiver.test_mode=" + testMode,
                "--fault",
                "sbas-alarm at=0");

        assertThat(run.out()).contains("The commonest reason is type_0");
        assertThat(run.out().contains("--test-mode")).isEqualTo(testMode == 0);
    }
}
