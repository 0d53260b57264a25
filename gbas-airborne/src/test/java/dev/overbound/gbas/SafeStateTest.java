package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static dev.overbound.gbas.TestStation.ALONE;
import static dev.overbound.gbas.TestStation.FIRST;
import static dev.overbound.gbas.TestStation.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.correction.BlockResult;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the receiver must forget, or act on, when messages are lost, late or repeated. */
class SafeStateTest {
    // [utest->req~gbas.latest-type-1~1]
    @ParameterizedTest
    @CsvSource({"500, 3, none vpl_above_val", "8000, 3, gast_d none", "500, 0.5, gast_d none"})
    void aNewerType1CountsAtOnceThoughItsType11IsLost(double distance, double sigma, String outcome) {
        TestFlight flight = new TestFlight(GAST_D);
        TestFlight plain = new TestFlight(GAST_C);
        double before = flight.onPath(distance).warmedUp().solution.vplMetres();
        plain.onPath(distance).warmedUp();
        for (TestFlight each : List.of(flight, plain)) {
            each.station.entries.forEach(entry -> entry.sigma = sigma);
            each.sendsType11 = false;
            each.step();
        }
        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(flight.solution.vplMetres())
                .isGreaterThan(before)
                .isCloseTo(plain.solution.vplMetres(), within(1e-6));

        // The matched pair speaks for GAST D again, whatever its type 1 says of GAST C.
        flight.sendsType11 = true;
        assertThat(flight.step().vplMetres()).isCloseTo(before, within(0.01));
    }

    // [utest->req~gbas.latest-type-1~1]
    @Test
    void aNewerBValueCountsAtOnce() {
        TestFlight flight = new TestFlight(GAST_D).onPath(500).warmedUp();
        for (GbasSatelliteReport report : flight.reports()) {
            flight.station.entry(report.satellite().prn()).b[2] = 6 * Math.signum(report.sVert());
        }
        flight.sendsType11 = false;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none vpl_above_val");
    }

    // [utest->req~gbas.latest-type-1~1]
    @Test
    void aType11IsNotUsedWithTheNextEphemeris() {
        TestFlight flight = new TestFlight(GAST_D).warmedUp();
        flight.sky.ephemerides().get(0).issueOfData++;
        flight.receiver.onEphemeris(flight.sky.ephemerides().get(0));
        flight.station.entries.set(
                0, new TestStation.Entry(flight.sky.ephemerides().get(0)));
        flight.sendsType11 = false;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.status(1)).isEqualTo(GbasSatelliteStatus.NO_FAST_CORRECTION);
    }

    // [utest->req~gbas.station-data-time-out~1]
    @ParameterizedTest
    @CsvSource({"10, gast_c none", "10.1, none no_station_data", "1800, none no_station_data"})
    void aSilenceErasesTheStationAndItsApproach(double seconds, String outcome) {
        TestFlight flight = new TestFlight(GAST_C).warmedUp();
        flight.advance(seconds).send(flight.station.type1(flight.now(), ALONE, flight.station.entries));
        flight.solve();
        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(flight.solution.pathId()).isEqualTo(seconds > 10 ? 0 : flight.station.pathId);
    }

    // [utest->req~gbas.station-data-time-out~1]
    @Test
    void aSilenceErasesEachDecorrelationButASlowStationIsNotSilent() {
        TestFlight flight = new TestFlight(GAST_C).onPath(5000).warmedUp();
        double usual = flight.solution.vertical().ephemerisMetres();
        flight.advance(30).broadcast();
        assertThat(flight.solve().vertical().ephemerisMetres()).isGreaterThan(usual + 2);
        for (int i = 0; i < 10; i++) {
            flight.advance(30).broadcast();
            flight.solve();
        }
        assertThat(flight.solution.vertical().ephemerisMetres()).isCloseTo(usual, within(0.3));
    }

    // [utest->req~gbas.station-data-time-out~1]
    @ParameterizedTest
    @CsvSource({"2, none no_station_data", "4, none no_approach"})
    void types2And4TimeOutWhileCorrectionsGoOn(int missingType, String outcome) {
        TestFlight flight = new TestFlight(GAST_C.with(GbasSettings.STATION_DATA_TIMEOUT_SECONDS, 15));
        TestStation station = flight.station;
        flight.step();
        for (int second = 1; second <= 16; second++) {
            flight.advance(1).send(missingType == 2 ? station.type4() : station.type2());
            flight.send(station.type1(flight.now(), ALONE, station.entries));
            flight.solve();
            assertThat(flight.outcome()).isEqualTo(second <= 15 ? "gast_c none" : outcome);
        }
        station.id++;
        assertThat(flight.send(station.type4())).isEqualTo(BlockResult.OTHER_STATION);
        station.id--;
        assertThat(flight.step().offersService()).isTrue();
    }

    // [utest->req~gbas.crc-grace~1]
    @ParameterizedTest
    @CsvSource({"1, 21", "0, 31"})
    void anEphemerisGoesUncheckedForTwentySecondsOfType1(int crcSetting, int steps) {
        TestFlight flight = new TestFlight(GAST_C.with(GbasSettings.EPHEMERIS_CRC, crcSetting));
        flight.leaders = 9;
        assertThat(flight.stepsUntil(30, () -> {}, s -> s.satellitesUsed() < 10))
                .isEqualTo(steps);
        assertThat(flight.status(10))
                .isEqualTo(crcSetting == 0 ? SatelliteStatus.USED : GbasSatelliteStatus.NO_EPHEMERIS_CRC);
        flight.leaders = 10;
        assertThat(flight.warmedUp().solution.satellitesUsed()).isEqualTo(10);
    }

    // [utest->req~gbas.half-withdrawal~1]
    @ParameterizedTest
    @ValueSource(ints = {FIRST, SECOND})
    void eitherHalfOfAPairWithdrawsASatelliteAlone(int half) {
        TestFlight flight = new TestFlight(GAST_D).warmedUp();
        TestStation station = flight.station;
        byte[] repeat = station.type1(flight.now(), ALONE, station.entries);
        station.entry(2).sigma = Double.NaN;
        station.entry(3).sigmaD = Double.NaN;
        flight.advance(0.5).send(station.type1(flight.now(), half, station.entries.subList(0, 5)));
        flight.send(station.type11(flight.now(), half, station.entries.subList(0, 5)));
        flight.send(repeat);
        assertThat(flight.solve().satellitesUsed()).isEqualTo(8);
        assertThat(flight.status(2)).isEqualTo(GbasSatelliteStatus.INVALID_CORRECTION);
        assertThat(flight.status(3)).isEqualTo(GbasSatelliteStatus.NO_FAST_CORRECTION);

        station.entry(2).sigma = station.entry(3).sigmaD = 0.12;
        assertThat(flight.step().satellitesUsed()).isEqualTo(10);
    }

    // [utest->req~gbas.repeated-message~1]
    @Test
    void aStuckStationTimesOutAsASilentOneDoes() {
        TestFlight flight = new TestFlight(GAST_D).onPath(500).warmedUp();
        long stuck = flight.now();
        for (int tenths = 5; tenths <= 40; tenths += 5) {
            flight.advance(0.5);
            assertThat(flight.send(flight.station.type1(stuck, ALONE, flight.station.entries)))
                    .isEqualTo(BlockResult.ACCEPTED);
            flight.send(flight.station.type11(stuck, ALONE, flight.station.entries));
            flight.solve();
            assertThat(flight.solution.service().label())
                    .isEqualTo(tenths <= 15 ? "gast_d" : tenths <= 35 ? "gast_c" : "none");
        }
        // The Z-count comes round again after 20 minutes.
        for (int step = 0; step < 299; step++) {
            flight.advance(4).send(flight.station.type1(stuck, ALONE, flight.station.entries));
        }
        assertThat(flight.now() - stuck).isEqualTo(1200 * GpsTime.SECOND);
        flight.send(flight.station.type2());
        flight.send(flight.station.type4());
        flight.solve();
        assertThat(flight.outcome()).isEqualTo("none no_corrections");
    }

    // [utest->req~gbas.least-references~1]
    @ParameterizedTest
    @CsvSource({
        "1, 1, gast_d none",
        "2, 1, gast_c too_few_references",
        "2, 2, gast_d none",
        "4, 3, gast_c too_few_references"
    })
    void gastDNeedsTheReferenceReceiversThatAreSet(int least, int receivers, String outcome) {
        TestFlight flight = new TestFlight(GAST_D.with(GbasSettings.LEAST_REFERENCE_RECEIVERS, least));
        flight.station.useReceivers(receivers);
        flight.step();
        assertThat(flight.outcome()).isEqualTo(outcome);
    }

    // [utest->req~gbas.settling-d~1]
    @Test
    void inTheMultiModeReceiverGastDWaitsForItsMonitors() {
        TestFlight flight = new TestFlight(GbasSettings.multiMode()).onPath(8000);
        flight.run(200);
        assertThat(flight.outcome()).isEqualTo("gast_c settling");
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");

        flight.tamper = epoch -> epoch.get(0).l1(epoch.get(0).l1().codeMetres(), 0, 45, false);
        flight.step();
        flight.tamper = epoch -> {};
        flight.run(3);
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.status(1)).isEqualTo(GbasSatelliteStatus.SETTLING_D);
        flight.station.useReceivers(1);
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c too_few_references");
        assertThat(flight.status(1)).isEqualTo(SatelliteStatus.USED);
    }
}
