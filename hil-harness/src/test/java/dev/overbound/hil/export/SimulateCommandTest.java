package dev.overbound.hil.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Console;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
    @TempDir
    Path folder;

    /** RINEX rounds to a millimetre, and the station's rounding to a centimetre may then fall the other way. */
    @ParameterizedTest
    @CsvSource({
        "sbas, --sbas frames.ems",
        "autonomous, --service autonomous",
        "auto references=4, --service auto --sbas frames.ems --vdb blocks.vdb",
        "gast-d, --gast d --vdb blocks.vdb",
        "gast-c, --gast c --reference reference-1.obs reference-2.obs reference-3.obs reference-4.obs"
    })
    void theFilesReplayToTheScenariosOwnPositions(String service, String corrections) throws IOException {
        String scenario =
                "--scenario static --with duration_s=12 rate_hz=2 receiver.settle_s=5 ground.settle_s=5 service="
                        + service;
        run("simulate " + scenario, ".");
        run("replay " + scenario, "direct");
        run("replay --obs aircraft.obs --nav broadcast.nav --truth truth.csv --settle 5 " + corrections, "files");
        for (String column : List.of("tow_s", "x_m", "y_m", "z_m", "up_error_m")) {
            assertThat(last("files", column)).isCloseTo(last("direct", column), within(0.03));
        }
    }

    @Test
    void leavesNothingAfterAnInterrupt() {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        Console console = new Console(nowhere, nowhere, false);
        console.interrupt();
        assertThat(Main.program().run(console, "simulate", "--out", folder.toString()))
                .isEqualTo(130);
        assertThat(folder).isEmptyDirectory();
    }

    private void run(String line, String out) {
        List<Object> words = new ArrayList<>();
        for (String word : line.split(" ")) {
            words.add(word.matches("[\\w-]+\\.[a-z]{3}") ? folder.resolve(word) : word);
        }
        words.addAll(List.of("--out", folder.resolve(out)));
        Invocation invocation = Invocation.of(Main.program(), words.toArray());
        assertThat(invocation.status()).as(invocation.err()).isLessThan(2);
    }

    private double last(String out, String column) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve(out).resolve("epochs.csv"));
        return Double.parseDouble(rows.get(rows.size() - 1)
                .split(",")[List.of(rows.get(0).split(",")).indexOf(column)]);
    }
}
