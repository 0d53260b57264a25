package dev.overbound.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that release 0.1.0 shipped, took or wrote. */
class StoredFilesPinTest {
    private static final Path SIMULATED = Pins.FOLDER.resolve("simulated");
    private static final Path LOG = SIMULATED.resolve("blocks.vdb");

    @TempDir
    Path scratch;

    private static List<String> decoded(Path log) {
        return Invocation.of(Main.program(), "decode", "vdb", log).out().lines().toList();
    }

    private Invocation replay(Path log) {
        return Invocation.of(
                Main.program(),
                "replay",
                "--obs",
                SIMULATED.resolve("aircraft.obs"),
                "--nav",
                SIMULATED.resolve("broadcast.nav"),
                "--truth",
                SIMULATED.resolve("truth.csv"),
                "--gast",
                "d",
                "--vdb",
                log,
                "--settle",
                2,
                "--out",
                scratch);
    }

    private String lastService() {
        List<String> rows = Pins.lines(scratch.resolve("epochs.csv"));
        return rows.get(rows.size() - 1).split(",")[2];
    }

    @Test
    void everyScenarioOpensWithNoWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        try (Stream<Path> files = Files.list(Pins.FOLDER.resolve("scenarios"))) {
            assertThat(files.map(file ->
                            Scenario.load(file.toString(), warnings::add).durationSeconds()))
                    .hasSize(18)
                    .allMatch(seconds -> seconds > 0);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void theVdbLogSaysWhatItDid() {
        assertThat(decoded(LOG)).containsSubsequence(Pins.lines(SIMULATED.resolve("vdb-decoded.txt")));
    }

    @Test
    void theVdbLogStillGivesAService() {
        assertThat(replay(LOG).status()).isZero();
        assertThat(lastService()).startsWith("gast_");
    }

    @Test
    void aLogThatIsReadAnotherWayIsFound() throws IOException {
        Path changed = Files.writeString(
                scratch.resolve("changed.log"), Files.readString(LOG).replace(" AA", " AB"));
        assertThat(decoded(changed)).isNotEqualTo(decoded(LOG));
        replay(changed);
        assertThat(lastService()).isEqualTo("none");
    }
}
