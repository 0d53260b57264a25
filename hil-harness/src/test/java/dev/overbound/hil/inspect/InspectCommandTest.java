package dev.overbound.hil.inspect;

import static dev.overbound.hil.format.observation.Samples.epoch;
import static dev.overbound.hil.format.observation.Samples.header;
import static dev.overbound.hil.format.observation.Samples.line;
import static dev.overbound.hil.format.observation.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.format.navigation.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
    private static final long SMALL_BYTES = 160_000;

    @TempDir
    Path folder;

    @Test
    void saysWhatObservationsHoldAndLack() throws IOException {
        String[] four = Stream.of("G01", "G02", "G03", "G04")
                .map(name -> values(name, "1.000", "2.000"))
                .toArray(String[]::new);
        JsonNode json =
                inspect(header("3.04", line("G    2 C1C L1C", "SYS / # / OBS TYPES"), line("\"<b>\\", "MARKER NAME"))
                        + epoch(0, 0, four)
                        + epoch(1, 0, four)
                        + epoch(1.5, 5)
                        + epoch(2, 0, four)
                        + epoch(9, 0, four[0]));
        assertThat(texts(
                        json,
                        "/kind",
                        "/epochs",
                        "/event_records",
                        "/first",
                        "/last",
                        "/interval_s",
                        "/gaps",
                        "/marker"))
                .containsExactly(
                        "observations", "4", "1", "2019-04-07T00:00:00", "2019-04-07T00:00:09", "1", "1", "\"<b>\\");
        assertThat(texts(json, "/epochs_for_gbas", "/lacks/sbas/0")).containsExactly("3", "GPS L5 or Galileo E5a");
        assertThat(json.at("/lacks/gbas")).isEmpty();
    }

    @Test
    void saysThatFnavIsMissing() throws IOException {
        JsonNode json =
                inspect(Records.header("3.04") + new Records("G07", 1, 0) + new Records("E11", 1, 0).set(5, 1, 517));
        assertThat(texts(json, "/kind", "/records/galileo_inav", "/lacks/sbas/0"))
                .containsExactly("navigation", "1", "Galileo F/NAV (its I/NAV has another clock)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ems|122 19 04 07 00 00 00 0 0000000000000000000000000000000000000000000000000000000000000000",
                "truth|A title~gps_week;tow_s;x_m;y_m;z_m~2200;1;6378000,5;0;0",
                "vdb-log|2019-04-07T00:00:00.5 AA0000000000000000000000",
                "scenario|# at rest~version = 1~service = sbas",
                "almanac|1 A~1 4096~5~50~0~0 0 0~5153 0 0~0 0 0~0~11",
                "dcb|CODE'S SOLUTION~DIFFERENTIAL (P1-C1) CODE BIASES FOR SATELLITES AND RECEIVERS:",
                "bias-sinex|%=BIA 1.00",
                "sp3|#dP2019  4  7  0  0  0.00000000"
            })
    void tellsTheKindByContent(String kind, String lines) throws IOException {
        assertThat(inspect(lines.replace('~', '\n') + "\n").get("kind").asText())
                .isEqualTo(kind);
    }

    @Test
    void anythingElseIsOneLineAndStatusTwo() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.rnx"), "Dear reader\n");
        Invocation run = Invocation.of(Main.program(), "inspect", file);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(file + ":1: not a kind of file that is read");
    }

    /** The counts are those of grep and awk on the unpacked files. */
    @ParameterizedTest
    @CsvSource({
        "formats/14601736.18o, /epochs, 3",
        "formats/ac660270.18o.Z, /epochs, 23",
        "formats/cycle-slip.00o, /epochs, 2",
        "formats/GEOP092I.24o.gz, /lacks/sbas/0, carrier phase",
        "formats/KMS300DNK_R_20221591000_01H_MN.rnx.gz, /records/galileo_fnav, 53",
        "formats/jplg0010.17i.gz, /maps, 13",
        "southpan-2023-347/l5.ems, /sources/0/form, dfmc",
        "sbas-2023-308/l1-l5.ems.gz, /sources/5/form, legacy",
        "vdb/sbas-fas.hex, /kind, sbas-approach"
    })
    void describesRealFiles(String name, String pointer, String value) throws IOException {
        assertThat(inspect(SharedData.path(name)).at(pointer).asText()).isEqualTo(value);
    }

    @Test
    void readsEverySmallRecordingWhole() throws IOException {
        readWhole(true);
    }

    @Test
    @Tag("long")
    void readsEveryLargeRecordingWhole() throws IOException {
        readWhole(false);
    }

    private static void readWhole(boolean small) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(SharedData.path(""))) {
            // The rest are reference values and raw pages, which only tests read, and chips' logs.
            files = all.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*(README.md|expected-.*csv|benchmark\\w+|nav.txt.gz)"))
                    .filter(file -> !file.toString().matches(".*(output-vectors.*|\\.(ubx|sbf|rtcm3)\\.gz)"))
                    .filter(file -> file.toFile().length() < SMALL_BYTES == small)
                    .toList();
        }
        assertThat(files).hasSizeGreaterThan(20);
        for (Path file : files) {
            Invocation run = Invocation.of(Main.program(), "inspect", file);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).doesNotContain("skipped", "cut short");
        }
    }

    private JsonNode inspect(String text) throws IOException {
        return inspect(Files.writeString(folder.resolve("misnamed.gz"), text));
    }

    private static JsonNode inspect(Path file) throws IOException {
        Invocation run = Invocation.of(Main.program(), "inspect", file);
        assertThat(run.status()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out());
    }

    private static List<String> texts(JsonNode json, String... pointers) {
        return Stream.of(pointers).map(pointer -> json.at(pointer).asText()).toList();
    }
}
