package dev.overbound.core.tracking;

import static dev.overbound.core.tracking.TrackedFlight.of;
import static dev.overbound.core.tracking.TrackedFlight.shift;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.solution.Range;
import dev.overbound.core.status.Reason;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RideThroughTest {
    private static final Smoother L1 = Smoother.l1(100);
    private static final Smoother BOTH = Smoother.ionosphereFree(100);

    private static TrackedFlight settled(String signals) {
        return new TrackedFlight(9, signals.equals("l1") ? L1 : BOTH).run(30);
    }

    private static void forAll(Epoch epoch, Consumer<Measurement> change) {
        for (int i = 0; i < epoch.size(); i++) {
            change.accept(epoch.get(i));
        }
    }

    private static void interrupt(TrackedFlight flight, String event) {
        switch (event) {
            case "stall" -> flight.next();
            case "empty" -> flight.once(epoch -> epoch.start(epoch.timeNanos()));
            case "weak" ->
                flight.once(e -> forAll(e, m -> m.l1(m.l1().codeMetres(), m.l1().carrierMetres(), 15, true)));
            case "no_l5" -> flight.once(epoch -> forAll(epoch, m -> m.l5().clear()));
            default -> flight.solve(flight.next(Double.parseDouble(event)));
        }
    }

    // [utest->req~core.ride-through~1]
    // [utest->req~core.bad-time-tag~1]
    @ParameterizedTest
    @CsvSource({
        "l1,stall,4",
        "both,stall,9",
        "l1,empty,1",
        "both,empty,3",
        "l1,weak,1",
        "both,weak,2",
        "both,no_l5,5",
        "l1,3600,1",
        "both,4,3",
        "l1,0.4,1",
        "l1,-0.4,1",
        "both,-86400,1"
    })
    void aShortEventRestartsNothingAndHidesNoSlip(String signals, String event, int epochs) {
        for (double slipMetres : new double[] {0, 1.5}) {
            TrackedFlight flight = settled(signals);
            for (int i = 0; i < epochs; i++) {
                interrupt(flight, event);
            }
            flight.from(epoch -> shift(of(epoch, 4).l1(), 0, slipMetres)).run(1);
            assertThat(flight.reason).isEqualTo(Reason.NONE);
            assertThat(flight.youngerThan(29)).isEqualTo(slipMetres == 0 ? new int[0] : new int[] {4});
            assertThat(flight.solver.velocity().x()).isCloseTo(70, within(0.05));
            assertThat(flight.worstErrorOverBound(5)).isLessThan(1);
        }
    }

    // [utest->req~core.ride-through~1]
    @ParameterizedTest
    @ValueSource(strings = {"stall", "empty", "weak", "no_l5"})
    void aLongerOneRestartsEveryFilter(String event) {
        TrackedFlight flight = settled("both");
        for (int i = 0; i < 10; i++) {
            interrupt(flight, event);
        }
        assertThat(flight.run(1).youngerThan(1)).hasSize(9);
    }

    // [utest->req~core.ride-through~1]
    @Test
    void aLossOfLockWhileASignalIsWeakOrMissingStillCounts() {
        TrackedFlight flight = settled("both").once(epoch -> {
            Signal weak = of(epoch, 2).l1();
            weak.set(weak.codeMetres(), weak.carrierMetres(), 15, false);
            Signal other = of(epoch, 3).l1();
            other.set(other.codeMetres(), other.carrierMetres(), 45, false);
            of(epoch, 3).l5().clear();
            of(epoch, 5).l5().clear();
        });
        assertThat(flight.run(1).youngerThan(1)).containsExactly(2, 3);
    }

    /** One interval's rate of the geometry-free carrier, with 2 mm of noise at 20 Hz, would miss by 0.2 m over 5 s. */
    // [utest->req~core.ride-through~1]
    @Test
    void theCarriersNoiseAtAHighRateIsNoSlipAfterAStall() {
        TrackedFlight flight = new TrackedFlight(9, BOTH);
        flight.intervalSeconds = 0.05;
        flight.run(200).once(epoch -> shift(of(epoch, 1).l1(), 0, 0.002)).intervalSeconds = 5;
        assertThat(flight.run(1).youngerThan(1)).isEmpty();
    }

    // [utest->req~core.bad-time-tag~1]
    @ParameterizedTest
    @CsvSource({"30,3e6", "30,-3e6", "30,3e5", "20,9e4", "20,-9e4", "1,3e6"})
    void aHugeJumpOfOneCarrierIsNoBadTagInTheNextEpoch(double intervalSeconds, double jumpMetres) {
        for (int prn = 1; prn <= 9; prn++) {
            int jumping = prn;
            TrackedFlight flight = new TrackedFlight(9, L1);
            flight.intervalSeconds = intervalSeconds;
            flight.run(3)
                    .from(epoch -> shift(of(epoch, jumping).l1(), 0, jumpMetres))
                    .run(1);
            assertThat(flight.tracker.admit(flight.next())).isTrue();
        }
    }

    // [utest->req~core.bad-time-tag~1]
    @Test
    void tagsThatStayWrongAreANewStart() {
        TrackedFlight flight = settled("l1");
        for (int i = 1; i <= 4; i++) {
            assertThat(flight.tracker.admit(flight.next(30))).isEqualTo(i == 4);
        }
        assertThat(flight.channel(1).ageSeconds(0)).isZero();
    }

    // [utest->req~core.clock-step~2]
    @ParameterizedTest
    @CsvSource({"l1,1e-8", "l1,1e-6", "both,1e-6", "both,-3.7e-4", "l1,1e-3", "l1,-7.0004e-3", "both,0.01"})
    void aClockStepOfAnySizeRestartsNothingAndHidesNoSlip(String signals, double stepSeconds) {
        TrackedFlight flight = settled(signals);
        flight.clockSeconds = stepSeconds;
        flight.from(epoch -> shift(of(epoch, 4).l1(), 0, 0.76)).run(1);
        assertThat(flight.youngerThan(29)).containsExactly(4);
        assertThat(flight.worstErrorOverBound(20)).isLessThan(1);
        assertThat(flight.solver.clockMetres(Constellation.GPS))
                .isCloseTo(stepSeconds * TrackedFlight.LIGHT_METRES_PER_SECOND, within(1.0));
    }

    // [utest->req~core.clock-step~2]
    @ParameterizedTest
    @CsvSource({"2e-3,0", "0,2e-3"})
    void aClockStepInOnlyTheCodesOrOnlyTheTagRestartsNothing(double codeSeconds, double tagSeconds) {
        TrackedFlight flight = settled("l1")
                .from(epoch ->
                        forAll(epoch, m -> shift(m.l1(), codeSeconds * TrackedFlight.LIGHT_METRES_PER_SECOND, 0)));
        flight.solve(flight.next(tagSeconds));
        assertThat(flight.youngerThan(29)).isEmpty();
    }

    // [utest->req~core.slip-among-carriers~2]
    @ParameterizedTest
    @CsvSource({"0.76,-0.95", "0.76,4", "4,-400"})
    void twoSlipsCostTwoSatellites(double firstMetres, double secondMetres) {
        TrackedFlight flight = new TrackedFlight(11, L1).run(30).from(epoch -> {
            shift(of(epoch, 2).l1(), 0, firstMetres);
            shift(of(epoch, 6).l1(), 0, secondMetres);
        });
        assertThat(flight.run(1).youngerThan(29)).containsExactly(2, 6);
    }

    // [utest->req~core.young-filter~1]
    @ParameterizedTest
    @CsvSource({
        // The interval and the samples; k², and the seconds of lag that are missing, worked out by hand.
        "1,1,200,99.5",
        "1,10,20,95",
        "1,100,2,50",
        "1,150,1.367879,30.32653",
        "1,361,1,0",
        "30,5,40,97.5",
        "0.5,19,20,95"
    })
    void aYoungFilterSaysHowYoungItIs(double interval, int samples, double noiseFactor, double lagSeconds) {
        TrackedFlight flight = new TrackedFlight(5, L1);
        flight.intervalSeconds = interval;
        Range range = flight.run(samples).range(1);
        assertThat(range.noiseFactor(360)).isCloseTo(noiseFactor, within(1e-5));
        assertThat(range.missingLagSeconds(360)).isCloseTo(lagSeconds, within(1e-5));
    }

    // [utest->req~core.young-filter~1]
    @Test
    void theYoungFiltersTermsCanBeSwitchedOff() {
        Settings off = TrackedFlight.SETTINGS.with(CommonSettings.YOUNG_FILTERS, 0);
        assertThat(new TrackedFlight(TestSky.spread(5, 0), L1, off)
                        .run(1)
                        .range(1)
                        .noiseFactor(360))
                .isOne();
    }
}
