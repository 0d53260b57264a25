package dev.overbound.gbas;

import static dev.overbound.gbas.TestFlight.GAMMA;
import static dev.overbound.gbas.Textbook.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;
import dev.overbound.gbas.correction.Correction;
import dev.overbound.gbas.correction.L5Corrections;
import dev.overbound.gbas.monitor.Monitor;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.gbas.setting.MonitorSettings;
import dev.overbound.gbas.status.GbasSatelliteStatus;
import java.util.Arrays;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The gradients here stand still, so that no single-frequency monitor can see them. */
class DualFrequencyTest {
    private static final GbasSettings DUAL = TestFlight.GAST_D
            .with(GbasSettings.DUAL_FREQUENCY, 1)
            .with(MonitorSettings.FALSE_ALERT_K, 0)
            .with(CommonSettings.RESIDUAL_FALSE_ALERT, 0)
            .with(CommonSettings.MONITOR_HOLD_SECONDS, 20);

    private static final double E_V = 8.403;

    // [utest->req~gbas.dual-frequency~2]
    // [utest->req~gbas.ionosphere-free~1]
    @ParameterizedTest
    @ValueSource(doubles = {-0.02, 0.02})
    void aGradientOnOneSatelliteTripsAtOnce(double excess) {
        TestFlight quiet = new TestFlight(DUAL);
        quiet.step();
        Textbook book = new Textbook(quiet);
        int prn = quiet.heaviest();
        double s = Math.abs(quiet.report(prn).sVert());
        double variance = book.sum(i -> square(quiet.report(i + 1).sVert()) * monitorVariance(book, i));
        // The test of the sum is the sharper one here, since it has every satellite's noise.
        double threshold = (E_V - 6.1 * Math.sqrt(variance)) / s;

        TestFlight flight = new TestFlight(DUAL);
        Arrays.fill(flight.delay, 3);
        flight.delay[prn] -= threshold + excess;
        flight.step();
        assertThat(flight.outcome()).isEqualTo(excess < 0 ? "gast_d none" : "gast_c ionosphere_gradient");
        assertThat(flight.solution.isIonosphereFree()).isEqualTo(excess > 0);
        assertThat(flight.positionError()).isBetween(excess < 0 ? s * threshold * 0.99 : 0, excess < 0 ? E_V : 0.001);
    }

    // [utest->req~gbas.dual-frequency~2]
    @Test
    void eachSatelliteHasItsOwnLimitAndShowsItsWholeError() {
        TestFlight flight = new TestFlight(DUAL);
        flight.step();
        Textbook book = new Textbook(flight);
        int prn = flight.heaviest();
        double limit = E_V / Math.abs(flight.report(prn).sVert()) - 6.1 * Math.sqrt(monitorVariance(book, prn - 1));

        TestFlight disturbed = new TestFlight(DUAL);
        // An error that another satellite's cancels in the vertical, so that only its own limit can show it.
        int other = prn == 1 ? 2 : 1;
        disturbed.delay[prn] = 20;
        disturbed.delay[other] =
                -20 * flight.report(prn).sVert() / flight.report(other).sVert();
        disturbed.step();
        assertThat(disturbed.solution.isIonosphereFree()).isTrue();
        assertThat(disturbed.solution.readings().threshold(Monitor.DUAL_FREQUENCY))
                .isCloseTo(limit, within(0.01));
        assertThat(disturbed.solution.readings().statistic(Monitor.DUAL_FREQUENCY))
                .isCloseTo(Math.abs(20 - disturbed.delay[other] / 9), within(0.001));
    }

    // [utest->req~gbas.dual-frequency~2]
    @Test
    void aThresholdNeverSinksIntoTheNoise() {
        // A path so flat leaves the missed-detection allowance no room at all.
        TestFlight flight =
                new TestFlight(DUAL.with(MonitorSettings.FALSE_ALERT_K, 5).with(MonitorSettings.GRADIENT_ERROR, 0));
        flight.station.glidePath = 1.5;
        flight.station.sigmaVigD = 0;
        flight.delay[3] = 1;
        flight.step();
        Textbook book = new Textbook(flight);
        double others = book.sum(i -> i == 2 ? 0 : monitorVariance(book, i)) / 81;
        assertThat(flight.outcome()).isEqualTo("gast_d none");
        assertThat(flight.solution.readings().threshold(Monitor.DUAL_FREQUENCY))
                .isGreaterThanOrEqualTo(5 * Math.sqrt(monitorVariance(book, 2) + others) - 0.001);
        assertThat(flight.solution.readings().statistic(Monitor.DUAL_FREQUENCY)).isCloseTo(1, within(0.001));
    }

    private static double monitorVariance(Textbook book, int i) {
        return (square(0.12) + square(0.1) + 2 * book.airVariance(i)) / square(GAMMA - 1);
    }

    // [utest->req~gbas.ionosphere-free~1]
    @Test
    void theIonosphereFreeSolutionHasItsOwnBoundsAndStaysForTheHoldTime() {
        TestFlight flight = new TestFlight(DUAL);
        flight.station.entry(2).b[1] = 1;
        flight.tamperL5 = set -> set.of(Satellite.gps(2)).b(1, -2);
        flight.delay[3] = 40;
        flight.step();
        Textbook book = new Textbook(flight);
        double ground = (square(GAMMA * 0.12) + square(0.1)) / square(GAMMA - 1);
        double factor = (square(GAMMA) + 1) / square(GAMMA - 1);
        book.weighed(i -> ground + factor * book.airVariance(i));
        double variance = book.sum(i -> square(book.sVert(i)) * (ground + factor * book.airVariance(i)));
        double growth = book.sum(i -> square(book.sVert(i)) * ground / 3);
        Bounds vertical = flight.solution.vertical();
        assertThat(vertical.faultFreeMetres()).isCloseTo(5.847 * Math.sqrt(variance), within(0.001));
        assertThat(vertical.faultedMetres())
                .isCloseTo(
                        Math.abs(book.sVert(1)) * (GAMMA + 2) / (GAMMA - 1) + 2.878 * Math.sqrt(variance + growth),
                        within(0.001));

        // The step restarts the filters, so the gradient is gone at once.
        flight.delay[3] = 0;
        assertThat(flight.stepsUntil(30, () -> {}, s -> !s.isIonosphereFree())).isEqualTo(21);
        assertThat(flight.outcome()).isEqualTo("gast_d none");
    }

    // [utest->req~gbas.ionosphere-free~1]
    @ParameterizedTest
    @CsvSource({"0.4, 6", "0.8, 21"})
    void aTripThatNoiseCouldMakeIsHeldOnlyBriefly(double shareOfLimit, int steps) {
        TestFlight quiet = new TestFlight(DUAL);
        quiet.step();
        Textbook book = new Textbook(quiet);
        double variance = book.sum(i -> square(quiet.report(i + 1).sVert()) * monitorVariance(book, i));
        int prn = quiet.heaviest();

        // The noise takes three quarters of E_v, which leaves a threshold of one quarter. Under a half, no
        // single satellite can pass both its own threshold and its own noise.
        TestFlight flight = new TestFlight(DUAL.with(MonitorSettings.DUAL_FREQUENCY_K, 0.75 * E_V / Math.sqrt(variance))
                .with(CommonSettings.EXCLUSION_HOLD_SECONDS, 5));
        flight.delay[prn] = shareOfLimit * E_V / quiet.report(prn).sVert();
        assertThat(flight.step().isIonosphereFree()).isTrue();
        flight.delay[prn] = 0;
        assertThat(flight.stepsUntil(30, () -> {}, s -> !s.isIonosphereFree())).isEqualTo(steps);
    }

    // [utest->req~gbas.ionosphere-free~1]
    @Test
    void afterATripL1AloneIsNeverUsed() {
        TestFlight flight = new TestFlight(DUAL);
        flight.delay[3] = 40;
        flight.step();
        flight.sendsL5 = false;
        assertThat(flight.advance(0.5).run(3).offersService()).isTrue();
        flight.step();
        assertThat(flight.outcome()).isEqualTo("none ionosphere_gradient");
        assertThat(flight.solution.hasPosition()).isFalse();
        flight.sendsType1 = false;
        flight.run(4);
        assertThat(flight.outcome()).isEqualTo("none no_corrections");
    }

    // [utest->req~gbas.l5-corrections~1]
    @Test
    void anL5CorrectionMustSuitItsType1() {
        assertThat(statusAfter(l5 -> {})).isEqualTo(SatelliteStatus.USED);
        assertThat(statusAfter(l5 -> l5.b(4, 0))).isEqualTo(GbasSatelliteStatus.NO_L5_CORRECTION);
        assertThat(statusAfter(l5 -> l5.b(-1, 0))).isEqualTo(GbasSatelliteStatus.NO_L5_CORRECTION);
        assertThat(statusAfter(l5 -> l5.b(3, Double.NaN))).isEqualTo(GbasSatelliteStatus.NO_L5_CORRECTION);
        assertThat(statusAfter(l5 -> l5.set(42, 0, 0, 0.1).b(0, 0))).isEqualTo(GbasSatelliteStatus.NO_L5_CORRECTION);
        assertThat(statusAfter(l5 -> full(l5.set(41, 0, 0, 0.1)))).isEqualTo(GbasSatelliteStatus.NO_L5_CORRECTION);
        assertThat(statusAfter(l5 -> full(l5.set(42, 0, 0, -0.1)))).isEqualTo(GbasSatelliteStatus.NO_L5_CORRECTION);
    }

    private static void full(Correction correction) {
        correction.b(0, 0).b(1, 0).b(2, 0).b(3, 0);
    }

    private static Status statusAfter(Consumer<Correction> change) {
        TestFlight flight = new TestFlight(DUAL);
        flight.delay[3] = 40;
        flight.tamperL5 = set -> change.accept(set.of(Satellite.gps(5)));
        flight.step();
        return flight.status(5);
    }

    // [utest->req~gbas.l5-corrections~1]
    @Test
    void anL5CorrectionHasItsOwnRateAndGroupDelay() {
        TestSky sky = TestSky.spread(10, 0);
        sky.ephemerides().get(4).groupDelaySeconds = 2 / Wgs84.LIGHT_METRES_PER_SECOND;
        TestFlight flight = new TestFlight(DUAL, sky);
        flight.station.useReceivers(1);
        flight.delay[3] = 40;
        // A group delay is dispersive, as the ionosphere is.
        flight.delay[5] = 2;
        flight.tamperL5 = set -> set.of(Satellite.gps(5)).set(42, -1, 0.5, 0.1);
        flight.tamper = epoch -> epoch.find(Satellite.gps(6)).l5().clear();
        flight.broadcast();
        flight.advance(2).solve();
        assertThat(flight.solution.satellitesUsed()).isEqualTo(9);
        assertThat(flight.status(6)).isEqualTo(SatelliteStatus.NO_L5);
        assertThat(flight.positionError()).isLessThan(0.001);
    }

    @Test
    void withoutL5CorrectionsItIsASingleFrequencyReceiver() {
        TestFlight flight = new TestFlight(DUAL);
        flight.step();
        flight.receiver.tune(GbasSettings.ANY_CHANNEL);
        flight.sendsL5 = false;
        assertThat(flight.step().readings().statistic(Monitor.DUAL_FREQUENCY)).isNaN();
        assertThat(flight.outcome()).isEqualTo("gast_d none");

        L5Corrections set = new L5Corrections();
        assertThat(flight.receiver.onL5Corrections(null)).isFalse();
        assertThat(flight.receiver.onL5Corrections(set)).isFalse();
        assertThat(flight.receiver.onL5Corrections(set.start(flight.now()))).isTrue();
        assertThat(new GbasReceiver(TestFlight.GAST_D).onL5Corrections(set)).isFalse();
        assertThat(set.of(Satellite.galileo(1))).isSameAs(set.of(null)).isNotSameAs(set.of(Satellite.gps(1)));
    }

    // [utest->req~gbas.l5-corrections~1]
    @Test
    void anL5CorrectionAndItsRateAreAdded() {
        TestFlight flight = new TestFlight(DUAL);
        flight.station.useReceivers(1);
        flight.tamperL5 = set -> set.of(Satellite.gps(2)).set(42, -3, 0.5, 0);
        flight.tamper = epoch -> {
            Signal l5 = epoch.find(Satellite.gps(2)).l5();
            l5.set(l5.codeMetres() + 2, l5.carrierMetres(), 45, true);
        };
        flight.broadcast();
        assertThat(flight.advance(2).solve().readings().statistic(Monitor.DUAL_FREQUENCY))
                .isCloseTo(0, within(1e-6));
    }

    // [utest->req~gbas.l5-corrections~1]
    @Test
    void aSetThatIsStartedAgainIsEmpty() {
        L5Corrections set = new L5Corrections();
        Correction correction = set.of(Satellite.gps(2)).set(42, 1, 0.25, 0.1).b(1, 2);
        assertThat(correction.rateMetresPerSecond()).isEqualTo(0.25);
        assertThat(correction.set(42, 1, 0, 0.1).bMetres(1)).isZero();
        set.start(0);
        assertThat(correction.metres()).isNaN();
    }

    /** The combination is 2.26 of L1 less 1.26 of L5, and L5's lag is 1.79 times L1's. */
    // [utest->req~gbas.young-filter~1]
    @Test
    void theIonosphereFreeRangeIsAsYoungAsItsL5Filter() {
        TestFlight flight = new TestFlight(DUAL.with(CommonSettings.YOUNG_FILTERS, 1)
                .with(CommonSettings.MONITOR_HOLD_SECONDS, 1000)
                .with(CommonSettings.EXCLUSION_HOLD_SECONDS, 1000));
        flight.delay[3] = 40;
        double converged = flight.run(210).satellite(0).airSigmaMetres();
        flight.tamper = epoch -> epoch.get(0)
                .l5(epoch.get(0).l5().codeMetres(), epoch.get(0).l5().carrierMetres(), 45, false);
        flight.step();
        flight.tamper = epoch -> {};
        double expected = Math.sqrt(4 * square(converged) + square(2.26 * 0.018 * 75));
        assertThat(flight.run(50).satellite(0).airSigmaMetres()).isCloseTo(expected, within(0.03 * expected));
    }
}
