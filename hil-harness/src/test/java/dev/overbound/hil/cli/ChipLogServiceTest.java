package dev.overbound.hil.cli;

import static dev.overbound.hil.cli.Results.number;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.chip.internal.ChipLog;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.stream.Event;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service that each real chip's log gives with no other file. */
class ChipLogServiceTest {
    @TempDir
    Path out;

    @Tag("long")
    @Test
    void aUbxLogGivesTheEgnosBoundsOfItsRinexAndEms() {
        Path data = SharedData.path("kharkiv-2020-209");
        Results log = Results.of(out.resolve("log"), "replay --obs {}/egnos.ubx.gz --settle 0", data);
        Results files = Results.of(
                out.resolve("files"),
                "replay --obs {}/gps.obs.gz --nav {}/gps.nav --sbas {}/l1.ems.gz --settle 0",
                data,
                data,
                data);

        // The log has five epochs a second. The RINEX has those that lie 9 ms before a second, moved onto it.
        Map<Long, Map<String, String>> byTime =
                log.rows("epochs.csv").stream().collect(Collectors.toMap(ChipLogServiceTest::tenths, row -> row));
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (Map<String, String> expected : files.rows("epochs.csv")) {
            if (!expected.get("service").equals("none")) {
                Map<String, String> row = byTime.get(tenths(expected));
                assertThat(row).containsEntry("source", "l1_sbas");
                ratios.accept(number(row, "hpl_m") / number(expected, "hpl_m"));
                ratios.accept(number(row, "vpl_m") / number(expected, "vpl_m"));
            }
        }
        assertThat(ratios.getCount()).isGreaterThanOrEqualTo(2 * 270);
        assertThat(ratios.getMin()).isGreaterThan(0.95);
        assertThat(ratios.getMax()).isLessThan(1.05);
    }

    @Tag("long")
    @Test
    void twoRtcmLogsGiveGastDAcrossTheWeeksEnd() {
        Path data = SharedData.path("stromlo-2018-195");
        Results run = Results.of(
                out, "replay --obs {}/str2.rtcm3.gz --reference {}/str1.rtcm3.gz --gast d --truth header", data, data);

        List<Map<String, String>> served = run.rows("epochs.csv").stream()
                .filter(row -> row.get("service").equals("gast_d"))
                .toList();
        assertThat(served).hasSizeGreaterThanOrEqualTo(900);
        assertThat(served.stream().map(row -> row.get("gps_week")).distinct()).containsExactly("2009", "2010");
        assertNoneMisleading(run, served.size());
    }

    @Test
    void anSbfLogGivesAnAutonomousServiceWithinAMinute() {
        Results run = Results.of(
                out,
                "replay --obs {} --truth -3961905.205,3348992.802,3698212.479",
                SharedData.path("tokyo-2026-162/g5.sbf.gz"));

        assertThat(run.rows("epochs.csv").subList(59, 900))
                .allMatch(row -> row.get("source").equals("autonomous"));
        assertNoneMisleading(run, 841);
        assertThat(run.invocation().err()).contains("no F/NAV data came", "+GALRawFNAV");
    }

    @Tag("long")
    @Test
    void aWalkWithManySlipsKeepsItsPosition() {
        Path data = SharedData.path("boulder-2025-240");
        Results run = Results.of(out, "replay --obs {}/walk.ubx.gz --truth {}/truth.csv", data, data);

        List<Map<String, String>> rows = run.rows("epochs.csv");
        List<Map<String, String>> possible = new ArrayList<>();
        Set<Satellite> withEphemeris = new HashSet<>();
        try (ChipLog log = ChipLog.of(TextInput.open(data.resolve("walk.ubx.gz"), message -> {}), message -> {})) {
            Iterator<Map<String, String>> solutions = rows.iterator();
            for (Event event = log.next(); event != null; event = log.next()) {
                if (event instanceof Event.Navigation navigation) {
                    withEphemeris.add(navigation.ephemeris().satellite);
                } else if (event instanceof Event.Aircraft aircraft) {
                    Map<String, String> row = solutions.next();
                    if (withEphemeris.stream()
                                    .filter(one -> aircraft.epoch().find(one) != null)
                                    .count()
                            >= 5) {
                        possible.add(row);
                    }
                }
            }
        }
        long placed = possible.stream().filter(row -> !row.get("x_m").isEmpty()).count();
        assertThat(possible).hasSizeGreaterThan(300);
        assertThat(placed).isGreaterThanOrEqualTo(Math.round(0.95 * possible.size()));
        assertNoneMisleading(run, 0);
    }

    /** Alone, the log has a bound only after its truth ends. With its ephemerides known from the start, it is judged. */
    @Tag("long")
    @Test
    void theWalksBoundsHoldWhereThereIsTruth() {
        Path data = SharedData.path("boulder-2025-240");
        assertNoneMisleading(
                Results.of(
                        out, "replay --obs {}/walk.ubx.gz --nav {}/walk.ubx.gz --truth {}/truth.csv", data, data, data),
                300);
    }

    private static long tenths(Map<String, String> row) {
        return Math.round(10 * number(row, "tow_s"));
    }

    private static void assertNoneMisleading(Results run, int leastJudged) {
        JsonNode summary = run.summary();
        assertThat(run.invocation().status()).isZero();
        assertThat(summary.get("judged").asInt()).isGreaterThanOrEqualTo(leastJudged);
        assertThat(summary.get("misleading").asInt()).isZero();
    }

    @Test
    void aShortLogOfL1IsToldThatItLacksEphemerides() {
        Results run = Results.of(out, "replay --obs {}/hiroshima-f9p.ubx.gz", SharedData.path("streams"));

        assertThat(run.invocation().out()).contains("left out for no_ephemeris").doesNotContain("no_l5");
    }

    @Test
    void aLogWithNoFramesSaysWhatThatCosts() {
        Results run = Results.of(out, "replay --obs {}/hiroshima-oem7.rtcm3.gz", SharedData.path("streams"));

        assertThat(run.invocation().out()).contains("every bound is from autonomous integrity");
        assertThat(run.report().text()).contains("every bound is from autonomous integrity");
    }

    @Test
    void aChosenSatelliteThatTheLogLacksIsNamed() {
        Path data = SharedData.path("streams");
        String command = "replay --obs {}/hiroshima-f9p.ubx.gz --prn ";

        assertThat(Results.of(out, command + 120, data).invocation().err()).contains("no frame of PRN 120, only of ");
        assertThat(Results.of(out, command + 137, data).invocation().err()).doesNotContain("no frame of PRN");
    }

    @Test
    void everyFrameIsCountedAcrossAPowerCycle() {
        Results run = Results.of(
                out,
                "replay --obs {}/hiroshima-f9p.ubx.gz --fault {}",
                SharedData.path("streams"),
                "power-cycle at=20");

        long frames = 0;
        for (JsonNode count : run.summary().get("l1_sbas_frames")) {
            frames += count.asLong();
        }
        // The log has 74, of which two come before its first epoch and have no time.
        assertThat(frames).isEqualTo(72);
    }
}
