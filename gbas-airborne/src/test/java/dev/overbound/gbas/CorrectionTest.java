package dev.overbound.gbas;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;
import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static dev.overbound.gbas.TestStation.ALONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionTest {
    // [utest->req~gbas.corrected-range~1]
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void addsTheCorrectionItsRateAndTheL1Clock(int gastD) {
        TestSky sky = TestSky.spread(10, 0);
        Ephemeris ephemeris = sky.ephemerides().get(2);
        ephemeris.clockBiasSeconds = 3e-8;
        ephemeris.groupDelaySeconds = 1e-8;
        TestFlight flight = new TestFlight(GAST_C.with(GbasSettings.GAST_D, gastD), sky);
        TestStation.Entry entry = flight.station.entry(3);
        entry.prc = -12.34;
        entry.rrc = 0.25;
        entry.prc30 = -12.04;
        entry.rrc30 = 0.1;
        flight.error[3] = 12.34 - 2 * 0.25 - 2e-8 * LIGHT_METRES_PER_SECOND;
        // The Z-count wraps between the message and the epoch.
        flight.advance(1199).broadcast();
        flight.advance(2).solve();

        assertThat(flight.solution.satellitesUsed()).isEqualTo(10);
        assertThat(flight.positionError()).isLessThan(0.001);
        assertThat(flight.report(3).correctedMetres())
                .isCloseTo(TestSky.rangeMetres(ephemeris, 1201, flight.truth()), within(0.001));
    }

    // [utest->req~gbas.troposphere~1]
    @ParameterizedTest
    @ValueSource(doubles = {1500, -150})
    void putsBackTheAirBetweenTheStationAndTheAircraft(double height) {
        TestFlight flight = new TestFlight(GAST_C);
        flight.z = height;
        flight.step();
        double above = new LocalFrame().moveTo(flight.truth()).heightMetres() - 200;
        for (int prn = 1; prn <= 10; prn++) {
            double sin = Math.sin(Math.toRadians(flight.report(prn).elevationDegrees()));
            flight.error[prn] = -322e-6 * 7600 * (1 - Math.exp(-above / 7600)) / Math.sqrt(0.002 + sin * sin);
        }
        flight.station.scaleHeight = 7600;
        flight.advance(0.1).broadcast();
        flight.solve();

        assertThat(flight.positionError()).isLessThan(0.003);
        assertThat(flight.report(1).troposphereSigmaMetres())
                .isCloseTo(Math.abs(flight.error[1]) * 20 / 322, within(1e-4));
        assertThat(flight.report(1).correctedMetres())
                .isCloseTo(TestSky.rangeMetres(flight.sky.ephemerides().get(0), 1.1, flight.truth()), within(0.003));
    }

    // [utest->req~gbas.smoothing~1]
    @Test
    void smoothsFor100And30SecondsAndSettlesFor200() {
        TestFlight flight = new TestFlight(GbasSettings.gastD().with(CommonSettings.SLIP_CARRIERS_METRES, 1));
        flight.run(200);
        assertThat(flight.outcome()).isEqualTo("none settling");
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");

        // Half a metre more delay is a metre between code and carrier.
        flight.delay[2] = 0.5;
        flight.run(20);
        assertThat(flight.report(2).smoothingDifferenceMetres())
                .isCloseTo(Math.pow(0.99, 20) - Math.pow(29 / 30.0, 20), within(1e-6));
    }

    // [utest->req~gbas.withdrawn-corrections~1]
    @Test
    void aLaterType1WithdrawsACorrectionBeforeItsType11Comes() {
        TestFlight flight = new TestFlight(GAST_D);
        List<TestStation.Entry> entries = flight.station.entries;
        TestStation.Entry late = entries.remove(9);
        flight.station.entry(9).sigma = Double.NaN;
        flight.step();
        flight.station.entry(9).sigma = 0.12;
        flight.station.entry(1).sigma = Double.NaN;
        entries.remove(flight.station.entry(2));
        entries.addAll(List.of(late, flight.station.entry(3)));
        flight.sendsType11 = false;
        flight.step();

        assertThat(List.of(flight.status(1), flight.status(3))).containsOnly(GbasSatelliteStatus.INVALID_CORRECTION);
        assertThat(flight.status(2)).isEqualTo(GbasSatelliteStatus.NO_CORRECTION);
        assertThat(List.of(flight.status(9), flight.status(10))).containsOnly(SatelliteStatus.USED);
        assertThat(flight.report(1).sVert()).isNaN();
        assertThat(flight.solution.satellitesUsed()).isEqualTo(7);
    }

    // [utest->req~gbas.withdrawn-corrections~1]
    @Test
    void aSatelliteWithNoType11CorrectionServesOnlyGastC() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.entry(1).sigma30 = Double.NaN;
        flight.step();
        flight.station.entry(1).sigma30 = 0.2;
        flight.station.entry(2).sigmaD = Double.NaN;
        flight.sendsType1 = false;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(List.of(flight.status(1), flight.status(2))).containsOnly(GbasSatelliteStatus.NO_FAST_CORRECTION);

        flight.send(flight.station.type11(flight.now(), ALONE, List.of()));
        assertThat(flight.advance(1).solve().satellitesUsed()).isEqualTo(10);
        assertThat(flight.outcome()).isEqualTo("gast_c too_few_satellites");
    }

    // [utest->req~gbas.issue-of-data~1]
    @Test
    void usesOnlyTheEphemerisThatTheCorrectionNames() {
        TestFlight flight = new TestFlight(GAST_C).warmedUp();
        Ephemeris next = new Ephemeris().set(flight.sky.ephemerides().get(4));
        next.issueOfData = next.issueOfClock = 43;
        next.clockBiasSeconds = 10 / LIGHT_METRES_PER_SECOND;
        TestStation.Entry forNext = new TestStation.Entry(next);
        forNext.prc = -10;
        TestStation.Entry forOld = flight.station.entries.set(4, forNext);
        flight.step();
        assertThat(flight.status(5)).isEqualTo(SatelliteStatus.ISSUE_MISMATCH);

        flight.receiver.onEphemeris(next);
        for (TestStation.Entry entry : List.of(forNext, forOld)) {
            flight.station.entries.set(4, entry);
            assertThat(flight.run(10).satellitesUsed()).isEqualTo(10);
            assertThat(flight.positionError()).isLessThan(0.001);
        }
    }

    // [utest->req~gbas.ephemeris-crc~1]
    @ParameterizedTest
    @CsvSource({"1, false, 10", "1, true, 9", "2, true, 10", "2, false, 9", "0, true, 10"})
    void checksTheEphemerisCrcInTheOrderThatIsSet(int setting, boolean lowByteFirst, int used) {
        TestFlight flight = new TestFlight(GAST_C.with(GbasSettings.EPHEMERIS_CRC, setting));
        TestStation.Entry leader = flight.station.entry(1);
        if (lowByteFirst) {
            leader.ephemerisCrc = Integer.reverseBytes(leader.ephemerisCrc) >>> 16;
        }
        assertThat(flight.step().satellitesUsed()).isEqualTo(used);
    }

    // [utest->req~gbas.ephemeris-crc~1]
    @Test
    void dropsAnEphemerisThatChangesUnderTheSameIssue() {
        TestFlight flight = new TestFlight(GAST_C).warmedUp();
        Ephemeris changed = new Ephemeris().set(flight.sky.ephemerides().get(5));
        changed.crsMetres = 0.5;
        flight.receiver.onEphemeris(changed);
        flight.step();
        assertThat(flight.status(6)).isEqualTo(GbasSatelliteStatus.EPHEMERIS_CRC);
        flight.receiver.onEphemeris(flight.sky.ephemerides().get(5));
        flight.step();
        assertThat(flight.status(6)).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~gbas.ephemeris-crc~1]
    @Test
    void aRefusedEphemerisStaysRefusedAfterItsSatelliteWasLeftOut() {
        TestFlight flight = new TestFlight(GAST_C);
        List<TestStation.Entry> entries = flight.station.entries;
        flight.station.entry(6).ephemerisCrc ^= 1;
        flight.warmedUp().advance(1).send(flight.station.type1(flight.now(), ALONE, entries.subList(0, 5)));
        flight.advance(1).send(flight.station.type1(flight.now(), ALONE, entries));
        flight.solve();
        assertThat(flight.status(6)).isEqualTo(GbasSatelliteStatus.EPHEMERIS_CRC);
    }

    // [utest->req~gbas.ephemeris-crc~1]
    @ParameterizedTest
    @CsvSource({"0,used", "1,ephemeris_crc"})
    void anotherIssuesCrcDoesNotClearOneThatWasRefused(int damage, String status) {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.entry(1).ephemerisCrc ^= damage;
        flight.warmedUp().station.entry(1).issue++;
        flight.step();
        flight.station.entry(1).issue--;
        flight.step();
        assertThat(flight.status(1).label()).isEqualTo(status);
    }

    /** Fifteen cycles are too few for the code to show, and would bias the range by 2.9 m for minutes. */
    // [utest->req~gbas.cycle-slip~1]
    @Test
    void anUnflaggedSlipOnL1DropsItsSatelliteInTheSameEpoch() {
        TestFlight flight = new TestFlight(GbasSettings.gastC()
                .with(CommonSettings.SETTLING_SECONDS, 10)
                .with(CommonSettings.RESIDUAL_FALSE_ALERT, 0));
        flight.run(12);
        flight.tamper = epoch -> {
            Signal l1 = epoch.find(Satellite.gps(3)).l1();
            l1.set(l1.codeMetres(), l1.carrierMetres() + 15 * 0.1903, 45, true);
        };
        assertThat(flight.step().satellitesUsed()).isEqualTo(9);
        assertThat(flight.status(3)).isEqualTo(SatelliteStatus.CYCLE_SLIP);
        assertThat(flight.positionError()).isLessThan(0.001);

        assertThat(flight.run(10).satellitesUsed()).isEqualTo(10);
        assertThat(flight.positionError()).isLessThan(0.001);
    }

    /** Each step is only a label here: the measurements stay those of the same instant. */
    // [utest->req~gbas.cycle-slip~1]
    @ParameterizedTest
    @CsvSource({"1,0,0", "0,1,0", "0,0,1", "-1,-1,0", "5,0,5", "1,1,1"})
    void aClockStepIsNoSlip(int codeMilliseconds, int carrierMilliseconds, int tagMilliseconds) {
        TestFlight flight = new TestFlight(GbasSettings.gastC()
                .with(CommonSettings.SETTLING_SECONDS, 10)
                .with(CommonSettings.RESIDUAL_FALSE_ALERT, 0));
        flight.run(12);
        double millisecondMetres = LIGHT_METRES_PER_SECOND / 1000;
        for (int step = 0; step < 2; step++) {
            flight.advance(1).broadcast();
            Epoch measured = flight.epoch();
            Epoch stepped = new Epoch().start(measured.timeNanos() + tagMilliseconds * 1_000_000L);
            for (int i = 0; i < measured.size(); i++) {
                Signal l1 = measured.get(i).l1();
                stepped.add(measured.get(i).satellite())
                        .l1(
                                l1.codeMetres() + codeMilliseconds * millisecondMetres,
                                l1.carrierMetres() + carrierMilliseconds * millisecondMetres,
                                45,
                                true);
            }
            flight.receiver.solve(stepped, flight.solution);
            assertThat(flight.solution.satellitesUsed()).isEqualTo(10);
        }
    }
}
