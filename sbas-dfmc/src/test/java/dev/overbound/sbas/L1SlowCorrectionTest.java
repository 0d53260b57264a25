package dev.overbound.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types 10, 25, 27 and 28. The expected values are worked out from the formulas in docs/l1-sbas.md. */
class L1SlowCorrectionTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final double CLOCK_STEP_METRES = 299_792_458 * 0x1p-31;

    /** The last t₀ of a day. The test sky starts at midnight, 16 s later. */
    private static final int LAST_STEP = 5399;

    private static ToDoubleBiFunction<Ephemeris, Vector3> errorOf(int prn, Vector3 orbitMetres, double clockMetres) {
        return (ephemeris, sight) -> ephemeris.satellite.prn() == prn ? sight.dot(orbitMetres) - clockMetres : 0;
    }

    // [utest->req~l1.long-term~1]
    // [utest->req~l1.range-model~1]
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theOrbitTheClockAndTheFastCorrectionAreAdded(int number) {
        L1Rig rig = new L1Rig().ready();
        int bit = L1Frames.longTermBit(number);
        rig.then(L1Frames.longTerm(2, 3, 4, 5).row(bit + 14, 9, 80, -256, 120).put(bit + 41, 10, -100));
        rig.then(rig.fast().put(18 + 12 * (number + 1), 12, 24));
        rig.solve(errorOf(number + 2, new Vector3(10, -32, 15), -100 * CLOCK_STEP_METRES + 3));

        assertThat(rig.solution.satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
        assertThat(rig.missMetres()).isLessThan(0.003);
    }

    // [utest->req~l1.long-term~1]
    @Test
    void ratesRunFromTheirReferenceTimeAcrossMidnight() {
        L1Rig rig = new L1Rig().ready();
        rig.keepUp(99 - rig.second - 1)
                .then(L1Frames.longTermWithRates(2, LAST_STEP)
                        .row(29, 11, 800, -400, 8, 300)
                        .row(73, 8, 100, -128, 50, 127));
        // The epoch is 100 s after midnight, and the signal left 0.074 s before it.
        double seconds = 116 - 0.074;
        Vector3 orbit = new Vector3(100, -50, 1).addScaled(new Vector3(100, -128, 50), seconds / 2048);
        rig.solve(errorOf(2, orbit, (300 + 127 * seconds / 256) * CLOCK_STEP_METRES));

        assertThat(rig.solution.satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
        assertThat(rig.missMetres()).isLessThan(0.003);
    }

    // [utest->req~l1.long-term~1]
    @Test
    void aReferenceTimeBeyondTheDayLeavesNoCorrection() {
        assertThat(new L1Rig()
                        .ready()
                        .then(L1Frames.longTermWithRates(1, LAST_STEP + 1))
                        .first()
                        .status())
                .isEqualTo(L1Status.NO_LONG_TERM);
    }

    // [utest->req~l1.range-model~1]
    @Test
    void theGroupDelayIsTakenFromTheClock() {
        TestSky sky = L1Rig.sky(1, 2, 3, 4, 5, 6, 7);
        sky.ephemerides().get(1).groupDelaySeconds = 2e-8;
        L1Rig rig = new L1Rig(L1Rig.APPROACH, sky).ready();
        rig.solve(errorOf(2, new Vector3(), -2e-8 * 299_792_458));

        assertThat(rig.solution.satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
        assertThat(rig.missMetres()).isLessThan(0.003);
    }

    // [utest->req~l1.issue-match~1]
    @Test
    void theCorrectionOfTheLastIssueServesUntilTheNewEphemerisComes() {
        L1Rig rig = new L1Rig().ready().then(L1Frames.longTerm(2).put(21, 8, 43).put(56, 10, 200));
        rig.solve(errorOf(2, new Vector3(), 0));
        assertThat(rig.solution.satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
        assertThat(rig.missMetres()).isLessThan(0.003);

        // The new issue's clock is wrong by what its correction adds.
        Ephemeris next = new Ephemeris().set(rig.sky.ephemerides().get(1));
        next.issueOfData = 43;
        next.issueOfClock = 256 + 43;
        next.clockBiasSeconds = -200 * 0x1p-31;
        rig.receiver.onEphemeris(next);
        rig.keepUp(200)
                .then(
                        L1Frames.longTerm(2).put(21, 8, 43).put(56, 10, 200),
                        L1Frames.longTerm(1, 3, 4, 5),
                        L1Frames.type(7),
                        L1Frames.type(10));
        rig.keepUp(50).solve(errorOf(2, new Vector3(), 0));
        assertThat(rig.report(Satellite.gps(2)).status()).isEqualTo(SatelliteStatus.USED);
        assertThat(rig.missMetres()).isLessThan(0.003);
    }

    // [utest->req~l1.issue-match~1]
    @ParameterizedTest
    @CsvSource({"42, 298, USED", "42, 43, ISSUE_MISMATCH", "43, 42, ISSUE_MISMATCH"})
    void theIodeMustBeTheEphemerissAndTheLowBitsOfItsIodc(int iode, int iodc, SatelliteStatus status) {
        TestSky sky = L1Rig.sky(1, 2, 3, 4, 5, 6, 7);
        sky.ephemerides().get(0).issueOfData = iode;
        sky.ephemerides().get(0).issueOfClock = iodc;
        assertThat(new L1Rig(L1Rig.APPROACH, sky).ready().first().status()).isEqualTo(status);
    }

    // [utest->req~l1.sigma-flt~1]
    @ParameterizedTest
    @CsvSource({"30, 28, 0", "30, 29, 1", "30, 59, 2", "0, 2, 3"})
    void withoutRatesTheBoundGrowsInSteps(int intervalSeconds, int seconds, int steps) {
        L1Rig rig = new L1Rig()
                .ready()
                .then(L1Frames.type(10).put(53, 10, 150).put(63, 9, intervalSeconds), L1Frames.longTerm(1));
        assertThat(rig.keepUp(seconds).degradationMetres()).isCloseTo(0.3 * steps, EXACT);
    }

    // [utest->req~l1.sigma-flt~1]
    @ParameterizedTest
    @CsvSource({"-26, 9.88", "-16, -1", "43, -1", "44, 0.12", "54, 10.12"})
    void withRatesTheBoundGrowsOutsideTheirSpan(int second, double outsideSeconds) {
        L1Rig rig = new L1Rig().ready();
        rig.then(
                L1Frames.type(10).put(24, 10, 100).put(34, 10, 200).put(44, 9, 60),
                L1Frames.longTermWithRates(1, LAST_STEP));
        assertThat(rig.keepUp(second - rig.second).degradationMetres())
                .isCloseTo(outsideSeconds < 0 ? 0 : 0.2 + 0.01 * outsideSeconds, EXACT);
    }

    // [utest->req~l1.time-outs~1]
    // [utest->req~l1.sigma-flt~1]
    @Test
    void enRouteAnOldLongTermCorrectionServesAtAPrice() {
        TestFrame factors = L1Frames.type(10).put(101, 6, 7);
        L1Rig approach = new L1Rig();
        L1Rig enRoute = new L1Rig(L1Rig.EN_ROUTE);
        for (L1Rig rig : List.of(approach, enRoute)) {
            rig.ready()
                    .then(L1Frames.longTerm(1))
                    .keepUp(200)
                    .then(L1Frames.type(7), factors, L1Frames.longTerm(2, 3, 4, 5))
                    .keepUp(37);
            assertThat(rig.degradationMetres()).isZero();
        }
        approach.assertEndsNow(L1Status.LONG_TERM_TIMED_OUT);
        assertThat(enRoute.keepUp(1).degradationMetres()).isCloseTo(3.5, EXACT);
        enRoute.keepUp(119).assertEndsNow(L1Status.LONG_TERM_TIMED_OUT);
    }

    // [utest->req~l1.sigma-flt~1]
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theFiveTermsAddPlainlyOrInSquares(int inSquares) {
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE).ready();
        rig.then(
                L1Frames.fastDegradation(2, 15),
                L1Frames.type(10)
                        .put(14, 10, 100)
                        .put(53, 10, 250)
                        .put(63, 9, 20)
                        .put(101, 6, 2)
                        .put(136, 1, inSquares));
        rig.then(L1Frames.longTerm(1), L1Frames.fast(2, 0, L1Rig.UDREI))
                .idle(9)
                .then(L1Frames.fast(2, 2, L1Rig.UDREI))
                .idle(13);

        double[] terms = {
            L1Rig.SIGMA_UDRE_METRES, 0.0058 * 16.12 * 16.12 / 2, (0.0058 * 18 / 4 + 0.2 / 10) * 14.12, 0.5, 1
        };
        double expected = inSquares == 0
                ? Arrays.stream(terms).sum()
                : Math.sqrt(Arrays.stream(terms).map(term -> term * term).sum());
        assertThat(rig.first().sigmaFltMetres()).isCloseTo(expected, EXACT);
    }

    // [utest->req~l1.delta-udre~1]
    @Test
    void typeTwentyEightProjectsItsFactorOnTheLineOfSight() {
        L1Rig rig = new L1Rig()
                .ready()
                .then(
                        L1Frames.type(10).put(138, 7, 5),
                        L1Frames.covariances(2, 16, 3, 16),
                        L1Frames.covariances(4, 16, 5, 16));
        assertThat(rig.first().status()).isEqualTo(L1Status.NO_TYPE_28);
        rig.then(L1Frames.covariances(0, 0, 1, 0)
                .put(127, 3, 0)
                .row(130, 9, 40, 30, 20, 10)
                .row(166, 10, 1, -2, 3, -4, 5, -6));
        rig.keepUp(-rig.second);

        // At the start G01 is at the zenith of 45° N, 0° E.
        double side = Math.sqrt(0.5);
        double length = Math.hypot(Math.hypot(40 * side - 2 * side + 3, -4 * side + 5), Math.hypot(20 * side - 6, 10));
        assertThat(rig.first().deltaUdre()).isCloseTo((length + 0.5) / 32, within(1e-4));
        assertThat(rig.first().sigmaFltMetres()).isCloseTo(L1Rig.SIGMA_UDRE_METRES * (length + 0.5) / 32, within(1e-4));
    }

    // [utest->req~l1.delta-udre~1]
    @Test
    void typeTwentyEightTimesOutAndAnEmptyOneAsksNothing() {
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE).ready();
        assertThat(rig.then(L1Frames.type(28)).first().deltaUdre()).isOne();
        rig.then(L1Frames.covariances(1, 16, 2, 16), L1Frames.covariances(3, 16, 4, 16))
                .keepUp(300)
                .slow()
                .keepUp(54);
        rig.assertEndsNow(L1Status.NO_TYPE_28);
    }

    /** A set of one message, with one region. */
    private static TestFrame region(int inside, int outside, int rectangle, int... corners) {
        return L1Frames.type(27)
                .put(23, 3, 1)
                .put(28, 4, inside)
                .put(32, 4, outside)
                .put(36, 8, corners[0])
                .put(44, 9, corners[1])
                .put(53, 8, corners[2])
                .put(61, 9, corners[3])
                .put(70, 1, rectangle);
    }

    private static TestFrame ofSet(int iods, int number, int size, int priority, int inside) {
        return region(inside, 0, 1, 40, -5, 50, 5)
                .put(14, 3, iods)
                .put(17, 3, size - 1)
                .put(20, 3, number - 1)
                .put(26, 2, priority);
    }

    // [utest->req~l1.service-regions~1]
    @ParameterizedTest
    @CsvSource({
        "1, 40, -5, 50, 5, 1.25",
        "1, 50, 5, 40, -5, 1.25",
        "1, 46, -5, 50, 5, 3",
        "1, 40, -5, 44, 5, 3",
        "1, 40, 1, 50, 5, 3",
        "1, 40, -5, 50, -1, 3",
        "0, 44, -5, 54, 5, 1.25",
        "0, 36, -5, 46, 5, 3"
    })
    void typeTwentySevenHasOneFactorInsideItsRegionAndOneOutside(
            int rectangle, int lat1, int lon1, int lat2, int lon2, double delta) {
        assertThat(new L1Rig()
                        .ready()
                        .then(region(2, 5, rectangle, lat1, lon1, lat2, lon2))
                        .first()
                        .deltaUdre())
                .isEqualTo(delta);
    }

    // [utest->req~l1.service-regions~1]
    @Test
    void eachIndicatorHasItsFactor() {
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE).ready();
        assertThat(IntStream.range(0, 16)
                        .mapToDouble(i -> rig.then(L1Frames.type(27).put(32, 4, i))
                                .keepUp(1)
                                .first()
                                .deltaUdre()))
                .containsExactly(
                        1.0, 1.1, 1.25, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 20.0, 30.0, 40.0, 50.0, 100.0);
    }

    // [utest->req~l1.service-regions~1]
    @Test
    void theHighestPriorityWinsAndThenTheSmallestFactor() {
        L1Rig rig = new L1Rig()
                .ready()
                .then(ofSet(0, 1, 5, 0, 1), ofSet(0, 2, 5, 2, 5), ofSet(0, 3, 5, 2, 4), ofSet(0, 4, 5, 1, 0));
        assertThat(rig.predict().reason()).isEqualTo(DfmcReason.APPROACH_TIMED_OUT);
        assertThat(rig.then(ofSet(0, 5, 5, 2, 6)).first().deltaUdre()).isEqualTo(2);
        assertThat(rig.solution.mode()).isEqualTo(Mode.APPROACH);
    }

    // [utest->req~l1.service-regions~1]
    @Test
    void whileANewSetIsIncompleteTheLargerFactorHolds() {
        L1Rig rig = new L1Rig().ready().then(ofSet(0, 1, 1, 0, 3));
        assertThat(rig.then(ofSet(1, 1, 2, 0, 4)).first().deltaUdre()).isEqualTo(2);
        assertThat(rig.then(ofSet(2, 1, 2, 0, 1)).first().deltaUdre()).isEqualTo(1.5);
        assertThat(rig.solution.mode()).isEqualTo(Mode.APPROACH);
        assertThat(rig.then(ofSet(2, 2, 2, 0, 2)).first().deltaUdre()).isEqualTo(1.1);
        // Another size is another set, whatever its issue.
        assertThat(rig.then(ofSet(2, 1, 1, 0, 4)).first().deltaUdre()).isEqualTo(2);
    }
}
