package dev.overbound.core.autonomous;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.fixture.Fields;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.SatelliteStatus;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault is there from the first epoch, or grows in code and carrier alike, so no screening can see it. */
class FaultExclusionTest {
    private static final Satellite G02 = Satellite.gps(2);

    private static void assertProtected(Rig rig) {
        assertThat(rig.solution.level())
                .as("%s", Fields.of(rig.solution::writeTo))
                .isEqualTo(Level.NPA);
        assertThat(rig.horizontalErrorMetres()).isLessThan(rig.solution.hplMetres());
    }

    // [utest->req~autonomous.exclusion~1]
    // [utest->req~autonomous.separation~1]
    @ParameterizedTest
    @CsvSource({"9,7,true", "10,0,false"})
    void aBiasOfAnySizeOnAnySatelliteIsBoundedOrExcluded(int gps, int galileo, boolean dual) {
        for (Ephemeris struck : new Rig(gps, galileo).sky.ephemerides()) {
            for (double metres : new double[] {30, -100, 300, -3000, 1e5, -3e6}) {
                Rig rig = new Rig(gps, galileo).withKlobuchar();
                rig.sendsL5 = satellite -> dual;
                rig.faultMetres = satellite -> satellite == struck.satellite ? metres : 0;
                rig.solve(0);
                assertProtected(rig);
                if (Math.abs(metres) >= 3000) {
                    assertThat(IntStream.range(0, gps + galileo).mapToObj(rig.solution::satellite))
                            .filteredOn(report -> report.status() == AutonomousStatus.EXCLUDED)
                            .allMatch(report -> report.satellite() == struck.satellite);
                    assertThat(rig.report(struck.satellite).status()).isNotEqualTo(SatelliteStatus.USED);
                }
            }
        }
    }

    // [utest->req~autonomous.exclusion~1]
    @Test
    void anExclusionIsBoundedWithItsShareOfTheRiskAndHeldForTenMinutes() {
        Rig rig = new Rig(9, 7);
        rig.faultMetres = satellite -> satellite == G02 ? 1000 : 0;
        assertThat(rig.solve(0).separationRatio()).isGreaterThan(1);
        assertThat(rig.solution.hplMetres() - rig.textbookHplMetres(0.5 / (16 + 2)))
                .isBetween(0.0, 0.1);

        byte[] saved = new byte[4096];
        SavedState state = new SavedState();
        state.startSaving(saved);
        rig.receiver.keep(state);
        Rig restarted = new Rig(9, 7);
        state.startRestoring(saved);
        restarted.receiver.keep(state);

        assertThat(restarted.solve(600).separationRatio()).isLessThan(1);
        assertThat(restarted.report(G02).status()).isEqualTo(AutonomousStatus.EXCLUDED);
        assertThat(restarted.solution.hplMetres() - restarted.textbookHplMetres(0.5 / 18))
                .isBetween(0.0, 0.1);
        restarted.solve(601);
        assertThat(restarted.report(G02).status()).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~autonomous.exclusion~1]
    @ParameterizedTest
    @ValueSource(doubles = {1000, 1e6})
    void aFaultOfAllGalileoLeavesGps(double metres) {
        Rig rig = new Rig(9, 7);
        rig.faultMetres = s -> s.constellation() == Constellation.GALILEO ? metres * Math.sin(s.prn()) : 0;
        rig.solve(0);
        assertProtected(rig);
        assertThat(rig.solution.satellitesUsed()).isEqualTo(9);
        assertThat(rig.report(Satellite.galileo(3)).status()).isEqualTo(AutonomousStatus.EXCLUDED);
    }

    // [utest->req~autonomous.exclusion~1]
    @Test
    void aSlowRampNeverOutgrowsTheBound() {
        Rig rig = new Rig(9, 7);
        for (int seconds = 0; seconds < 3000; seconds += 30) {
            double metres = 0.03 * seconds;
            rig.faultMetres = satellite -> satellite == G02 ? metres : 0;
            rig.solve(seconds);
            assertProtected(rig);
        }
        assertThat(rig.report(G02).status()).isEqualTo(AutonomousStatus.EXCLUDED);
    }

    // [utest->req~autonomous.exclusion~1]
    @Test
    void aFaultThatCannotBeExcludedEndsTheServiceAndHoldsNobody() {
        Rig rig = new Rig(5, 0);
        rig.faultMetres = satellite -> satellite == G02 ? 3000 : 0;
        assertThat(rig.solve(0).reason()).isEqualTo(AutonomousStatus.FAULT_DETECTED);
        assertThat(rig.solution.hasPosition()).isFalse();
        assertThat(rig.report(G02).status()).isEqualTo(SatelliteStatus.NO_POSITION);

        Rig gross = new Rig(5, 0).withKlobuchar();
        gross.faultMetres = satellite -> satellite == G02 ? 3e6 : 0;
        assertThat(gross.solve(0).hasPosition()).isFalse();
    }

    @Test
    void aLoneGalileoSatelliteMovesNothingAndTripsNothing() {
        Rig rig = new Rig(9, 1);
        rig.faultMetres = satellite -> satellite.constellation() == Constellation.GALILEO ? 500 : 0;
        assertThat(rig.solve(0).satellitesUsed()).isEqualTo(10);
        assertProtected(rig);
    }

    private static List<Satellite> excluded(Rig rig) {
        return IntStream.range(0, rig.solution.satelliteCount())
                .mapToObj(rig.solution::satellite)
                .filter(report -> report.status() == AutonomousStatus.EXCLUDED)
                .map(AutonomousSatelliteReport::satellite)
                .toList();
    }

    /** Just after the detection, leaving out almost any satellite would widen the thresholds enough to pass. */
    // [utest->req~autonomous.exclusion~1]
    @Test
    void aSlowFaultOfAllGalileoCostsNoGpsSatellite() {
        Rig rig = new Rig(9, 7);
        for (int seconds = 0; seconds < 3000 && excluded(rig).isEmpty(); seconds += 30) {
            double metres = 0.05 * seconds;
            rig.faultMetres = s -> s.constellation() == Constellation.GALILEO ? metres * Math.sin(2 * s.prn()) : 0;
            rig.solve(seconds);
            assertProtected(rig);
        }
        assertThat(excluded(rig)).hasSize(7).allMatch(satellite -> satellite.constellation() == Constellation.GALILEO);
    }

    // [utest->req~autonomous.exclusion~1]
    @ParameterizedTest
    @ValueSource(doubles = {1000, 3e6})
    void gpsIsExcludedAsAWholeOnlyWhereGalileoIsTrustedToStandAlone(double metres) {
        AutonomousSettings trusting =
                AutonomousSettings.defaults().with(AutonomousSettings.GALILEO_CONSTELLATION_FAULT, 1e-9);
        for (AutonomousSettings settings : List.of(trusting, AutonomousSettings.defaults())) {
            Rig rig = new Rig(TestSky.spread(7, 7), settings);
            rig.faultMetres = s -> s.constellation() == Constellation.GPS ? metres * Math.sin(2 * s.prn()) : 0;
            assertThat(rig.solve(0).offersService()).isEqualTo(settings == trusting);
            assertThat(excluded(rig))
                    .hasSize(settings == trusting ? 7 : 0)
                    .allMatch(satellite -> satellite.constellation() == Constellation.GPS);
        }
        Rig rig = new Rig(TestSky.spread(7, 7), trusting);
        rig.faultMetres = s -> s.constellation() == Constellation.GALILEO ? metres * Math.sin(2 * s.prn()) : 0;
        rig.solve(0);
        assertThat(excluded(rig)).hasSize(7).allMatch(satellite -> satellite.constellation() == Constellation.GALILEO);
    }

    // [utest->req~autonomous.exclusion~1]
    @ParameterizedTest
    @ValueSource(doubles = {3e5, -3e6, 8e6})
    void aGrossFaultCostsItsOwnSatelliteAlone(double metres) {
        for (Satellite struck : List.of(G02, Satellite.galileo(3))) {
            Rig rig = new Rig(9, 7);
            rig.faultMetres = satellite -> satellite == struck ? metres : 0;
            rig.solve(0);
            assertProtected(rig);
            assertThat(excluded(rig)).containsExactly(struck);
            assertThat(rig.horizontalErrorMetres()).isLessThan(0.1);
        }
    }

    // [utest->req~autonomous.exclusion~1]
    @ParameterizedTest
    @ValueSource(doubles = {1000, 3e6})
    void twoFaultyGpsSatellitesAtOnceEndTheServiceAndHoldNobody(double metres) {
        Rig rig = new Rig(9, 7).withKlobuchar();
        rig.faultMetres = satellite -> satellite == G02 || satellite == Satellite.gps(5) ? metres : 0;
        assertThat(rig.solve(0).hasPosition()).isFalse();
        assertThat(excluded(rig)).isEmpty();
    }
}
