package dev.overbound.core.tracking;

import static dev.overbound.core.tracking.TrackedFlight.of;
import static dev.overbound.core.tracking.TrackedFlight.shift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.status.SatelliteStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps and slips that no restart of a filter mends must be in the bound. */
class DoubtTest {
    private static final Smoother L1 = Smoother.l1(100);
    private static final Smoother BOTH = Smoother.ionosphereFree(100);

    /** The residual test is off, so that it cannot do the doubt's work. */
    private static TrackedFlight settled(int satellites, Smoother smoother) {
        Settings settings = TrackedFlight.SETTINGS.with(CommonSettings.RESIDUAL_FALSE_ALERT, 0);
        return new TrackedFlight(TestSky.spread(satellites, 0), smoother, settings).run(100);
    }

    // [utest->req~core.code-step~1]
    @ParameterizedTest
    @CsvSource({
        // On two frequencies or one; the steps of the L1 code, the L1 carrier and both on L5; and the range's own.
        "false,2.5,0,0,2.5",
        "false,-8,0,0,-8",
        "false,6,6,0,6",
        "true,4,0,0,9.04",
        "true,2,0,0,4.52",
        "true,3,3,0,6.78",
        "true,0,0,3,-3.78",
        "true,5,5,5,5"
    })
    void aStepOfACodeStaysInTheBound(boolean dual, double code, double carrier, double onL5, double expectedMetres) {
        TrackedFlight flight = settled(7, dual ? BOTH : L1).from(epoch -> {
            shift(of(epoch, 3).l1(), code, carrier);
            shift(of(epoch, 3).l5(), onL5, onL5);
        });
        assertThat(flight.worstErrorOverBound(450)).isLessThan(1);
        assertThat(flight.channel(3).codeStepMetres(0)).isCloseTo(expectedMetres, within(dual ? 1.7 : 0.7));
        assertThat(flight.range(2).doubtVariance()).isZero();
    }

    // [utest->req~core.code-step~1]
    @Test
    void aStepOfACodeIsNotCalledASlip() {
        Settings settings = TrackedFlight.SETTINGS.with(CommonSettings.SETTLING_SECONDS, 20);
        TrackedFlight flight = new TrackedFlight(TestSky.spread(8, 0), BOTH, settings)
                .run(30)
                .from(epoch -> {
                    shift(of(epoch, 3).l1(), 4, 0);
                    shift(of(epoch, 5).l1(), 0, 4);
                });
        assertThat(flight.run(1).range(3).status()).isEqualTo(SatelliteStatus.CODE_STEP);
        assertThat(flight.range(5).status()).isEqualTo(SatelliteStatus.CYCLE_SLIP);
        assertThat(flight.run(1).channel(3).status(0)).isEqualTo(SatelliteStatus.CODE_STEP);
        assertThat(flight.channel(5).status(0)).isEqualTo(SatelliteStatus.CYCLE_SLIP);
        assertThat(flight.channel(5).codeStepMetres(0)).isZero();
    }

    // [utest->req~core.faint-code-step~1]
    @Test
    void aStepTooSmallForOneEpochIsFoundInTheNextFew() {
        TrackedFlight flight = settled(7, L1).from(epoch -> shift(of(epoch, 3).l1(), 1, 0));
        assertThat(flight.run(5).channel(3).codeStepMetres(0)).isZero();
        assertThat(flight.run(1).channel(3).codeStepMetres(0)).isCloseTo(1, within(0.3));
        assertThat(flight.youngerThan(100)).isEmpty();
    }

    /** A 100 s filter takes in 1 - 0.99^60 of a step in 60 s, and keeps 0.99^100 of that 100 s later. */
    // [utest->req~core.code-step-in-filter~1]
    @Test
    void aStepThatIsTakenBackStaysInDoubtWhileTheFilterHoldsIt() {
        double[] errorMetres = {4};
        TrackedFlight flight = settled(10, L1).from(epoch -> shift(of(epoch, 3).l1(), errorMetres[0], 0));
        double heldMetres = 0.453 * flight.run(60).channel(3).codeStepMetres(0);
        double hiddenMetres =
                flight.channel(3).doubtMetres(0) - flight.channel(3).codeStepMetres(0);
        errorMetres[0] = 0;
        assertThat(flight.run(1).channel(3).codeStepMetres(0)).isZero();
        assertThat(flight.channel(3).doubtMetres(0) - hiddenMetres).isCloseTo(heldMetres, within(0.02));
        assertThat(flight.run(100).channel(3).doubtMetres(0) - hiddenMetres)
                .isCloseTo(0.366 * heldMetres, within(0.02));
        flight.channel(3).restartAfterSlip();
        assertThat(flight.channel(3).doubtMetres(0)).isZero();
    }

    // [utest->req~core.code-step~1]
    @Test
    void oneWildCodeLeavesNoDoubt() {
        TrackedFlight flight = settled(7, L1).once(epoch -> shift(of(epoch, 3).l1(), 3, 0));
        assertThat(flight.range(3).doubtVariance()).isPositive();
        assertThat(flight.run(1).range(3).doubtVariance()).isZero();
        assertThat(flight.youngerThan(100)).isEmpty();
    }

    // [utest->req~core.code-step~1]
    @ParameterizedTest
    @CsvSource({"false,8,150", "false,3,320", "true,8,150"})
    void aStepThatFadesIsDismissedByTheOtherSatellites(boolean dual, double stepMetres, int epochs) {
        double[] errorMetres = {stepMetres};
        TrackedFlight flight = settled(9, dual ? BOTH : L1).from(epoch -> {
            shift(of(epoch, 3).l1(), errorMetres[0], 0);
            errorMetres[0] *= 0.98;
        });
        assertThat(flight.run(5).channel(3).codeStepMetres(0)).isNotZero();
        assertThat(flight.run(epochs).channel(3).codeStepMetres(0)).isZero();
    }

    // [utest->req~core.code-step~1]
    @ParameterizedTest
    @CsvSource({"60,true", "1211,false"})
    void aStepOutlastsALossOfTheSatellite(int awayEpochs, boolean kept) {
        TrackedFlight flight =
                settled(7, L1).from(epoch -> shift(of(epoch, 3).l1(), 8, 0)).run(1);
        for (int i = 0; i < awayEpochs; i++) {
            flight.tracker.admit(new Epoch().start(flight.next().timeNanos()));
        }
        assertThat(flight.run(1).range(3).doubtVariance() > 0).isEqualTo(kept);
    }

    // [utest->req~core.hidden-slip~1]
    @ParameterizedTest
    @ValueSource(doubles = {0.76, -1.14, 1.33, -1.9, 3.8, 40})
    void withFourSatellitesASlipIsCaughtOrCovered(double slipMetres) {
        for (int prn = 1; prn <= 4; prn++) {
            int slipped = prn;
            TrackedFlight flight =
                    settled(4, L1).from(epoch -> shift(of(epoch, slipped).l1(), 0, slipMetres));
            assertThat(flight.run(1).youngerThan(1).length > 0 || Math.abs(slipMetres) < 2)
                    .isTrue();
            assertThat(flight.range(prn).doubtVariance() > 0
                            || flight.range(prn).filterAgeSeconds() == 0)
                    .isTrue();
            assertThat(flight.worstErrorOverBound(30)).isLessThan(1);
        }
    }

    // [utest->req~core.hidden-slip~1]
    @Test
    void aSatelliteThatTheOthersCheckIsInNoDoubt() {
        TrackedFlight flight = settled(10, L1);
        for (int prn = 1; prn <= 10; prn++) {
            assertThat(flight.range(prn).doubtVariance()).isZero();
        }
    }

    /** The one satellite that came back alone had nobody to check its change against. */
    // [utest->req~core.hidden-slip~1]
    @Test
    void aSlipInOneSatellitesGapIsCoveredUntilItHasFaded() {
        TrackedFlight flight = settled(9, L1)
                .once(epoch -> of(epoch, 3).l1().clear())
                .once(epoch -> of(epoch, 3).l1().clear());
        flight.from(epoch -> shift(of(epoch, 3).l1(), 0, 0.95)).run(1);
        assertThat(flight.youngerThan(100)).isEmpty();
        assertThat(flight.channel(3).doubtMetres(0)).isGreaterThan(0.95);
        assertThat(flight.run(300).range(3).doubtVariance()).isZero();
    }
}
