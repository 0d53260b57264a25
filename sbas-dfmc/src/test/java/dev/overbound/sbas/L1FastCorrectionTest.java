package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Types 2 to 7 and 24. The expected values are worked out from the formulas in docs/l1-sbas.md. */
class L1FastCorrectionTest {
    private static final Offset<Double> EXACT = within(1e-9);

    /** The age of a correction as it arrives. */
    private static final double AGE = 1.12;

    /** With a = 5.8 mm/s², I = 12 s, no latency and B_rrc = 0.6 m. */
    private static L1Rig degrading(L1SbasSettings settings) {
        return new L1Rig(settings)
                .ready()
                .then(L1Frames.fastDegradation(0, 15), L1Frames.type(10).put(14, 10, 300));
    }

    private static TestFrame correction(int iodf, int eighths) {
        return L1Frames.fast(2, iodf, L1Rig.UDREI).put(18, 12, eighths);
    }

    private static double epsilonFc(double seconds) {
        return 0.0058 * seconds * seconds / 2;
    }

    // [utest->req~l1.fast-correction~1]
    @ParameterizedTest
    @CsvSource({"2, 0", "3, 13", "4, 26"})
    void eachTypeSpeaksOfItsOwnPlaces(int type, int before) {
        int[] prns = IntStream.rangeClosed(before + 7, before + 11).toArray();
        L1Rig rig = new L1Rig(L1Rig.APPROACH, L1Rig.sky(prns))
                .then(L1Rig.grid(0, 0, 0))
                .slow();
        rig.then(L1Frames.mask(0, IntStream.rangeClosed(1, 51).toArray()), L1Frames.fastDegradation(0, 0));
        rig.then(L1Frames.longTerm(Arrays.copyOf(prns, 4)), L1Frames.fast(5, 0, 15));
        for (int iodf = 0; iodf < 2; iodf++) {
            rig.then(L1Frames.fast(type, iodf, 3).put(18 + 12 * 7, 12, -2048).put(174 + 4 * 7, 4, 9));
        }
        rig.predict();

        assertThat(rig.report(Satellite.gps(before + 8)).fastCorrectionMetres()).isEqualTo(-256);
        assertThat(rig.report(Satellite.gps(before + 8)).udrei()).isEqualTo(9);
        assertThat(rig.report(Satellite.gps(before + 9)).udrei()).isEqualTo(3);
    }

    // [utest->req~l1.fast-correction~1]
    // [utest->req~l1.long-term~1]
    @Test
    void typeTwentyFourHasSixPlacesOfABlockAndHalfALongTermMessage() {
        L1Rig rig = new L1Rig().ready();
        rig.then(L1Frames.type(24)
                        .put(14, 12, 20)
                        .row(86, 4, 1, 1, 1, 1, 1, 2)
                        .put(121, 6, 2)
                        .put(127, 8, 99))
                .predict();

        assertThat(rig.report(G01).fastCorrectionMetres()).isEqualTo(2.5);
        assertThat(rig.report(Satellite.gps(2)).status()).isEqualTo(SatelliteStatus.USED);
        assertThat(rig.report(Satellite.gps(6)).udrei()).isEqualTo(2);
        assertThat(rig.report(Satellite.gps(7)).udrei()).isEqualTo(L1Rig.UDREI);
        // The half named an issue that has not come, so G02 goes on with the one before until that times out.
        rig.keepUp(220)
                .then(L1Frames.fastDegradation(0, 0), L1Frames.type(10), L1Frames.longTerm(1, 3, 4, 5))
                .keepUp(10)
                .predict();
        assertThat(rig.report(Satellite.gps(2)).status()).isEqualTo(SatelliteStatus.ISSUE_MISMATCH);
        assertThat(rig.then(L1Frames.type(24).put(112, 2, 1).put(86, 4, 15))
                        .first()
                        .udrei())
                .isEqualTo(L1Rig.UDREI);
    }

    // [utest->req~l1.sigma-flt~1]
    @Test
    void eachUdreiHasItsVariance() {
        double[] variances = {
            0.0520, 0.0924, 0.1444, 0.2830, 0.4678, 0.8315, 1.2992, 1.8709, 2.5465, 3.3260, 5.1968, 20.7870, 230.9661,
            2078.695
        };
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE).ready();
        for (int udrei = 0; udrei < variances.length; udrei++) {
            assertThat(rig.then(rig.fast().put(174, 4, udrei)).first().sigmaFltMetres())
                    .isCloseTo(Math.sqrt(variances[udrei]), EXACT);
        }
    }

    // [utest->req~l1.satellite-needs~1]
    @Test
    void anApproachNeedsAUdreiOfElevenOrLess() {
        L1Rig rig = new L1Rig().ready();
        assertThat(rig.then(rig.fast().put(174, 4, 11)).first().status()).isEqualTo(SatelliteStatus.USED);
        assertThat(rig.then(rig.fast().put(174, 4, 12)).first().status()).isEqualTo(L1Status.UDREI_TOO_HIGH);
    }

    // [utest->req~l1.fast-degradation~1]
    @ParameterizedTest
    @CsvSource({
        "0, 0, 120", "1, 0.05, 120", "2, 0.09, 102", "3, 0.12, 90", "4, 0.15, 90", "5, 0.20, 78", "6, 0.30, 66",
                "7, 0.45, 54",
        "8, 0.60, 42", "9, 0.90, 30", "10, 1.5, 30", "11, 2.1, 18", "12, 2.7, 18", "13, 3.3, 18", "14, 4.6, 12",
                "15, 5.8, 12"
    })
    void eachIndicatorHasItsAccelerationAndTimeOut(int indicator, double millimetres, int seconds) {
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE)
                .ready()
                .then(L1Frames.fastDegradation(4, 0).put(22, 4, indicator));
        rig.keepUp(1).idle(seconds / 4 - 1).keepUp(1);
        assertThat(rig.degradationMetres()).isCloseTo(millimetres / 1000 * 5.12 * 5.12 / 2, EXACT);
        rig.confirm(seconds * 3 / 2).assertEndsNow(L1Status.FAST_CORRECTION_TIMED_OUT);
    }

    // [utest->req~l1.fast-degradation~1]
    @ParameterizedTest
    @CsvSource({"12, 0, true", "13, 0, false"})
    void aLongerTimeOutRevivesNoCorrection(int seconds, int indicator, boolean used) {
        L1Rig rig =
                degrading(L1Rig.APPROACH).keepUp(1).confirm(seconds - 1).then(L1Frames.fastDegradation(0, indicator));
        assertThat(rig.first().status()).isEqualTo(used ? SatelliteStatus.USED : L1Status.NO_FAST_CORRECTION);
    }

    // [utest->req~l1.time-outs~1]
    @ParameterizedTest
    @CsvSource({"1, 12", "0, 18"})
    void aUdreiTimesOut(int approach, int seconds) {
        L1Rig rig = new L1Rig(L1Rig.APPROACH.with(L1SbasSettings.APPROACH, approach)).ready();
        // A type 24 keeps up the first six satellites.
        for (int i = 0; i < seconds; i++) {
            rig.send(L1Frames.type(24));
        }
        rig.predict();
        assertThat(rig.report(Satellite.gps(7)).status()).isEqualTo(SatelliteStatus.USED);
        rig.predictAt(rig.arrival() + 1);
        assertThat(rig.report(Satellite.gps(7)).status()).isEqualTo(L1Status.UDREI_TIMED_OUT);
    }

    // [utest->req~l1.range-rate~1]
    @Test
    void theCorrectionIsCarriedOnAtTheRateOfTheLastTwo() {
        L1Rig rig = degrading(L1Rig.APPROACH)
                .then(correction(2, 8))
                .idle(5)
                .then(correction(0, 20))
                .idle(2);
        assertThat(rig.first().fastCorrectionMetres()).isCloseTo(2.5 + 1.5 / 6 * (AGE + 2), EXACT);
        assertThat(rig.degradationMetres()).isCloseTo(epsilonFc(AGE + 2), EXACT);
        assertThat(rig.then(L1Frames.fastDegradation(0, 0)).first().fastCorrectionMetres())
                .isEqualTo(2.5);
    }

    // [utest->req~l1.range-rate~1]
    // [utest->req~l1.sigma-flt~1]
    @Test
    void aMissedCorrectionWidensTheBoundAndTwoEndTheRate() {
        L1Rig rig = degrading(L1Rig.APPROACH).then(correction(0, 0)).idle(11).then(correction(2, 0));
        assertThat(rig.degradationMetres()).isCloseTo(epsilonFc(AGE) + (0.0058 * 12 / 4 + 0.6 / 12) * AGE, EXACT);
        assertThat(rig.idle(12)
                        .then(correction(2, 0), L1Frames.type(63))
                        .predict()
                        .mode())
                .isEqualTo(Mode.EN_ROUTE);
        // En route, I is 18 s.
        assertThat(rig.degradationMetres())
                .isCloseTo(epsilonFc(AGE + 1) + (0.0058 * 18 / 4 + 0.6 / 13) * (AGE + 1), EXACT);
    }

    // [utest->req~l1.range-rate~1]
    @Test
    void aRateLastsForEightTimesItsSpan() {
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE).ready().keepUp(1).confirm(7);
        long endNanos = TestSky.timeNanos(rig.second + 1);
        assertThat(rig.predictAt(endNanos).satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
        rig.predictAt(endNanos + 1000);
        assertThat(rig.report(G01).status()).isEqualTo(L1Status.NO_RANGE_RATE);
    }

    // [utest->req~l1.range-rate~1]
    @Test
    void roundAnAlarmTheRateIsMeasuredOverNearestHalfTheTimeOut() {
        L1Rig rig = degrading(L1Rig.APPROACH).then(correction(0, 0)).idle(4).then(correction(3, 40));
        assertThat(rig.first().fastCorrectionMetres()).isCloseTo(5 + 5.0 / 5 * AGE, EXACT);
        assertThat(rig.degradationMetres()).isCloseTo(epsilonFc(AGE) + (0.0058 * 1 / 2 + 0.6 / 5) * AGE, EXACT);

        assertThat(rig.then(correction(3, 48)).first().fastCorrectionMetres()).isCloseTo(6 + 6.0 / 6 * AGE, EXACT);
        assertThat(rig.degradationMetres()).isCloseTo(epsilonFc(AGE), EXACT);

        // The first one after the alarm is 7 s, 2 s and 1 s after the others.
        assertThat(rig.then(correction(1, 28)).first().fastCorrectionMetres()).isCloseTo(3.5 + 3.5 / 7 * AGE, EXACT);
    }

    // [utest->req~l1.alarm~1]
    @ParameterizedTest
    @ValueSource(ints = {14, 15})
    void anUnusableSatelliteNeedsTwoNewCorrections(int udrei) {
        L1Rig rig = new L1Rig().ready();
        assertThat(rig.then(rig.fast().put(174, 4, udrei)).first().status())
                .isEqualTo(udrei == 15 ? CorrectionStatus.DO_NOT_USE : L1Status.NOT_MONITORED);
        assertThat(rig.confirm(1).first().status()).isEqualTo(L1Status.NO_FAST_CORRECTION);
        assertThat(rig.keepUp(1).first().status()).isEqualTo(L1Status.NO_RANGE_RATE);
        assertThat(rig.keepUp(1).first().status()).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~l1.integrity-message~1]
    @Test
    void aTypeSixCountsOnlyWithTheIodfOfTheLatestCorrectionOrAsAnAlarm() {
        L1Rig rig = degrading(L1Rig.APPROACH).then(correction(0, 0)).idle(5).then(correction(1, 0));
        assertThat(rig.then(L1Frames.integrity(0, 9)).first().udrei()).isEqualTo(L1Rig.UDREI);
        assertThat(rig.degradationMetres()).isCloseTo(epsilonFc(AGE + 1), EXACT);
        assertThat(rig.then(L1Frames.integrity(0, L1Rig.UDREI).put(14, 2, 1)).degradationMetres())
                .isCloseTo(epsilonFc(AGE), EXACT);
        // An alarm vouches for no particular correction, so the degradation is counted from the correction itself.
        assertThat(rig.then(L1Frames.integrity(3, L1Rig.UDREI)).degradationMetres())
                .isCloseTo(epsilonFc(AGE + 3), EXACT);
        assertThat(rig.then(L1Frames.integrity(3, 2)).first().udrei()).isEqualTo(2);
    }

    // [utest->req~l1.integrity-message~1]
    @Test
    void anAlarmBetweenTwoMasksCountsForTheSatelliteInEitherPlace() {
        L1Rig rig = new L1Rig().ready().then(L1Frames.mask(1, 2, 3, 4, 5, 6, 7));
        rig.then(L1Frames.integrity(3, 0).put(22, 4, 15)).predict();

        assertThat(rig.report(G01).status()).isEqualTo(CorrectionStatus.DO_NOT_USE);
        assertThat(rig.report(Satellite.gps(2)).status()).isEqualTo(CorrectionStatus.DO_NOT_USE);
        assertThat(rig.report(Satellite.gps(3)).udrei()).isEqualTo(L1Rig.UDREI);
    }

    // [utest->req~l1.integrity-message~1]
    @Test
    void aTypeSixForCorrectionsUnderAnUnknownMaskIsNotRead() {
        L1Rig rig = new L1Rig().ready();
        rig.then(L1Frames.fast(2, rig.iodf, 0).put(16, 2, 1), L1Frames.integrity(rig.iodf, 0));
        assertThat(rig.first().udrei()).isEqualTo(L1Rig.UDREI);
    }
}
