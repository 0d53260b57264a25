package dev.overbound.hil.sbas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run on the L1 service leaves in its folder. */
class L1ReportTest {
    @TempDir
    Path out;

    private String fly(String... more) throws IOException {
        Stream<Object> start = Stream.of(
                "replay", "--out", out, "--scenario", "static", "--with", "duration_s=20", "receiver.settle_s=0");
        assertThat(Invocation.of(
                                Main.program(),
                                Stream.concat(start, Stream.of(more)).toArray())
                        .status())
                .isZero();
        return Files.readString(out.resolve("report.html"));
    }

    @Test
    void theReportHasTheBudgetAndAGridThatIsNotCutAtTheAntimeridian() throws IOException {
        String report = fly("service=l1-sbas", "place=geo:-17,179,0");
        assertThat(report).contains(">σ_flt<", ">σ_uire<");

        String map = report.substring(report.indexOf("Ionosphere grid of PRN 158"), report.indexOf("σ_GIVE"));
        assertThat(map)
                .contains(">160<", ">180<", ">200<", ">used<", ">aircraft<")
                .doesNotContain(">-160<", ">no delay<");
    }

    @Test
    void theGridIsLeftOutWhileDfmcServes() throws IOException {
        assertThat(fly("service=auto")).doesNotContain("Ionosphere grid");
    }

    @Test
    void whenL5IsLostTheL1ServiceGoesOnWithLpvInTheSameEpoch() throws IOException {
        assertThat(fly("service=auto", "--fault", "lost-band at=15 band=l5")).contains("Ionosphere grid of PRN 158");

        List<String> rows = Files.readAllLines(out.resolve("epochs.csv"));
        assertThat(rows.get(15)).contains(",dfmc,");
        assertThat(rows.subList(16, 21)).allSatisfy(row -> assertThat(row).contains(",lpv", ",l1_sbas,"));
    }

    @Test
    void aRecordingCannotBeGivenEmulatedL1Frames() {
        Invocation run = Invocation.of(
                Main.program(),
                "replay",
                "--out",
                out,
                "--obs",
                "a.obs",
                "--nav",
                "a.nav",
                "--sbas",
                "emulate",
                "--service",
                "l1-sbas");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("'emulate' sends only DFMC frames");
    }
}
