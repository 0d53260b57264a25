package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.chip.internal.Logs;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A chip's log in the place of each file that the commands take. */
class ChipLogReplayTest {
    @TempDir
    static Path simulated;

    @TempDir
    Path out;

    @BeforeAll
    static void simulate() {
        assertThat(Results.of(simulated, "simulate --write-sbf --with duration_s=20")
                        .invocation()
                        .status())
                .isZero();
    }

    @Test
    void theSimulatorsLogGivesWhatItsRinexAndEmsGive() {
        Results log = replay("log", "--obs {}/aircraft.sbf --service dfmc", simulated);
        Results files = replay(
                "files",
                "--obs {}/aircraft.obs --nav {}/broadcast.nav --sbas {}/frames.ems",
                simulated,
                simulated,
                simulated);

        assertThat(log.invocation().err()).isEmpty();
        assertThat(log.invocation().out()).contains("Simulated");
        assertThat(last(log)).containsEntry("service", last(files).get("service"));
        for (String column : List.of("x_m", "y_m", "z_m", "hpl_m", "vpl_m")) {
            assertThat(number(last(log), column)).isCloseTo(number(last(files), column), within(0.01));
        }
    }

    @Test
    void aLogServesRinexAsItsNavigationAndItsFrames() {
        Results run = replay(
                "mixed",
                "--obs {}/aircraft.obs --nav {}/aircraft.sbf --sbas {}/aircraft.sbf",
                simulated,
                simulated,
                simulated);
        assertThat(last(run).get("service")).isIn("lpv_200", "cat_i_autoland");
    }

    @Test
    void filesThatCutAFrameAreJoinedInOrderOfTime() throws IOException {
        byte[] bytes = Files.readAllBytes(simulated.resolve("aircraft.sbf"));
        int cut = bytes.length - 3001;
        Path first = Files.write(out.resolve("b"), Arrays.copyOf(bytes, cut));
        Path second = Files.write(out.resolve("a"), Arrays.copyOfRange(bytes, cut, bytes.length));

        assertThat(replay("cut", "--obs {} {}", second, first).text("epochs.csv"))
                .isEqualTo(replay("whole", "--obs {}/aircraft.sbf", simulated).text("epochs.csv"));
        assertThat(replay("both", "--obs {} {}/aircraft.obs", first, simulated)
                        .invocation()
                        .status())
                .isEqualTo(2);
    }

    @Test
    void rinexAloneStillNeedsNavigation() {
        assertRefused(replay("rinex", "--obs {}/aircraft.obs", simulated), "needs --nav");
    }

    @Test
    void aLogOfNmeaAloneIsToldWhatToTurnOn() throws IOException {
        Path log = Files.writeString(
                out.resolve("chip.log"), "$GNGBS,003956.00,2.3,3.5,4.0,,,,,,*55\r\n".repeat(9), US_ASCII);
        assertRefused(replay("nmea", "--obs {}", log), "RXM-RAWX", "setSBFOutput");
        assertThat(inspect(log).at("/lacks/ranges/0").asText()).contains("RXM-RAWX");
    }

    @Test
    void aLogOfMeas3AloneIsToldWhatToSendInstead() throws IOException {
        Path log = Files.write(out.resolve("meas3.sbf"), Logs.sbfWithout(Logs.bytes("streams/kozhikode.sbf.gz"), 4027));
        assertRefused(replay("meas3", "--obs {}", log), "42 blocks hold ranges as Meas3", "+MeasEpoch");
    }

    @Test
    void aLogWithNoPagesIsToldWhatToSend() throws IOException {
        byte[] bytes = Logs.sbfWithout(Files.readAllBytes(simulated.resolve("aircraft.sbf")), 4017, 4022, 4021);
        Path log = Files.write(out.resolve("bare.sbf"), bytes);

        assertThat(replay("bare", "--obs {} --service dfmc", log).invocation().err())
                .contains("+GPSRawCA", "+GALRawFNAV", "GEORawL5");
        assertThat(replay("served", "--obs {} --nav {}/broadcast.nav", log, simulated)
                        .invocation()
                        .err())
                .isEmpty();
    }

    @Test
    void rtcmWithNoEphemerisTakesItsWeekFromTheNavigationFile() throws IOException {
        byte[] bytes = Logs.rtcmWithout(Logs.bytes("streams/hiroshima-oem7.rtcm3.gz"), 1019, 1045, 1046);
        Path log = Files.write(out.resolve("ranges.rtcm3"), bytes);
        assertRefused(replay("alone", "--obs {}", log), "before the week was known", "1019");

        Results run = replay(
                "served",
                "--obs {} --nav {} --truth header",
                log,
                SharedData.path("streams/expected-hiroshima-oem7.nav.gz"));
        assertThat(run.summary().get("epochs").asInt()).isEqualTo(60);
        assertThat(Math.abs(number(last(run), "up_error_m"))).isLessThan(15);
    }

    @Test
    void inspectSaysWhatALogHoldsAndLacks() throws IOException {
        JsonNode json = inspect(SharedData.path("streams/hiroshima-f9p.ubx.gz"));

        assertThat(json.get("kind").asText() + " " + json.get("format").asText() + " " + json.get("epochs"))
                .isEqualTo("chip-log UBX 36");
        assertThat(json.at("/notices/no_fnav").asText()).contains("CFG-SIGNAL-GAL_E5A_ENA");
        assertThat(json.at("/lacks/sbas").toString()).contains("GPS L5 or Galileo E5a", "L5 frames");
        assertThat(inspect(SharedData.path("streams/hiroshima-oem7.rtcm3.gz"))
                        .at("/antenna_m/0")
                        .asDouble())
                .isCloseTo(-3551876.829, within(0.001));
        assertThat(inspect(simulated.resolve("aircraft.sbf")).get("lacks").toString())
                .isEqualTo("{\"sbas\":[],\"l1-sbas\":[\"L1 frames\"],\"gbas\":[]}");
    }

    private Results replay(String name, String line, Object... values) {
        return Results.of(out.resolve(name), "replay --settle 0 " + line, values);
    }

    private static JsonNode inspect(Path file) throws IOException {
        return new ObjectMapper()
                .readTree(Invocation.of(Main.program(), "inspect", file).out());
    }

    private static Map<String, String> last(Results run) {
        List<Map<String, String>> rows = run.rows("epochs.csv");
        return rows.get(rows.size() - 1);
    }

    private static void assertRefused(Results run, String... words) {
        assertThat(run.invocation().status()).isEqualTo(2);
        assertThat(run.invocation().err()).contains(words);
    }
}
