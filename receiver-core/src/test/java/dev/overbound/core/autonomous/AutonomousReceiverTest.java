package dev.overbound.core.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.Fields;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.core.tracking.Tracker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutonomousReceiverTest {
    private static final Satellite G01 = Satellite.gps(1);
    private static final Satellite E01 = Satellite.galileo(1);

    // [utest->req~autonomous.operations~1]
    @Test
    void theFirstEpochHasABoundedPosition() {
        Rig rig = new Rig(9, 7);
        AutonomousSolution solution = rig.solve(0);

        assertThat(solution.level()).isEqualTo(Level.NPA).isEqualTo(solution.service());
        assertThat(solution.reason()).isEqualTo(Reason.NONE);
        assertThat(solution.rangeKind()).isEqualTo(RangeKind.DUAL);
        assertThat(rig.horizontalErrorMetres()).isLessThan(0.01);
        assertThat(solution.hplMetres() - rig.textbookHplMetres(0.5)).isBetween(0.0, 0.1);
        assertThat(solution.vplMetres()).isNaN();
        assertThat(solution.deviations().isLateralValid()).isFalse();
        assertThat(Fields.of(solution::writeTo)).containsEntry("fault_modes", 16 + 2 + 9);
    }

    // [utest->req~autonomous.operations~1]
    @ParameterizedTest
    @CsvSource({
        "556,NPA",
        "556.1,TERMINAL",
        "1852,TERMINAL",
        "1852.1,EN_ROUTE",
        "3704,EN_ROUTE",
        "3704.1,NONE",
        "NaN,NONE"
    })
    void eachOperationHasItsAlertLimit(double hplMetres, Level level) {
        assertThat(Level.forHpl(hplMetres)).isEqualTo(level);
    }

    @Test
    void aWideBoundSaysThatItIsOverTheLimit() {
        Rig rig = new Rig(
                TestSky.spread(9, 0), AutonomousSettings.defaults().with(AutonomousSettings.GPS_LEAST_URA_METRES, 100));
        assertThat(rig.solve(0).level()).isIn(Level.TERMINAL, Level.EN_ROUTE);
        assertThat(rig.solution.reason()).isEqualTo(AutonomousStatus.HPL_OVER_LIMIT);
    }

    // [utest->req~autonomous.range-models~1]
    @Test
    void theDualBudgetIsTheSatellitesWithTheAircraftsOwn() {
        Rig rig = new Rig(9, 7);
        rig.sky.ephemerides().get(1).accuracyMetres = 5.7;
        rig.receiver.onEphemeris(rig.sky.ephemerides().get(1));
        rig.run(30, 30 * 30);

        for (Satellite satellite : new Satellite[] {G01, Satellite.gps(2), E01}) {
            AutonomousSatelliteReport report = rig.report(satellite);
            double elevation = report.elevationDegrees();
            double air = Math.hypot(0.4, 2.5883 * (0.13 + 0.53 * Math.exp(-elevation / 10)));
            double uire = 40 / (261 + elevation * elevation) + 0.018;
            double tropo = 0.12 * 1.001 / Math.sqrt(0.002001 + Math.pow(Math.sin(Math.toRadians(elevation)), 2));
            double own = Math.sqrt(air * air + uire * uire + tropo * tropo);
            double ura = satellite == G01 ? 2.4 : satellite == E01 ? 6 : 5.7;
            assertThat(report.sigmaAirMetres()).isCloseTo(air, within(1e-3));
            assertThat(report.sigmaUireMetres()).isCloseTo(uire, within(1e-9));
            assertThat(report.sigmaTropoMetres()).isCloseTo(tropo, within(1e-9));
            assertThat(report.sigmaUraMetres()).isEqualTo(ura);
            assertThat(report.sigmaMetres()).isCloseTo(Math.hypot(own, ura), within(1e-3));
            assertThat(report.sigmaAccuracyMetres())
                    .isCloseTo(Math.hypot(own, satellite == E01 ? 4 : ura), within(1e-3));
        }
    }

    // [utest->req~autonomous.range-models~1]
    @Test
    void aYoungFilterWidensTheAirborneError() {
        Rig rig = new Rig(9, 0);
        rig.solve(0);
        double elevation = rig.report(G01).elevationDegrees();
        double converged = Math.hypot(0.4, 2.5883 * (0.13 + 0.53 * Math.exp(-elevation / 10)));
        assertThat(rig.report(G01).sigmaAirMetres()).isCloseTo(Math.sqrt(200) * converged, within(1e-2));
    }

    // [utest->req~autonomous.range-models~1]
    @ParameterizedTest
    @CsvSource({"0,NaN,false", "0,-1,false", "0,16,true", "9,NaN,false", "9,6,true", "9,6.01,false"})
    void aSatelliteMustStateAnAccuracyThatTheModelCovers(int index, double accuracyMetres, boolean used) {
        Rig rig = new Rig(9, 7);
        Ephemeris ephemeris = rig.sky.ephemerides().get(index);
        ephemeris.accuracyMetres = accuracyMetres;
        rig.receiver.onEphemeris(ephemeris);
        rig.solve(0);
        assertThat(rig.report(ephemeris.satellite).status())
                .isEqualTo(used ? SatelliteStatus.USED : AutonomousStatus.POOR_ACCURACY);
    }

    // [utest->req~autonomous.range-models~1]
    @ParameterizedTest
    @CsvSource({"true", "false"})
    void theGroupDelayIsTakenFromGpsAlone(boolean dual) {
        Rig rig = new Rig(9, 7).withKlobuchar();
        rig.sendsL5 = satellite -> dual;
        rig.solve(0);
        double residualMetres = rig.report(G01).residualMetres();
        for (int index : new int[] {0, 9}) {
            rig.sky.ephemerides().get(index).groupDelaySeconds = 1e-8;
        }
        Rig delayed = new Rig(rig.sky, AutonomousSettings.defaults()).withKlobuchar();
        delayed.sendsL5 = rig.sendsL5;
        delayed.faultMetres = satellite -> satellite == G01 ? 2.99792458 : 0;
        delayed.solve(0);
        assertThat(delayed.report(G01).residualMetres()).isCloseTo(residualMetres, within(1e-3));
    }

    // [utest->req~autonomous.model-choice~1]
    @Test
    void l1KeepsTheServiceWhileFewSatellitesSendL5() {
        Rig rig = new Rig(9, 7).withKlobuchar();
        rig.sendsL5 = satellite -> satellite.index() > 5;
        AutonomousSolution solution = rig.run(30, 30 * 30);

        assertThat(solution.rangeKind()).isEqualTo(RangeKind.L1);
        assertThat(solution.level()).isEqualTo(Level.NPA);
        assertThat(solution.satellitesUsed()).isEqualTo(9);
        assertThat(rig.report(E01).status()).isEqualTo(AutonomousStatus.NOT_GPS);
        assertThat(solution.hplMetres() - rig.textbookHplMetres(0.5)).isBetween(0.0, 0.1);
        double elevation = rig.report(G01).elevationDegrees();
        assertThat(rig.report(G01).sigmaAirMetres())
                .isCloseTo(Math.hypot(0.36, 0.13 + 0.53 * Math.exp(-elevation / 10)), within(1e-9));
        assertThat(rig.report(G01).sigmaUireMetres()).isGreaterThan(4.5);
    }

    // [utest->req~autonomous.model-choice~1]
    @Test
    void theSmallerOfTwoWideLevelsIsKept() {
        AutonomousSettings wide = AutonomousSettings.defaults().with(AutonomousSettings.GPS_LEAST_URA_METRES, 60);
        double dualMetres = new Rig(TestSky.spread(9, 0), wide).run(30, 600).hplMetres();
        AutonomousSolution both =
                new Rig(TestSky.spread(9, 0), wide).withKlobuchar().run(30, 600);
        assertThat(both.hplMetres()).isGreaterThan(185).isEqualTo(dualMetres, within(0.1));
        assertThat(both.rangeKind()).isEqualTo(RangeKind.DUAL);
    }

    // [utest->req~autonomous.model-choice~1]
    @ParameterizedTest
    @CsvSource({"14,NPA", "15,NONE"})
    void l1HasNoBoundWithoutRecentCoefficients(int ageDays, Level level) {
        Rig rig = new Rig(9, 0);
        rig.sendsL5 = satellite -> false;
        IonosphereUtc parameters = Rig.quietIonosphere();
        parameters.receivedNanos -= ageDays * GpsTime.DAY;
        assertThat(rig.receiver.onIonosphereUtc(parameters)).isTrue();

        assertThat(rig.solve(0).level()).isEqualTo(level);
        assertThat(rig.horizontalErrorMetres()).isLessThan(3);
        assertThat(Double.isNaN(rig.solution.hplMetres())).isEqualTo(level == Level.NONE);
        assertThat(rig.solution.reason()).isEqualTo(level == Level.NONE ? AutonomousStatus.NO_KLOBUCHAR : Reason.NONE);
    }

    // [utest->req~autonomous.operations~1]
    @Test
    void fourSatellitesGiveAPositionWithNoBoundAndThreeGiveNone() {
        Rig four = new Rig(4, 0).withKlobuchar();
        assertThat(four.solve(0).hasPosition()).isTrue();
        assertThat(four.solution.offersService()).isFalse();
        assertThat(four.solution.reason()).isEqualTo(AutonomousStatus.NO_REDUNDANCY);
        assertThat(new Rig(3, 0).solve(0).reason()).isEqualTo(Reason.TOO_FEW_SATELLITES);
    }

    @Test
    void satellitesThatCannotBeUsedSayWhy() {
        Rig rig = new Rig(
                TestSky.spread(9, 0),
                AutonomousSettings.defaults()
                        .with(CommonSettings.SETTLING_SECONDS, 10)
                        .with(CommonSettings.CHANNELS, 8));
        assertThat(rig.solve(0).reason()).isEqualTo(Reason.SETTLING);
        assertThat(rig.report(Satellite.gps(9)).status()).isEqualTo(SatelliteStatus.NO_CHANNEL);

        Rig unheard = new Rig(6, 0);
        unheard.sky.add(E01, 10, 50);
        unheard.solve(0);
        assertThat(unheard.report(E01).status()).isEqualTo(SatelliteStatus.NO_EPHEMERIS);
    }

    @Test
    void aPredictionIsTheLevelOfConvergedFilters() {
        Rig rig = new Rig(9, 7);
        rig.sky.add(Satellite.gps(20), 0, -20);
        rig.receiver.onEphemeris(rig.sky.ephemerides().get(16));
        double hplMetres = rig.run(30, 900).hplMetres();

        rig.receiver.predict(TestSky.timeNanos(900), rig.sky.site().origin(), rig.solution);
        assertThat(rig.solution.hplMetres()).isCloseTo(hplMetres, within(0.1));
        assertThat(rig.solution.satelliteCount()).isEqualTo(16);

        rig.receiver.predict(-1, rig.sky.site().origin(), rig.solution);
        assertThat(rig.solution.reason()).isEqualTo(Reason.TIME_OUT_OF_ORDER);
        rig.receiver.predict(0, null, rig.solution);
        rig.receiver.predict(0, null, null);
        assertThat(rig.solution.reason()).isEqualTo(Reason.TOO_FEW_SATELLITES);
        rig.receiver.predict(0, rig.sky.site().origin(), rig.solution);
        assertThat(rig.solution.hasPosition()).isFalse();
    }

    @Test
    void badInputGivesAReason() {
        Rig rig = new Rig(6, 0);
        rig.solve(1);
        rig.receiver.solve(rig.epoch(2), null);
        assertThat(rig.solve(1).reason()).isEqualTo(Reason.TIME_OUT_OF_ORDER);
        assertThat(rig.solution.satelliteCount()).isEqualTo(6);
        rig.receiver.solve(null, rig.solution);
        assertThat(rig.solution.satelliteCount()).isZero();
        AutonomousSettings settings = AutonomousSettings.defaults();
        for (Smoother only : new Smoother[] {Smoother.l1(100), Smoother.ionosphereFree(100)}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new AutonomousReceiver(settings, Tracker.of(settings, only)));
        }
    }

    // [utest->req~autonomous.weak-signals~1]
    @Test
    void signalsThatAreAllTooWeakGiveAPositionWithNoBound() {
        Rig rig = new Rig(9, 7).withKlobuchar();
        double boundMetres = rig.run(1, 20).hplMetres();
        rig.cn0DbHz = 20;
        rig.solve(21);
        assertThat(rig.solution.reason()).isEqualTo(AutonomousStatus.WEAK_SIGNALS);
        assertThat(rig.solution.level()).isEqualTo(Level.NONE);
        assertThat(rig.solution.hplMetres()).isNaN();
        assertThat(rig.solution.satellitesUsed()).isEqualTo(9);
        assertThat(rig.horizontalErrorMetres()).isLessThan(2);
        rig.cn0DbHz = 45;
        assertThat(rig.solve(22).hplMetres()).isLessThan(boundMetres);
    }

    // [utest->req~autonomous.model-choice~1]
    @ParameterizedTest
    @CsvSource({"false,L1", "true,DUAL"})
    void aChipThatLacksOnlyEphemeridesIsToldSo(boolean sendsL5, RangeKind kind) {
        Rig rig = new Rig(6, 2);
        rig.sendsL5 = satellite -> sendsL5;

        new AutonomousReceiver(AutonomousSettings.defaults()).solve(rig.epoch(0), rig.solution);

        assertThat(rig.solution.rangeKind()).isEqualTo(kind);
        assertThat(rig.report(G01).status()).isEqualTo(SatelliteStatus.NO_EPHEMERIS);
    }
}
