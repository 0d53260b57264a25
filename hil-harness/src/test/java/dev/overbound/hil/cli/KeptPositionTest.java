package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.status.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the multi-mode receiver keeps through the events of an ordinary flight: on real ranges, and on a final approach. */
class KeptPositionTest {
    private static final double KAMAKURA_START = 475_200;
    private static final double SIMULATED_START = 108_000;

    @TempDir
    Path out;

    /** The event is a fault with no time; the seconds are those of its first epoch, and of the first after it. */
    private record Upset(String event, double startSeconds, double endSeconds) {
        String fault() {
            return event + " at=" + startSeconds
                    + (endSeconds > startSeconds ? " for=" + (endSeconds - startSeconds) : "");
        }

        boolean covers(double seconds) {
            return seconds >= startSeconds && seconds < endSeconds;
        }
    }

    /** A stall of 4 s, and one epoch that is empty, weak or without L5. */
    private static List<Upset> upsets(double firstSeconds, double apartSeconds, double epochSeconds) {
        List<Upset> upsets = new ArrayList<>();
        for (String event : List.of("lost-epochs", "lost-epochs empty=yes", "weak-signal", "lost-band")) {
            double start = firstSeconds + upsets.size() * apartSeconds;
            upsets.add(new Upset(event, start, start + (upsets.isEmpty() ? 4 : epochSeconds)));
        }
        return upsets;
    }

    @Test
    void realRangesHaveAPositionAtOnceAndLpv200WithinTenSecondsOfEachEvent() {
        assertKeptOnKamakura(100, 130);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {15, 47, 133, 358, 501, 770})
    void thatHoldsWheneverTheEventsCome(int firstSeconds) {
        assertKeptOnKamakura(firstSeconds, 25);
    }

    private void assertKeptOnKamakura(double firstSeconds, double apartSeconds) {
        List<Upset> upsets = upsets(firstSeconds, apartSeconds, 1);
        double cycle = firstSeconds + 4 * apartSeconds;
        upsets.add(new Upset("power-cycle", cycle, cycle));
        List<Map<String, String>> rows = kamakura(upsets);

        assertThat(rows).hasSize(900 - 4);
        assertThat(rows.get(0)).containsEntry("tow_s", "475200").containsEntry("source", "dfmc");
        for (Map<String, String> row : rows) {
            double seconds = number(row, "tow_s") - KAMAKURA_START;
            assertThat(row.get("x_m").isEmpty())
                    .as("no position at %s s", seconds)
                    .isEqualTo(upsets.get(1).covers(seconds));
            boolean excused = seconds < 10
                    || upsets.stream()
                            .anyMatch(one -> seconds >= one.startSeconds() && seconds < one.endSeconds() + 10);
            assertThat(excused || level(row).isAtLeast(Level.LPV_200))
                    .as("LPV-200 at %s s", seconds)
                    .isTrue();
        }
    }

    @Test
    void realRangesKeepNpaWhileTheFramesAreCutAndHaveLpvAMinuteAfterTheirReturn() {
        List<Map<String, String>> rows = kamakura(List.of(new Upset("lost-messages", 100, 800)));

        assertThat(rows).hasSize(900).allMatch(row -> level(row).isAtLeast(Level.NPA));
        assertThat(rows.subList(110, 800))
                .allMatch(row -> row.get("source").equals("autonomous")
                        && row.get("vpl_m").isEmpty());
        assertThat(rows.subList(860, 900)).allMatch(row -> level(row).isAtLeast(Level.LPV));
    }

    @Test
    void gastDGoesOnInTheEpochAfterEachEventOnFinal() {
        assertKeptOnFinal("auto", 1);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void thatHoldsForEitherReceiverAndOtherNoise(int seed) {
        assertKeptOnFinal("gast-d", seed);
        assertKeptOnFinal("auto", seed);
    }

    /** The last event comes 4 s before the threshold. */
    private void assertKeptOnFinal(String service, int seed) {
        List<Upset> upsets = upsets(222, 10, 0.5);
        Results run = replay(
                upsets,
                "--scenario demo-gbas --service " + service + " --with hold_s=215 distance_km=2.9 seed=" + seed);
        List<Map<String, String>> rows = run.rows("epochs.csv");

        assertThat(number(rows.get(rows.size() - 1), "distance_m")).isLessThan(50);
        for (Map<String, String> row : rows) {
            double seconds = number(row, "tow_s") - SIMULATED_START;
            boolean blind = upsets.get(1).covers(seconds) || upsets.get(2).covers(seconds);
            if (seconds >= 218 && !blind) {
                assertThat(row).as("at %s s", seconds).containsEntry("service", "gast_d");
                assertThat(row.get("lateral_ddm"))
                        .as("guidance at %s s", seconds)
                        .isNotEmpty();
            }
        }
    }

    private List<Map<String, String>> kamakura(List<Upset> upsets) {
        Path data = SharedData.path("kamakura-2021-078");
        return replay(
                        upsets,
                        "--service auto --truth -3962108.673,3381309.574,3668678.638 --obs {} --nav {} --sbas {}",
                        data.resolve("SEPT078M.21O.gz"),
                        data.resolve("SEPT078M.21P"),
                        data.resolve("emulated.ems"))
                .rows("epochs.csv");
    }

    private Results replay(List<Upset> upsets, String options, Object... files) {
        List<Object> values = new ArrayList<>(List.of(files));
        upsets.forEach(upset -> values.add(upset.fault()));
        Results run = Results.of(out, "replay " + options + " --fault {}".repeat(upsets.size()), values.toArray());
        assertThat(run.summary().get("misleading").asInt()).isZero();
        assertThat(run.summary().get("faults"))
                .hasSameSizeAs(upsets)
                .noneMatch(fault -> fault.get("onset").isNull());
        return run;
    }

    private static Level level(Map<String, String> row) {
        return Level.valueOf(row.get("service").toUpperCase(Locale.ROOT));
    }
}
