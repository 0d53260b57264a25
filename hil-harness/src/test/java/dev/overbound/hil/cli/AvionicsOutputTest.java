package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.command.Installed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --write-nmea} and {@code --write-arinc} write, against the same run's {@code epochs.csv}. */
class AvionicsOutputTest {
    /** The start of GPS time, less the 18 leap seconds that have held since 2017. */
    private static final Instant UTC_OF_WEEK_ZERO = Instant.parse("1980-01-05T23:59:42Z");

    /** Half of the last digit of a minute, and gpsd's own rounding. */
    private static final double DEGREES = 0.5e-5 / 60 + 2e-9;

    @TempDir
    Path out;

    @Test
    void gpsdReadsASimulatedRun() throws IOException, InterruptedException {
        Map<String, Integer> fixes = compareWithGpsd(
                "--scenario static --with duration_s=12 receiver.settle_s=5 receiver.geoid_height_m=47.3");
        assertThat(fixes).containsOnlyKeys("none", "differential");
    }

    @Tag("long")
    @Test
    void gpsdReadsRealRuns() throws IOException, InterruptedException {
        assertThat(compareWithGpsd("--obs {} --settle 0", SharedData.path("kharkiv-2020-209/egnos.ubx.gz")))
                .hasEntrySatisfying("differential", count -> assertThat(count).isGreaterThan(1300));
        assertThat(compareWithGpsd("--obs {}", SharedData.path("stromlo-2018-195/str1.rtcm3.gz")))
                .hasEntrySatisfying("autonomous", count -> assertThat(count).isGreaterThan(1000));
    }

    @Test
    void theWordsHoldThePositionTheLimitAndTheDeviation() {
        Results run = Results.of(
                out,
                "replay --write-arinc --scenario demo-gbas --with duration_s=8 receiver.settle_s=2 ground.settle_s=2");
        List<Map<String, String>> epochs = run.rows("epochs.csv");
        Map<String, String> epoch = epochs.get(epochs.size() - 1);
        Map<String, Integer> words = new HashMap<>();
        for (Map<String, String> row : run.rows("arinc429.csv")) {
            int word = Integer.parseUnsignedInt(row.get("word_hex"), 16);
            assertThat(Integer.bitCount(word)).isOdd();
            words.put(row.get("bus") + " " + row.get("label"), word);
        }

        assertThat(run.rows("arinc429.csv")).hasSize(27 * epochs.size());
        assertThat(value(words.get("gnss 110"), 20, 180) + value(words.get("gnss 120"), 11, 180 * 0x1p-20))
                .isCloseTo(number(epoch, "lat_deg"), within(180 * 0x1p-31));
        assertThat(1852 * value(words.get("gnss 130"), 17, 16) - number(epoch, "hpl_m"))
                .isBetween(0.0, 1852 * 16 * 0x1p-17);
        assertThat(value(words.get("deviation 173"), 12, 0.4))
                .isCloseTo(number(epoch, "lateral_ddm"), within(0.4 * 0x1p-12));
    }

    /** Of a binary word whose status is normal. */
    private static double value(int word, int bits, double range) {
        assertThat(word >> 29 & 3).isEqualTo(3);
        return Math.scalb(range * (word << 3 >> 31 - bits), -bits);
    }

    /** Returns how many epochs gpsd reported with each kind of fix. */
    private Map<String, Integer> compareWithGpsd(String line, Object... values)
            throws IOException, InterruptedException {
        Installed.assume("gpsdecode");
        Results run = Results.of(out, "replay --write-nmea " + line, values);
        Path decoded = out.resolve("gpsd.json");
        Process gpsdecode = new ProcessBuilder("gpsdecode")
                .redirectInput(out.resolve("nmea.txt").toFile())
                .redirectOutput(decoded.toFile())
                .start();
        assertThat(gpsdecode.waitFor()).isZero();
        ObjectMapper mapper = new ObjectMapper();
        List<String> reports = Files.readAllLines(decoded).stream()
                .filter(report -> report.contains("\"TPV\""))
                .toList();
        List<Map<String, String>> epochs = run.rows("epochs.csv");

        // It spends the first epoch on learning which sentence ends one.
        assertThat(reports).hasSize(epochs.size() - 1);
        Map<String, Integer> fixes = new HashMap<>();
        for (int i = 0; i < reports.size(); i++) {
            fixes.merge(compare(mapper.readTree(reports.get(i)), epochs.get(i + 1)), 1, Integer::sum);
        }
        return fixes;
    }

    private static String compare(JsonNode report, Map<String, String> epoch) {
        if (epoch.get("service").equals("none")) {
            assertThat(report.get("mode").asInt()).isOne();
            assertThat(report.has("lat")).isFalse();
            return "none";
        }
        double seconds = number(epoch, "tow_s") - number(epoch, "gps_clock_m") / 299_792_458;
        Instant time = UTC_OF_WEEK_ZERO
                .plus(Duration.ofDays(7 * Long.parseLong(epoch.get("gps_week"))))
                .plusMillis(10 * Math.round(100 * seconds));
        boolean autonomous = "autonomous".equals(epoch.get("source"));

        assertThat(Instant.parse(report.get("time").asText())).isEqualTo(time);
        assertThat(report.get("lat").asDouble()).isCloseTo(number(epoch, "lat_deg"), within(DEGREES));
        assertThat(report.get("lon").asDouble()).isCloseTo(number(epoch, "lon_deg"), within(DEGREES));
        assertThat(report.get("altHAE").asDouble()).isCloseTo(number(epoch, "height_m"), within(0.0051));
        assertThat(report.get("mode").asInt()).isEqualTo(3);
        assertThat(report.path("status").asInt(1)).isEqualTo(autonomous ? 1 : 2);
        return autonomous ? "autonomous" : "differential";
    }
}
