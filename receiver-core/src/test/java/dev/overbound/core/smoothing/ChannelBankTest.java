package dev.overbound.core.smoothing;

import static dev.overbound.core.smoothing.Bench.DIVERGENCE_FREE;
import static dev.overbound.core.smoothing.Bench.IONOSPHERE_FREE;
import static dev.overbound.core.smoothing.Bench.L1;
import static dev.overbound.core.smoothing.Bench.L5;
import static dev.overbound.core.smoothing.Bench.SETTINGS;
import static dev.overbound.core.smoothing.Bench.shift;
import static dev.overbound.core.status.SatelliteStatus.CYCLE_SLIP;
import static dev.overbound.core.status.SatelliteStatus.DATA_GAP;
import static dev.overbound.core.status.SatelliteStatus.LOSS_OF_LOCK;
import static dev.overbound.core.status.SatelliteStatus.NO_L1;
import static dev.overbound.core.status.SatelliteStatus.NO_L5;
import static dev.overbound.core.status.SatelliteStatus.SETTLING;
import static dev.overbound.core.status.SatelliteStatus.USED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.SatelliteStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelBankTest {
    private static final double MILLISECOND_METRES = 299_792.458;

    private Bench bench = Bench.settled();

    // [utest->req~core.settling~1]
    @Test
    void aSatelliteIsUsedOnceItHasSettled() {
        bench = new Bench(SETTINGS).run(10);
        assertThat(bench.status(IONOSPHERE_FREE)).isEqualTo(SETTLING);
        assertThat(bench.run(1).status(IONOSPHERE_FREE)).isEqualTo(USED);
        assertThat(bench.channel().carrierChangeMetres()).isCloseTo(600, within(1e-6));
        assertThatIllegalArgumentException().isThrownBy(() -> new ChannelBank(SETTINGS));
    }

    // [utest->req~core.smoothing-modes~1]
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 30})
    void onlySingleFrequencySmoothingLagsTheIonosphere(double interval) {
        bench = new Bench(SETTINGS);
        bench.intervalSeconds = interval;
        bench.delayMetresPerSecond = 0.01;
        Channel channel = bench.run((int) (900 / interval)).channel();

        double lagged = bench.delayMetres - 2 * 0.01 * (100 - interval);
        assertThat(channel.metres(L1) - bench.rangeMetres()).isCloseTo(lagged, within(1e-3));
        assertThat(channel.metres(L5) - bench.rangeMetres()).isCloseTo(Bench.GAMMA * lagged, within(1e-3));
        assertThat(channel.metres(DIVERGENCE_FREE) - bench.rangeMetres()).isCloseTo(bench.delayMetres, within(1e-6));
        assertThat(channel.metres(IONOSPHERE_FREE)).isCloseTo(bench.rangeMetres(), within(1e-6));
        assertThat(bench.bank.intervalSeconds()).isEqualTo(interval);
    }

    // [utest->req~core.screening~2]
    @Test
    void aLossOfLockRestartsOnlyTheFiltersOnThatSignal() {
        bench.onG1 = m -> shift(m.l5(), 0, 1000);
        bench.once(m -> m.l5().set(m.l5().codeMetres(), m.l5().carrierMetres(), 40, false));

        assertThat(bench.status(L1)).isEqualTo(USED);
        assertThat(bench.status(L5)).isEqualTo(LOSS_OF_LOCK);
        assertThat(bench.run(9).status(IONOSPHERE_FREE)).isEqualTo(LOSS_OF_LOCK);
        assertThat(bench.run(1).status(IONOSPHERE_FREE)).isEqualTo(USED);
        assertThat(bench.channel().metres(IONOSPHERE_FREE)).isCloseTo(bench.rangeMetres(), within(1e-6));
    }

    // [utest->req~core.screening~2]
    @ParameterizedTest
    @CsvSource({
        "NaN,0,40,NO_L1",
        "-2e7,0,40,NO_L1",
        "1e9,0,40,NO_L1",
        "0,NaN,40,NO_L1",
        "0,2e12,40,NO_L1",
        "0,0,24.9,WEAK_SIGNAL",
        "0,0,NaN,WEAK_SIGNAL",
        "0,0,25,USED",
        "0,0,0,USED"
    })
    void aDefectiveSignalIsNamedAndSettlesAgain(double code, double carrier, double cn0, SatelliteStatus expected) {
        bench = new Bench(SETTINGS.with(CommonSettings.RIDE_THROUGH_SECONDS, 0)).run(20);
        bench.once(m -> m.l1(m.l1().codeMetres() + code, m.l1().carrierMetres() + carrier, cn0, true));

        assertThat(bench.status(IONOSPHERE_FREE)).isEqualTo(expected);
        assertThat(bench.status(L5)).isEqualTo(USED);
        assertThat(bench.channel().metres(L1)).isCloseTo(bench.rangeMetres(), within(10.0));
        assertThat(bench.run(1).status(L1)).isEqualTo(expected == USED ? USED : DATA_GAP);
    }

    // [utest->req~core.epoch-input~1]
    @Test
    void aRepeatedSatelliteIsNotUsed() {
        Epoch epoch = bench.next();
        epoch.add(Bench.G1);
        bench.bank.update(epoch);
        assertThat(bench.status(L1)).isEqualTo(SatelliteStatus.REPEATED);
    }

    // [utest->req~core.screening~2]
    @ParameterizedTest
    @CsvSource({"1,3.5,USED", "1,3.6,DATA_GAP", "10,15,USED", "10,16,DATA_GAP", "30,35,USED", "30,36,DATA_GAP"})
    void aPauseIsAGapByTheUsualInterval(double usual, double pause, SatelliteStatus expected) {
        bench = new Bench(SETTINGS.with(CommonSettings.RIDE_THROUGH_SECONDS, 0)).run(20);
        bench.intervalSeconds = usual;
        bench.run(4).intervalSeconds = pause;
        assertThat(bench.run(1).status(L1)).isEqualTo(expected);
        assertThat(Double.isNaN(bench.channel().carrierChangeMetres())).isEqualTo(expected != USED);
    }

    // [utest->req~core.slip-dual-frequency~1]
    @Test
    void anUnflaggedCycleRestartsBothFrequencies() {
        bench.onG1 = m -> shift(m.l1(), 0, 0.19);
        assertThat(bench.run(1).status(L1)).isEqualTo(CYCLE_SLIP);
        assertThat(bench.status(L5)).isEqualTo(CYCLE_SLIP);
        assertThat(bench.run(10).status(L1)).isEqualTo(USED);
        assertThat(bench.channel().metres(L1)).isCloseTo(bench.rangeMetres() + 5, within(1e-6));
    }

    // [utest->req~core.slip-single-frequency~1]
    @ParameterizedTest
    @CsvSource({"5.4,USED", "5.6,CYCLE_SLIP", "-5.6,CYCLE_SLIP"})
    void oneFrequencyIsCheckedAgainstItsCode(double slipMetres, SatelliteStatus expected) {
        bench.onAll = m -> m.l5().clear();
        bench.run(2).once(m -> shift(m.l1(), 0, slipMetres));
        assertThat(bench.status(L1)).isEqualTo(expected);
        assertThat(bench.status(DIVERGENCE_FREE)).isEqualTo(NO_L5);
    }

    // [utest->req~core.clock-step~2]
    @ParameterizedTest
    @CsvSource({"5,0", "0,-1", "1,1", "-1,0"})
    void aClockStepRestartsNothing(int codeMilliseconds, int carrierMilliseconds) {
        bench.onAll = m -> {
            shift(m.l1(), codeMilliseconds * MILLISECOND_METRES, carrierMilliseconds * MILLISECOND_METRES);
            shift(m.l5(), codeMilliseconds * MILLISECOND_METRES, carrierMilliseconds * MILLISECOND_METRES);
        };
        for (int i = 0; i < 3; i++) {
            assertThat(bench.run(1).status(IONOSPHERE_FREE)).isEqualTo(USED);
            assertThat(bench.channel().metres(IONOSPHERE_FREE) - bench.rangeMetres())
                    .isCloseTo(codeMilliseconds * MILLISECOND_METRES, within(1e-6));
        }
    }

    // [utest->req~core.clock-step~2]
    @Test
    void aStepOfTheTimeTagOrOnL5AloneRestartsNothing() {
        bench.intervalSeconds = 1.001;
        assertThat(bench.run(1).status(IONOSPHERE_FREE)).isEqualTo(USED);

        bench.onAll = m -> m.l1().clear();
        bench.run(1).onAll = bench.onAll.andThen(m -> shift(m.l5(), MILLISECOND_METRES, 0));
        assertThat(bench.run(1).status(L5)).isEqualTo(USED);
        assertThat(bench.status(L1)).isEqualTo(NO_L1);
    }

    // [utest->req~core.clock-step~2]
    @Test
    void aMillisecondOnOneSatelliteIsNoClockStep() {
        bench.once(m -> shift(m.l1(), MILLISECOND_METRES, 0));
        assertThat(bench.status(L1)).isEqualTo(CYCLE_SLIP);
        assertThat(bench.bank.channel(Satellite.gps(2)).status(L1)).isEqualTo(USED);
    }

    // [utest->req~core.capacity~1]
    @Test
    void oneSatelliteTooManyWaitsForAChannel() {
        bench = new Bench(SETTINGS.with(CommonSettings.CHANNELS, 4)).run(20);
        assertThat(bench.bank.channel(Satellite.gps(5))).isNull();
        assertThat(bench.bank.channel(Satellite.UNKNOWN)).isNull();
        assertThat(bench.status(L1)).isEqualTo(USED);

        bench.firstPrn = 2;
        Channel taken = bench.run(1).bank.channel(Satellite.gps(5));
        assertThat(taken.status(L1)).isEqualTo(SETTLING);
        assertThat(taken.status(L5)).isEqualTo(SETTLING);
        assertThat(taken.metres(L1)).isEqualTo(bench.rangeMetres());

        bench.firstPrn = 1;
        assertThat(bench.run(1).channel()).isNull();
    }

    // [utest->req~core.epoch-order~1]
    @Test
    void epochsOutOfOrderAreRefusedUntilTheyPersist() {
        assertThat(bench.bank.update(new Epoch().start(-1))).isFalse();
        bench.intervalSeconds = 0;
        assertThat(bench.bank.update(bench.next())).isFalse();
        bench.intervalSeconds = 1;
        bench.seconds -= 3;
        assertThat(bench.run(4).status(L1)).isEqualTo(USED);

        bench.seconds -= 15;
        for (int i = 1; i <= 4; i++) {
            assertThat(bench.bank.update(bench.next())).isEqualTo(i == 4);
        }
        assertThat(bench.status(L1)).isEqualTo(DATA_GAP);
    }

    // [utest->req~core.epoch-order~1]
    @ParameterizedTest
    @ValueSource(ints = {L1, L5})
    void aLossOfLockInARefusedEpochStillCounts(int lost) {
        bench.intervalSeconds = 0;
        Epoch refused = bench.next();
        refused.add(Satellite.gps(9));
        Signal signal = lost == L1
                ? refused.find(Bench.G1).l1()
                : refused.find(Bench.G1).l5();
        signal.set(signal.codeMetres(), signal.carrierMetres(), 40, false);
        assertThat(bench.bank.update(refused)).isFalse();

        bench.intervalSeconds = 1;
        assertThat(bench.run(1).status(lost)).isEqualTo(LOSS_OF_LOCK);
        assertThat(bench.status(L1 + L5 - lost)).isEqualTo(USED);
        assertThat(bench.run(10).status(lost)).isEqualTo(USED);
    }

    // [utest->req~core.clock-step~2]
    @ParameterizedTest
    @CsvSource({
        // The milliseconds in the codes of G01 to G05, and which of them keep their filters.
        "0 0 1 2 3, 1 2",
        "2 2 0 1 2, 1 2 5",
        "0 1 2 2 2, 3 4 5",
        "0 0 1 1 NaN, 1 2",
        "1 1 0 NaN NaN, 1 2"
    })
    void onlyAMajorityMakesAClockStep(String milliseconds, String unbroken) {
        bench.onAll = m -> {
            double metres =
                    Double.parseDouble(milliseconds.split(" ")[m.satellite().prn() - 1]) * MILLISECOND_METRES;
            shift(m.l1(), metres, 0);
            shift(m.l5(), metres, 0);
        };
        bench.run(1);
        for (int prn = 1; prn <= 5; prn++) {
            assertThat(bench.bank.channel(Satellite.gps(prn)).status(L1) == USED)
                    .as("G0" + prn)
                    .isEqualTo(unbroken.contains(Integer.toString(prn)));
        }
    }

    @Test
    void aSlipThatIsFoundElsewhereRestartsEveryFilterFromTheCode() {
        bench.onG1 = m -> shift(m.l1(), 1, 0);
        Channel channel = bench.run(1).channel();
        channel.restartAfterSlip();
        assertThat(channel.status(L1)).isEqualTo(CYCLE_SLIP);
        assertThat(channel.status(L5)).isEqualTo(CYCLE_SLIP);
        assertThat(channel.metres(L1)).isCloseTo(bench.rangeMetres() + 6, within(1e-6));
        assertThat(channel.carrierChangeMetres()).isNaN();
        assertThat(bench.run(10).status(IONOSPHERE_FREE)).isEqualTo(USED);
    }

    // [utest->req~core.slip-single-frequency~1]
    @ParameterizedTest
    @CsvSource({"19.9,USED", "20.1,CYCLE_SLIP"})
    void theLimitOnOneFrequencyGrowsWithTheIntervalAndForgetsTheLastArc(double slipMetres, SatelliteStatus expected) {
        bench = new Bench(SETTINGS.with(CommonSettings.DIVERGENCE_LIMIT_METRES_PER_SECOND, 1));
        bench.intervalSeconds = 30;
        bench.onAll = m -> m.l5().clear();
        bench.run(3).onG1 = m -> shift(m.l1(), 0, 1000);
        bench.run(3).once(m -> shift(m.l1(), 0, slipMetres));
        assertThat(bench.status(L1)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"false,USED", "true,CYCLE_SLIP"})
    void aBankForGpsReadsL5OnlyForASmootherThatNeedsIt(boolean withL5, SatelliteStatus expected) {
        ChannelBank bank = ChannelBank.forGps(SETTINGS, withL5 ? Smoother.l5(100) : Smoother.l1(100), Smoother.l1(30));
        for (int i = 0; i <= 20; i++) {
            Epoch epoch = bench.next();
            epoch.add(Satellite.galileo(1)).l1(2e7, 2e7, 40, true);
            shift(epoch.find(Bench.G1).l5(), 0, i == 20 ? 0.25 : 0);
            bank.update(epoch);
        }
        assertThat(bank.channel(Bench.G1).status(1)).isEqualTo(expected);
        assertThat(bank.channel(Satellite.galileo(1))).isNull();
    }
}
