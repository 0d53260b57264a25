package dev.overbound.core.chip;

import static dev.overbound.core.chip.Msm.seven;
import static dev.overbound.core.orbit.PageText.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;

class RtcmRangesTest {
    private static final Satellite G7 = Satellite.gps(7);

    private final Heard heard = dated();

    private static Heard dated() {
        Heard heard = new Heard();
        heard.decoder.setWeek(Wire.WEEK);
        return heard;
    }

    private static double metres(double fineMillis) {
        return (70.25 + fineMillis) * Wire.LIGHT / 1000;
    }

    // [utest->req~chip.rtcm~1]
    @Test
    void everyLevelGivesItsOwnSteps() {
        for (int level = 4; level <= 7; level++) {
            Msm msm = new Msm(1070 + level, 1000 * level).cell(3, 4, 1, 1, 0, 0).cell(7, 2, -900, 1234, 0, 0);
            heard.feed(msm.cell(7, 9, 1, 1, 0, 0)
                    .cell(7, 24, 800, -4321, 0, 0)
                    .cell(60, 2, 1, 1, 0, 0)
                    .frame());

            double codeStep = level < 6 ? 0x1p-24 : 0x1p-29;
            double carrierStep = level < 6 ? 0x1p-29 : 0x1p-31;
            assertThat(heard.epoch().timeNanos()).isEqualTo(GpsTime.of(Wire.WEEK, level));
            assertThat(heard.epoch().size()).isOne();
            Measurement g7 = heard.epoch().find(G7);
            assertThat(g7.l1().codeMetres()).isCloseTo(metres(-900 * codeStep), within(1e-7));
            assertThat(g7.l1().carrierMetres()).isCloseTo(metres(1234 * carrierStep), within(1e-7));
            assertThat(g7.l5().codeMetres()).isCloseTo(metres(800 * codeStep), within(1e-7));
            assertThat(g7.l5().carrierMetres()).isCloseTo(metres(-4321 * carrierStep), within(1e-7));
            assertThat(g7.l5().cn0DbHz()).isEqualTo(41);
        }
    }

    // [utest->req~chip.ranges~1]
    @Test
    void thePilotAndTheFinerLevelArePreferredAndEmptyCellsAreNoSatellites() {
        Msm fine =
                new Msm(1097, 0).cell(1, 4, 1, 1, 0, 0).cell(1, 5, 2, 1, 0, 0).cell(1, 22, 3, 1, 0, 0);
        fine.cell(1, 23, 4, 1, 0, 0).cell(2, 2, -1 << 19, -1 << 23, 0, 0).cell(3, 4, 5, -1 << 23, 0, 0);
        Msm noRange = seven(1077, 0, 0);
        noRange.wholeMillis = 255;
        heard.feed(
                new Msm(1094, 0).cell(1, 23, 9, 9, 0, 0).followed().frame(),
                fine.followed().frame(),
                noRange.frame());

        assertThat(heard.epoch().size()).isEqualTo(2);
        assertThat(heard.epoch().get(0).l1().codeMetres()).isCloseTo(metres(2 * 0x1p-29), within(1e-7));
        assertThat(heard.epoch().get(0).l5().codeMetres()).isCloseTo(metres(4 * 0x1p-29), within(1e-7));
        assertThat(heard.epoch().find(Satellite.galileo(3)).l1().carrierMetres())
                .isNaN();
    }

    // [utest->req~chip.rtcm~1]
    @Test
    void anEpochEndsWithAnySystemsLastMessageOrWhenTimeMovesOn() {
        heard.feed(
                seven(1077, 1000, 0).followed().frame(),
                seven(1097, 1000, 0).followed().frame());
        heard.feed(seven(1078, 1000, 0).frame(), seven(1080, 1000, 0).frame());
        assertThat(heard.epochs).isEmpty();
        heard.feed(seven(1127, (1 << 30) - 13_000, 0).frame());
        assertThat(heard.epochs).map(Epoch::size).containsExactly(2);

        heard.feed(
                seven(1077, 2000, 0).followed().frame(),
                seven(1077, 3000, 0).followed().frame());
        assertThat(heard.epochs).hasSize(2);
        heard.decoder.finish();
        assertThat(heard.epoch().timeNanos()).isEqualTo(GpsTime.of(Wire.WEEK, 3));
    }

    // [utest->req~chip.lock~1]
    @Test
    void aLockIndexVouchesForItsLeastTimeAndNoMore() {
        int[][] typeIndexMillis = {
            {1074, 1, 32},
            {1074, 15, 524_288},
            {1077, 20, 20},
            {1077, 63, 63},
            {1077, 65, 66},
            {1077, 200, 1280},
            {1077, 704, 67_108_864}
        };
        for (int[] row : typeIndexMillis) {
            Heard own = dated();
            for (long millis : new long[] {0, row[2], 2L * row[2] + 1}) {
                own.feed(seven(row[0], millis, row[1]).frame());
            }
            assertThat(own.locks(G7)).as("index %d", row[1]).isEqualTo("-L-");
        }
    }

    // [utest->req~chip.lock~1]
    @Test
    void aReservedIndexAHalfCycleOrAnotherStationBreaksTheLock() {
        Msm moved = seven(1077, 5, 600);
        moved.station = 6;
        heard.feed(
                seven(1077, 0, 600).frame(),
                seven(1077, 1, 705).frame(),
                seven(1077, 2, 600).frame());
        heard.feed(
                new Msm(1077, 3).cell(7, 2, 1, 1, 600, 1).frame(),
                seven(1077, 4, 600).frame(),
                moved.frame());
        assertThat(heard.locks(G7)).isEqualTo("--L---");
    }

    // [utest->req~chip.notices~1]
    @Test
    void coarseAndSmoothedRangesAreNamed() {
        Msm smoothed = seven(1074, 0, 0);
        smoothed.smoothing = 3;
        heard.feed(seven(1073, 0, 0).frame(), Wire.rtcm(fields(12, 1004, 60, 0)), smoothed.frame());
        assertThat(heard.epoch().size()).isZero();
        assertThat(heard.count(ChipNotice.COARSE_RANGES)).isEqualTo(2);
        assertThat(heard.count(ChipNotice.SMOOTHED_CODE)).isOne();
    }

    // [utest->req~chip.rtcm~1]
    @Test
    void messagesThatAreShortOrImpossibleAreRefused() {
        Msm crowded = new Msm(1074, 0);
        for (int i = 1; i <= 9; i++) {
            crowded.cell(i, i, 1, 1, 0, 0);
        }
        String whole = seven(1077, 0, 0).bits();
        heard.feed(crowded.frame(), seven(1077, 604_800_000, 0).frame(), Wire.rtcm(whole.substring(0, 160)));
        heard.feed(Wire.rtcm(whole.substring(0, whole.length() - 8)), Wire.rtcm(""));
        for (int type : new int[] {1005, 1013, 1019, 1045, 1046, 1230, 999}) {
            heard.feed(Wire.rtcm(fields(12, type, 40, 0)));
        }
        assertThat(heard.epochs).isEmpty();
        assertThat(heard.count(ChipNotice.MALFORMED)).isEqualTo(9);
    }

    // [utest->req~chip.rtcm~1]
    @Test
    void theStationsAntennaAndLeapSecondsArePassedOn() {
        String body = fields(22, 5, 38, -44_671_023_060L, 2, 3, 38, 26_830_395_300L, 2, 3, 38, -36_669_499_820L);
        heard.feed(Wire.rtcm(fields(12, 1005) + body), Wire.rtcm(fields(12, 1006) + body + fields(16, 20_000)));
        heard.feed(Wire.rtcm(fields(12, 1013, 50, -1, 8, 255)), Wire.rtcm(fields(12, 1013, 50, -1, 8, 18)));
        Vector3 stated = new Vector3(-4_467_102.306, 2_683_039.530, -3_666_949.982);
        assertThat(heard.antennas).hasSize(2).allMatch(antenna -> antenna.distanceTo(stated) < 1e-6);
        assertThat(heard.leapSeconds).containsExactly(18);
    }

    // [utest->req~chip.ranges~1]
    @Test
    void aSecondFormatTakesOverOnlyWhenTheFirstFallsSilent() {
        heard.feed(
                Ubx.rawx(0),
                seven(1077, 0, 0).frame(),
                Sbf.measEpoch(35_000, 0),
                seven(1077, 36_000, 0).frame());
        assertThat(heard.epochs).map(Epoch::size).containsExactly(0, 1);
        assertThat(heard.count(ChipNotice.SECOND_FORMAT)).isEqualTo(2);

        Heard undated = new Heard().feed(Ubx.rawx(0), seven(1077, 0, 0).frame());
        assertThat(undated.count(ChipNotice.SECOND_FORMAT)).isOne();
        assertThat(undated.count(ChipNotice.NO_WEEK)).isZero();
    }
}
