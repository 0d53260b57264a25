package dev.overbound.core.smoothing;

import static dev.overbound.core.smoothing.Bench.L1;
import static dev.overbound.core.status.SatelliteStatus.CODE_CARRIER_DIVERGENCE;
import static dev.overbound.core.status.SatelliteStatus.DELAY_RATE;
import static dev.overbound.core.status.SatelliteStatus.USED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.setting.CommonSettings;
import org.junit.jupiter.api.Test;

class IonosphereMonitorsTest {
    private final Bench bench = Bench.settled();

    /** Two stages of 100 s answer a step of 0.07 m/s with 0.07 (1 - (1 + t/100) exp(-t/100)): 0.0415 at 199.6 s. */
    // [utest->req~core.code-carrier-divergence~1]
    @Test
    void divergenceTripsWhenItsStepResponseSays() {
        bench.delayMetresPerSecond = -0.035;
        assertThat(bench.run(197).status(L1)).isEqualTo(USED);
        assertThat(bench.run(3).status(L1)).isEqualTo(CODE_CARRIER_DIVERGENCE);
    }

    // [utest->req~core.code-carrier-divergence~1]
    @Test
    void divergenceJustUnderItsLimitNeverTrips() {
        bench.intervalSeconds = 2;
        bench.delayMetresPerSecond = 0.0205;
        assertThat(bench.run(1000).status(L1)).isEqualTo(USED);
        assertThat(bench.channel().divergenceMetresPerSecond()).isCloseTo(0.041, within(1e-6));
    }

    /** 0.06 (1 - 0.8^n) passes 0.04 at the fifth sample. */
    // [utest->req~core.delay-rate~1]
    @Test
    void theDelayRateTripsWithinSeconds() {
        bench.delayMetresPerSecond = -0.06;
        assertThat(bench.run(4).status(L1)).isEqualTo(USED);
        assertThat(bench.run(1).status(L1)).isEqualTo(DELAY_RATE);
    }

    // [utest->req~core.delay-rate~1]
    @Test
    void aDelayRateJustUnderItsLimitDoesNotTrip() {
        bench.intervalSeconds = 0.5;
        bench.delayMetresPerSecond = 0.0399;
        assertThat(bench.run(200).status(L1)).isEqualTo(USED);
        assertThat(bench.channel().delayMetresPerSecond()).isCloseTo(0.0399, within(1e-5));
    }

    // [utest->req~core.monitor-hold~1]
    @Test
    void aTrippedSatelliteStaysOutForTwentyMinutesEvenIfTrackedAnew() {
        bench.delayMetresPerSecond = 0.06;
        bench.run(6).delayMetresPerSecond = 0;
        bench.firstPrn = 2;
        bench.run(11).firstPrn = 1;

        assertThat(bench.run(1).channel().delayMetresPerSecond()).isZero();
        assertThat(bench.run(1188).status(L1)).isEqualTo(DELAY_RATE);
        assertThat(bench.run(1).status(L1)).isEqualTo(USED);
    }

    /** One sample of 3 m is a rate of 0.1 m/s, of which two gains of 0.3 pass 0.009. */
    // [utest->req~core.code-carrier-divergence~1]
    @Test
    void aTimeConstantShorterThanTheIntervalStillAverages() {
        Bench slow = new Bench(Bench.SETTINGS.with(CommonSettings.DIVERGENCE_SECONDS, 25));
        slow.intervalSeconds = 30;
        slow.onAll = m -> m.l5().clear();
        slow.run(3).once(m -> Bench.shift(m.l1(), 3, 0));
        assertThat(slow.channel().divergenceMetresPerSecond()).isCloseTo(0.009, within(1e-9));
    }
}
