package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static dev.overbound.sbas.Rig.UNSETTLED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.sbas.status.CorrectionStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeModelTest {
    private static void assertAtTheSite(Rig rig) {
        assertThat(rig.solution.satellitesUsed()).isEqualTo(8);
        assertThat(rig.solution.position().distanceTo(rig.sky.site().origin())).isLessThan(0.003);
    }

    // [utest->req~sbas.range-model~1]
    // [utest->req~sbas.correction-message~1]
    @ParameterizedTest
    @CsvSource({
        // The sky starts at midnight, so the last two rows have t_D on the other side of it.
        "1, -50, 5392, 78",
        "76, 100, 2, 68",
        "1, 20, 5397, 68",
        "76, -20, 1, -36"
    })
    void appliesTheOrbitAndClockCorrectionWithItsRates(int slot, int epochSecond, int referenceCount, double seconds) {
        Rig rig = new Rig();
        rig.second = epochSecond - 16;
        rig.ready()
                .send(TestFrame.correction(slot, 4)
                        .row(28, 11, -600, 333, 1001)
                        .put(61, 12, -1500)
                        .row(73, 8, 100, -70, -128)
                        .put(97, 9, 255)
                        .put(106, 13, referenceCount));
        double sinceReference = seconds - 0.075;
        Vector3 orbit = new Vector3(-600, 333, 1001)
                .scale(1.0 / 16)
                .addScaled(new Vector3(100, -70, -128), sinceReference / 2048);
        double clock = -1500.0 / 32 + 255 * sinceReference / 4096;
        Satellite corrected = slot == 1 ? G01 : Satellite.galileo(2);

        rig.solve(rig.epoch((e, sight) -> e.satellite == corrected ? sight.dot(orbit) - clock : 0));
        assertAtTheSite(rig);
    }

    // [utest->req~sbas.range-model~1]
    @Test
    void takesTheGroupDelayFromGpsAlone() {
        Rig rig = new Rig().ready();
        for (Ephemeris e : rig.sky.ephemerides()) {
            e.groupDelaySeconds = e.satellite.prn() * 3e-9;
            e.clockBiasSeconds = e.satellite.prn() * 1e-6;
            rig.receiver.onEphemeris(e);
        }
        rig.solve(rig.epoch((e, sight) -> 299_792_458
                * ((e.satellite.constellation() == Constellation.GPS ? e.groupDelaySeconds : 0) - e.clockBiasSeconds)));
        assertAtTheSite(rig);
    }

    // [utest->req~sbas.issue-match~1]
    @Test
    void usesOnlyTheHealthyEphemerisThatTheCorrectionNames() {
        Rig rig = new Rig().ready();
        Ephemeris next = new Ephemeris().set(rig.sky.ephemerides().get(0));
        next.issueOfData = 191;
        next.issueOfClock = 959;
        next.clockBiasSeconds = 1e-7;
        rig.send(TestFrame.correction(1, 4).put(18, 10, 959));
        rig.solve();
        assertThat(rig.report(G01).status()).isEqualTo(SatelliteStatus.ISSUE_MISMATCH);
        assertThat(rig.report(G01).elevationDegrees()).isCloseTo(12, within(1.0));
        assertThat(rig.report(G01).sigmaDfcMetres()).isNaN();

        assertThat(rig.receiver.onEphemeris(next)).isTrue();
        rig.send(TestFrame.correction(1, 4));
        rig.solve();
        assertAtTheSite(rig);
        rig.send(TestFrame.correction(1, 4).put(18, 10, 191));
        rig.solve();
        assertThat(Math.abs(rig.report(G01).residualMetres()) < 0.1).isFalse();

        next.health = 1;
        rig.receiver.onEphemeris(next);
        assertThat(rig.predicted(G01).status()).isEqualTo(SatelliteStatus.UNHEALTHY);
        assertThat(rig.receiver.onEphemeris(null)).isFalse();
    }

    // [utest->req~sbas.troposphere~1]
    @Test
    void theGeoidHeightMovesTheTroposphere() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.GEOID_HEIGHT_METRES, 50)).ready();
        // 50 m nearer the sea is 15 mm more at the zenith. Ranges that are too short at low elevation lower the user.
        assertThat(rig.solve().heightMetres() - 200).isBetween(-0.10, -0.03);
    }

    // [utest->req~sbas.smoothing~1]
    @Test
    void smoothsTheIonosphereFreeRangeWithATimeConstantOf100Seconds() {
        Rig rig = new Rig(DfmcSettings.approach().with(CommonSettings.SETTLING_SECONDS, 120)).ready();
        double gamma = Math.pow(1575.42 / 1176.45, 2);
        for (int i = 0; i <= 121; i++) {
            Epoch epoch = rig.keepUp(1).epoch((e, sight) -> 0);
            for (int s = 0; s < epoch.size(); s++) {
                Measurement m = epoch.get(s);
                double range = m.l1().codeMetres();
                double delay = s * (1 + 0.001 * i);
                double step = i == 121 ? 0.5 : 0;
                m.l1(range + delay + step, range - delay, 45, true);
                m.l5(range + gamma * delay + step, range - gamma * delay, 45, true);
            }
            assertThat(rig.solve(epoch).offersService()).isEqualTo(i >= 120);
            assertThat(rig.solution.reason() == Reason.SETTLING).isEqualTo(i < 120);
        }
        assertAtTheSite(rig);
        assertThat(rig.solution.clockMetres(Constellation.GPS)).isCloseTo(0.005, within(0.001));
    }

    // [utest->req~sbas.outputs~1]
    @Test
    void reportsEverySatelliteWithItsReason() {
        Rig rig = new Rig(UNSETTLED.with(CommonSettings.CHANNELS, 9)).ready();
        Epoch epoch = rig.epoch((e, sight) -> 0);
        epoch.find(G01).l5().clear();
        epoch.add(Satellite.galileo(9)).l1(2.4e7, 2.4e7, 45, true).l5(2.4e7, 2.4e7, 45, true);
        epoch.add(Satellite.galileo(10)).l1(2.4e7, 2.4e7, 45, true).l5(2.4e7, 2.4e7, 45, true);
        assertThat(rig.solve(epoch).satellitesUsed()).isEqualTo(7);
        assertThat(rig.report(G01).status()).isEqualTo(SatelliteStatus.NO_L5);
        assertThat(rig.report(Satellite.galileo(9)).status().label()).isEqualTo("not_in_mask");
        assertThat(rig.report(Satellite.galileo(10)).status()).isEqualTo(SatelliteStatus.NO_CHANNEL);
    }

    // [utest->req~sbas.prediction~1]
    @Test
    void aPredictionHasTheProtectionLevelsOfASolution() {
        TestSky sky = TestSky.spread(5, 3).add(Satellite.galileo(7), 0, -3).add(Satellite.galileo(8), 90, 2);
        Rig rig = new Rig(UNSETTLED, sky).ready();
        double vpl = rig.solve().vplMetres();
        double hpl = rig.solution.hplMetres();
        rig.receiver.predict(rig.solution.timeNanos(), rig.solution.position(), rig.solution);
        assertThat(rig.solution.vplMetres()).isCloseTo(vpl, within(1e-5));
        assertThat(rig.solution.hplMetres()).isCloseTo(hpl, within(1e-5));
        assertThat(rig.solution.clockMetres(Constellation.GPS)).isNaN();
        assertThat(rig.solution.satelliteCount()).isEqualTo(9);
        assertThat(rig.report(Satellite.galileo(8)).status()).isEqualTo(SatelliteStatus.BELOW_MASK);

        rig.receiver.predict(
                rig.arrival(), new LocalFrame().moveTo(-45, -170, 0).origin(), rig.solution);
        assertThat(rig.solution.reason()).isEqualTo(Reason.TOO_FEW_SATELLITES);
    }

    // [utest->req~sbas.prediction~1]
    @Test
    void aPredictionHasNoMoreSatellitesThanChannels() {
        Rig rig = new Rig(UNSETTLED.with(CommonSettings.CHANNELS, 5)).ready();
        assertThat(rig.predict().satellitesUsed()).isEqualTo(5);
    }

    // [utest->req~sbas.outputs~1]
    @Test
    void aFaultOfTrackingIsTheFirstReasonAndSettlingTheLast() {
        Rig rig = new Rig(DfmcSettings.approach()).ready();
        rig.send(TestFrame.dfreis(35, 0, 15, 15));
        Epoch epoch = rig.epoch((ephemeris, sight) -> 0);
        epoch.find(Satellite.gps(1)).l5().clear();
        rig.solve(epoch);
        assertThat(rig.report(Satellite.gps(1)).status().label()).isEqualTo("no_l5");
        assertThat(rig.report(Satellite.gps(2)).status().label()).isEqualTo("do_not_use");
        assertThat(rig.report(Satellite.gps(3)).status().label()).isEqualTo("settling");
    }

    // [utest->req~sbas.outputs~1]
    @Test
    void aPositionThatTheResidualTestWithholdsStillHasItsStatistic() {
        Rig rig = new Rig(Rig.UNSETTLED, TestSky.spread(5, 0)).ready();
        rig.solve(rig.epoch((ephemeris, sight) -> ephemeris.satellite.prn() == 2 ? 200 : 0));
        assertThat(rig.solution.reason()).isEqualTo(Reason.RESIDUAL_TEST);
        assertThat((double) Rig.fields(rig.solution::writeTo).get("residual_threshold"))
                .isCloseTo(23.928, within(1e-3));
    }

    // [utest->req~sbas.outputs~1]
    @Test
    void aFaultOfTheSatellitesOwnMessageIsNamedBeforeTheSourcesAlarm() {
        Rig rig = new Rig().ready();
        rig.send(TestFrame.dfreis(35, 0, 15, 15, 4, 4, 4, 4, 4, 4));
        Ephemeris warned = new Ephemeris().set(rig.sky.ephemerides().get(0));
        warned.health = 1;
        rig.receiver.onEphemeris(warned);
        rig.solve();
        assertThat(rig.report(Satellite.gps(1)).status()).isEqualTo(SatelliteStatus.UNHEALTHY);
        assertThat(rig.report(Satellite.gps(2)).status()).isEqualTo(CorrectionStatus.DO_NOT_USE);
    }
}
