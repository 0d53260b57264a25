package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAST_C;
import static dev.overbound.gbas.TestFlight.GAST_D;
import static dev.overbound.gbas.TestStation.ALONE;
import static dev.overbound.gbas.TestStation.FIRST;
import static dev.overbound.gbas.TestStation.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.time.GpsTime;
import dev.overbound.gbas.correction.BlockResult;
import dev.overbound.gbas.setting.GbasSettings;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BroadcastTest {
    /** 112 MHz, and the selectors 7 and 8. */
    private static final int OWN_CHANNEL = 20_000 + 160 + 411 * 7;

    private static final int NEXT_CHANNEL = OWN_CHANNEL + 411;

    // [utest->req~gbas.broadcast-conditions~1]
    @Test
    void saysWhichMessageIsMissing() {
        TestFlight flight = new TestFlight(GAST_C);
        assertThat(flight.solve().stationId()).isEqualTo(-1);
        flight.send(flight.station.type1(flight.now(), ALONE, flight.station.entries));
        flight.advance(1).solve();
        assertThat(flight.outcome()).isEqualTo("none no_station_data");
        assertThat(flight.solution.hasPosition()).isFalse();

        assertThat(flight.send(flight.station.type2())).isEqualTo(BlockResult.ACCEPTED);
        flight.advance(1).solve();
        assertThat(flight.outcome()).isEqualTo("none no_approach");
        assertThat(flight.positionError()).isLessThan(0.001);
        assertThat(flight.solution.vplMetres()).isNaN();
        assertThat(flight.solution.pathId()).isZero();

        assertThat(flight.send(flight.station.type4())).isEqualTo(BlockResult.ACCEPTED);
        flight.advance(1).solve();
        assertThat(flight.outcome()).isEqualTo("gast_c none");
        assertThat(flight.solution.stationId()).isEqualTo(flight.station.id);
        assertThat(flight.solution.pathId()).isEqualTo(flight.station.pathId);
    }

    // [utest->req~gbas.broadcast-conditions~1]
    @Test
    void withholdsWhatTheStationWithdraws() {
        assertThat(after(station -> station.block1 = false)).isEqualTo("none no_station_data");
        assertThat(after(station -> station.gcid = 7)).isEqualTo("none station_unhealthy");
        assertThat(after(station -> station.gcid = 5)).isEqualTo("none station_unhealthy");
        assertThat(after(station -> station.gcid = 0)).isEqualTo("none station_unhealthy");
        assertThat(after(station -> station.fasval = Double.NaN)).isEqualTo("none approach_unusable");
        assertThat(after(station -> station.faslal = Double.NaN)).isEqualTo("none approach_unusable");
        assertThat(after(station -> station.performance = 0)).isEqualTo("none approach_unusable");
        assertThat(after(station -> station.glidePath = 0)).isEqualTo("none approach_unusable");
        assertThat(after(station -> station.entries.clear())).isEqualTo("none too_few_satellites");
    }

    // [utest->req~gbas.gast-d-offered~1]
    @Test
    void gastDNeedsTheStationAndTheApproachToOfferIt() {
        assertThat(after(station -> station.gcid = 1)).isEqualTo("gast_c gast_d_not_offered");
        assertThat(after(station -> station.performance = 1)).isEqualTo("gast_c gast_d_not_offered");
        assertThat(after(station -> station.block3 = false)).isEqualTo("gast_c gast_d_not_offered");
        assertThat(after(station -> station.gcid = 4)).isEqualTo("gast_d none");
    }

    private static String after(Consumer<TestStation> change) {
        TestFlight flight = new TestFlight(GAST_D);
        flight.step();
        change.accept(flight.station);
        flight.step();
        return flight.outcome();
    }

    // [utest->req~gbas.one-station~1]
    @Test
    void passesOverWhatIsNotForNavigationAndCountsWhatIsDamaged() {
        TestFlight flight = new TestFlight(GAST_C);
        TestStation station = flight.station;
        flight.step();
        assertThat(flight.send(station.filler())).isEqualTo(BlockResult.PASSED_OVER);
        station.measurementType = 1;
        assertThat(flight.send(station.type1(flight.now(), ALONE, List.of()))).isEqualTo(BlockResult.PASSED_OVER);
        station.gcid = 7;
        station.fasval = 0.1;
        byte[] damaged = station.type2();
        damaged[9] ^= 1;
        assertThat(flight.send(damaged)).isEqualTo(BlockResult.REFUSED);
        assertThat(flight.send(station.type4(1))).isEqualTo(BlockResult.REFUSED);
        assertThat(flight.receiver.onBlock(-1, station.type2(), damaged.length)).isEqualTo(BlockResult.REFUSED);
        station.blockIdentifier = 0xFF;
        assertThat(flight.send(station.type2())).isEqualTo(BlockResult.PASSED_OVER);
        station.blockIdentifier = 0xAA;
        station.id++;
        assertThat(flight.send(station.type2())).isEqualTo(BlockResult.OTHER_STATION);
        assertThat(flight.send(station.type4())).isEqualTo(BlockResult.OTHER_STATION);

        assertThat(flight.advance(1).solve().refusedBlocks()).isEqualTo(3);
        assertThat(flight.outcome()).isEqualTo("gast_c none");
    }

    // [utest->req~gbas.tuning~1]
    // [utest->req~gbas.one-station~1]
    @Test
    void followsTheStationThatSendsTheTunedApproach() {
        TestFlight flight = new TestFlight(GAST_D.with(GbasSettings.CHANNEL, NEXT_CHANNEL));
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none no_approach");
        assertThat(flight.send(flight.station.type4())).isEqualTo(BlockResult.PASSED_OVER);

        flight.station.id++;
        flight.station.selector = 8;
        flight.send(flight.station.type4());
        flight.advance(0.5).solve();
        assertThat(flight.outcome()).isEqualTo("none no_station_data");
        flight.send(flight.station.type2());
        flight.advance(0.5).solve();
        assertThat(flight.outcome()).isEqualTo("none no_corrections");
        flight.sendsType11 = false;
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_c no_fast_corrections");
    }

    // [utest->req~gbas.tuning~1]
    @Test
    void keepsToTheFirstApproachUntilItIsTunedAgain() {
        TestFlight flight = new TestFlight(GAST_C);
        flight.step();
        flight.station.selector = 8;
        flight.station.pathId = 99;
        assertThat(flight.receiver.tune(20_405)).isFalse();
        assertThat(flight.step().pathId()).isNotEqualTo(99);

        assertThat(flight.receiver.tune(OWN_CHANNEL)).isTrue();
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none no_approach");
        flight.receiver.tune(GbasSettings.ANY_CHANNEL);
        assertThat(flight.step().pathId()).isEqualTo(99);
    }

    // [utest->req~gbas.linked-pairs~1]
    @Test
    void usesALinkedPairOnlyWhole() {
        TestFlight flight = new TestFlight(GAST_D, TestSky.spread(20, 0));
        TestStation station = flight.station;
        List<TestStation.Entry> first = station.entries.subList(0, 18);
        List<TestStation.Entry> second = station.entries.subList(18, 20);
        station.entry(20).prc = station.entry(20).prc30 = -7;
        flight.error[20] = 7;
        flight.send(station.type2());
        flight.send(station.type4());
        assertThat(flight.send(station.type1(flight.now(), FIRST, first))).isEqualTo(BlockResult.WAITING);
        flight.solve();
        assertThat(flight.outcome()).isEqualTo("none no_corrections");
        flight.advance(1);
        assertThat(flight.send(station.type1(flight.now(), SECOND, second))).isEqualTo(BlockResult.UNPAIRED);

        flight.send(station.type1(flight.now(), FIRST, first));
        flight.send(station.type11(flight.now(), FIRST, first));
        flight.send(station.type11(flight.now(), SECOND, second));
        assertThat(flight.send(station.type1(flight.now(), SECOND, second))).isEqualTo(BlockResult.ACCEPTED);
        assertThat(flight.solve().satellitesUsed()).isEqualTo(20);
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.positionError()).isLessThan(0.001);
    }

    // [utest->req~gbas.message-order~1]
    @Test
    void anOlderMessageNeverReplacesANewerUnlessThatIsFromTheFuture() {
        TestFlight flight = new TestFlight(GAST_D);
        TestStation station = flight.station;
        flight.step();
        long earlier = flight.now() - GpsTime.SECOND / 10;
        assertThat(flight.send(station.type1(earlier, ALONE, List.of()))).isEqualTo(BlockResult.OUT_OF_DATE);
        assertThat(flight.send(station.type11(earlier, ALONE, List.of()))).isEqualTo(BlockResult.OUT_OF_DATE);
        assertThat(flight.send(station.type1(flight.now(), ALONE, station.entries)))
                .isEqualTo(BlockResult.ACCEPTED);

        flight.send(station.type1(flight.now() + 100 * GpsTime.SECOND, ALONE, station.entries));
        flight.advance(1).solve();
        assertThat(flight.outcome()).isEqualTo("none no_corrections");
        flight.step();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
    }

    // [utest->req~gbas.time-out~1]
    // [utest->req~gbas.flagged-guidance~1]
    @Test
    void silenceEndsTheServiceAfterThreeAndAHalfSeconds() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.step();
        flight.advance(3.5).solve();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        flight.advance(0.001).solve();
        assertThat(flight.outcome()).isEqualTo("none no_corrections");
        assertThat(flight.solution.hasPosition()).isFalse();
        assertThat(flight.solution.deviations().distanceMetres()).isNaN();
        assertThat(flight.report(1).elevationDegrees()).isBetween(11.0, 13.0);
    }

    // [utest->req~gbas.time-out~1]
    @Test
    void aLateMessageServesForSixSecondsAndAnEarlyOneFromOneSecondBefore() {
        TestFlight flight = new TestFlight(GAST_C);
        flight.step();
        byte[] block = flight.station.type1(flight.now() + 2 * GpsTime.SECOND, ALONE, flight.station.entries);
        flight.advance(0.999).send(block);
        assertThat(flight.solve().offersService()).isFalse();
        assertThat(flight.advance(0.001).solve().offersService()).isTrue();
        flight.advance(8).send(flight.station.type1(flight.now() - 6 * GpsTime.SECOND, ALONE, flight.station.entries));
        assertThat(flight.solve().offersService()).isTrue();
        assertThat(flight.advance(0.001).solve().offersService()).isFalse();
    }

    // [utest->req~gbas.time-out-d~1]
    @Test
    void type11TimesOutSoonerAtOrBelow200Feet() {
        assertThat(outcomeWithoutType11(61.0, 3.5)).isEqualTo("gast_d none");
        assertThat(outcomeWithoutType11(61.0, 3.501)).isEqualTo("gast_c no_fast_corrections");
        assertThat(outcomeWithoutType11(60.9, 1.5)).isEqualTo("gast_d none");
        assertThat(outcomeWithoutType11(60.9, 1.501)).isEqualTo("gast_c no_fast_corrections");
    }

    private static String outcomeWithoutType11(double height, double seconds) {
        TestFlight flight = new TestFlight(GAST_D).onPath(877);
        flight.z = height;
        flight.run(3);
        flight.sendsType11 = false;
        flight.advance(seconds).broadcast();
        flight.solve();
        return flight.outcome();
    }

    // [utest->req~gbas.matched-z-count~1]
    @Test
    void neverMixesTypes1And11OfDifferentTimes() {
        TestFlight flight = new TestFlight(GAST_D);
        flight.step();
        flight.station.entry(1).prc = flight.station.entry(1).prc30 = 0.5;
        flight.advance(1).send(flight.station.type1(flight.now(), ALONE, flight.station.entries));
        flight.solve();
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.solution.vertical().differenceMetres()).isLessThan(1e-4);
        assertThat(flight.positionError()).isLessThan(0.001);
    }

    // [utest->req~gbas.max-distance~1]
    @Test
    void theServiceEndsAtDmax() {
        for (GbasSettings settings : List.of(GAST_C, GAST_C.with(GbasSettings.OBEY_MAX_DISTANCE, 0))) {
            TestFlight flight = new TestFlight(settings);
            flight.station.maxDistance = 2000;
            flight.z = 120;
            flight.x = -1996.3;
            assertThat(flight.step().offersService()).isTrue();
            flight.x = -1996.5;
            flight.step();
            assertThat(flight.outcome()).isEqualTo(settings == GAST_C ? "none beyond_dmax" : "gast_c none");
            assertThat(Double.isNaN(flight.solution.vplMetres())).isEqualTo(settings == GAST_C);
        }
    }

    // [utest->req~gbas.tuning~1]
    @ParameterizedTest
    @CsvSource({"false,gast_c no_fast_corrections", "true,gast_d none"})
    void tuningForgetsEveryMessageOfTheStation(boolean withType11, String outcome) {
        TestFlight flight = new TestFlight(GAST_D);
        flight.station.entry(6).ephemerisCrc ^= 1;
        assertThat(flight.warmedUp().solution.satellitesUsed()).isEqualTo(9);

        flight.receiver.tune(GbasSettings.ANY_CHANNEL);
        flight.send(flight.station.type2());
        flight.send(flight.station.type4());
        flight.sendsType11 = withType11;
        flight.broadcast();
        flight.advance(0.5).solve();
        assertThat(flight.outcome()).isEqualTo(outcome);
        assertThat(flight.solution.satellitesUsed()).isEqualTo(10);

        flight.receiver.tune(GbasSettings.ANY_CHANNEL);
        assertThat(flight.advance(0.5).solve().courseDegrees()).isNaN();
        assertThat(flight.solution.pathId()).isZero();
    }
}
