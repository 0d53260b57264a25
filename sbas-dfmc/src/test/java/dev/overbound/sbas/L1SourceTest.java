package dev.overbound.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import dev.overbound.core.smoothing.Smoother;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.tracking.Tracker;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.L1Status;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which L1 frames are taken, and what ends a source's use. */
class L1SourceTest {
    // [utest->req~l1.frame~1]
    @Test
    void aDfmcFrameIsPassedOverAndDoesNoHarm() {
        L1Rig rig = new L1Rig().ready();
        rig.second++;
        assertThat(rig.receiver.onFrame(
                        L1Rig.PRN, rig.arrival(), TestFrame.type(0).at(0)))
                .isEqualTo(FrameStatus.NOT_L1);
        // A DFMC type 40 starts with 0x9A, and reads here as a type 0. Its second has another preamble.
        rig.second = 3 * Math.floorDiv(rig.second, 3) + 3;
        assertThat(rig.receiver.onFrame(
                        L1Rig.PRN, rig.arrival(), TestFrame.type(40).at(3)))
                .isEqualTo(FrameStatus.UNPROVEN);
        assertThat(rig.keepUp(1).predict().supports(Operation.LPV)).isTrue();
    }

    // [utest->req~l1.frame~1]
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void tagsThatAreAllEarlyAreTakenOnceTwoPreamblesHaveShownIt(int early) {
        L1Rig rig = new L1Rig();
        List<FrameStatus> statuses = new ArrayList<>();
        for (int second : new int[] {0, 3, 4, 5}) {
            rig.second = second;
            statuses.add(
                    rig.receiver.onFrame(L1Rig.PRN, rig.arrival(), L1Rig.mask().onL1At(second + early)));
        }
        assertThat(statuses)
                .containsExactly(
                        FrameStatus.UNPROVEN, FrameStatus.UNPROVEN, FrameStatus.ACCEPTED, FrameStatus.ACCEPTED);
    }

    // [utest->req~l1.frame~1]
    @Test
    void typesThatAPositionDoesNotNeedAreOnlyCounted() {
        L1Rig rig = new L1Rig();
        assertThat(IntStream.range(1, 64).filter(type -> rig.send(L1Frames.type(type)) != FrameStatus.NOT_NEEDED))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 10, 17, 18, 24, 25, 26, 27, 28);
        assertThat(rig.receiver.frameCounts().ofType(9)).isOne();
    }

    @Test
    void whatCannotBeRightIsMalformed() {
        L1Rig rig = new L1Rig();
        assertThat(rig.send(L1Frames.mask(0, IntStream.rangeClosed(1, 51).toArray())))
                .isEqualTo(FrameStatus.ACCEPTED);
        assertThat(Stream.of(
                                L1Frames.mask(0, IntStream.rangeClosed(1, 52).toArray()),
                                L1Frames.type(18).put(18, 4, 11),
                                L1Frames.type(26).put(14, 4, 11),
                                L1Frames.type(26).put(18, 4, 14),
                                L1Frames.type(27).put(20, 3, 1),
                                L1Frames.type(27).put(23, 3, 6))
                        .map(rig::send))
                .containsOnly(FrameStatus.MALFORMED);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.NO_MASK);
    }

    // [utest->req~l1.test-mode~1]
    @Test
    void typeZeroDropsEverythingForAMinute() {
        L1Rig rig = new L1Rig().ready();
        assertThat(rig.send(L1Frames.fast(0, 0, L1Rig.UDREI))).isEqualTo(FrameStatus.TYPE_0);
        assertThat(rig.idle(59).send(L1Rig.mask())).isEqualTo(FrameStatus.AFTER_TYPE_0);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.TYPE_0);
        assertThat(rig.slow().first().status()).isEqualTo(L1Status.NO_FAST_CORRECTION);
        assertThat(rig.keepUp(2).first().status()).isEqualTo(L1Status.NO_GRID_MASK);
    }

    // [utest->req~l1.test-mode~1]
    @ParameterizedTest
    @ValueSource(ints = {14, 67, 120, 225})
    void inTestModeTypeZeroIsATypeTwoUnlessItIsEmpty(int setBit) {
        L1Rig rig = new L1Rig(L1Rig.APPROACH.with(L1SbasSettings.TEST_MODE, 1)).ready();
        assertThat(rig.then(L1Frames.type(0).put(setBit, 1, 1)).first().udrei()).isZero();
        assertThat(rig.solution.isTestMode()).isTrue();
        assertThat(rig.then(L1Frames.type(0)).predict().reason()).isEqualTo(SourceStatus.TYPE_0);
    }

    // [utest->req~l1.lost-frames~2]
    @Test
    void fourLostFramesEndTheServiceUntilEachSatellitesNextUdrei() {
        L1Rig rig = new L1Rig().ready();
        rig.second += 3;
        assertThat(rig.idle(1).predict().mode()).isEqualTo(Mode.APPROACH);
        assertThat(rig.solution.supports(Operation.LPV)).isTrue();

        rig.keepUp(1).second += 4;
        assertThat(rig.idle(1).first().status()).isEqualTo(L1Status.UDREI_TIMED_OUT);
        assertThat(rig.solution.service()).isEqualTo(Operation.NONE);
        assertThat(rig.confirm(1).predict().supports(Operation.LPV)).isTrue();
    }

    // [utest->req~l1.lost-frames~2]
    @Test
    void theyMayHaveHeldAnAlarmEnRouteToo() {
        L1Rig rig = new L1Rig(L1Rig.EN_ROUTE).ready();
        assertThat(rig.predictAt(rig.arrival() + 4_200_000_000L).offersService())
                .isTrue();
        assertThat(rig.predictAt(rig.arrival() + 4_200_000_001L).reason()).isEqualTo(SourceStatus.FRAMES_LOST);
    }

    // [utest->req~l1.provider~1]
    @Test
    void theProviderIsTheOneThatTheSourceGivesForItself() {
        L1Rig rig = new L1Rig().ready();
        assertThat(rig.then(L1Frames.type(17).put(16, 8, 131).put(24, 4, 3))
                        .predict()
                        .provider())
                .isEqualTo(-1);
        assertThat(Rig.fields(rig.solution::writeTo)).contains(entry("sbas_provider", Double.NaN));
        assertThat(rig.then(L1Frames.type(17).put(150, 8, L1Rig.PRN).put(158, 4, 8))
                        .predict()
                        .provider())
                .isEqualTo(8);
        assertThat(Rig.fields(rig.solution::writeTo)).contains(entry("sbas_provider", 8.0));
    }

    // [utest->req~l1.satellite-needs~1]
    @Test
    void eachThingThatIsMissingIsNamedInTurn() {
        L1Rig rig = new L1Rig();
        TestGrid grid = L1Rig.grid(0, 0, 0);
        assertThat(rig.first().status()).isEqualTo(SourceStatus.NO_FRAMES);
        assertThat(rig.idle(1).first().status()).isEqualTo(SourceStatus.NO_MASK);
        assertThat(rig.then(L1Frames.mask(0, 2)).predict().reason()).isEqualTo(L1Status.NO_TYPE_7);
        assertThat(rig.then(L1Frames.fastDegradation(0, 0)).predict().reason()).isEqualTo(L1Status.NO_TYPE_10);
        assertThat(rig.then(L1Frames.type(10)).first().status()).isEqualTo(CorrectionStatus.NOT_IN_MASK);
        assertThat(rig.then(L1Rig.mask()).first().status()).isEqualTo(L1Status.NO_FAST_CORRECTION);
        assertThat(rig.keepUp(1).first().status()).isEqualTo(L1Status.NO_TYPE_7);
        assertThat(rig.then(L1Frames.fastDegradation(0, 0)).first().status()).isEqualTo(L1Status.NO_RANGE_RATE);
        assertThat(rig.keepUp(1).first().status()).isEqualTo(L1Status.NO_LONG_TERM);
        assertThat(rig.slow().keepUp(1).first().status()).isEqualTo(L1Status.NO_GRID_MASK);
        assertThat(rig.then(grid.mask(1)).first().status()).isEqualTo(L1Status.NO_GRID_DELAY);
        assertThat(rig.then(grid).first().status()).isEqualTo(SatelliteStatus.USED);
    }

    // [utest->req~l1.time-outs~1]
    @ParameterizedTest
    @CsvSource({"7, 240, 1, NO_TYPE_7", "7, 360, 0, NO_TYPE_7", "10, 240, 1, NO_TYPE_10", "10, 360, 0, NO_TYPE_10"})
    void typesSevenAndTenTimeOut(int type, int seconds, int approach, L1Status status) {
        L1Rig rig = new L1Rig(L1Rig.APPROACH.with(L1SbasSettings.APPROACH, approach)).ready();
        rig.then(L1Frames.type(type))
                .keepUp(seconds - 6)
                .then(L1Frames.type(17 - type), L1Frames.longTerm(1, 2, 3, 4), L1Frames.longTerm(5, 6, 7))
                .keepUp(3);
        if (approach == 1) {
            assertThat(rig.predict().supports(Operation.LPV)).isTrue();
            assertThat(rig.predictAt(rig.arrival() + 1).reason()).isEqualTo(DfmcReason.APPROACH_TIMED_OUT);
        } else {
            rig.assertEndsNow(status);
        }
    }

    // [utest->req~l1.before-mask~1]
    @Test
    void dataThatComesBeforeItsMaskIsReadWhenThatComes() {
        L1Rig rig = new L1Rig().then(L1Rig.grid(0, 0, 0));
        assertThat(rig.send(L1Frames.fastDegradation(0, 0))).isEqualTo(FrameStatus.NO_MASK);
        rig.then(L1Frames.type(10), L1Frames.longTerm(1, 2, 3, 4), L1Frames.longTerm(5, 6, 7));
        for (int place = 1; place <= L1Rig.SATELLITES; place += 2) {
            rig.then(L1Frames.covariances(place, 32, place + 1, 32));
        }
        // More frames than can wait: the fast ones give way.
        rig.keepUp(100).then(L1Frames.integrity(rig.iodf, 7), L1Rig.mask());

        assertThat(rig.first().udrei()).isEqualTo(7);
        assertThat(rig.first().deltaUdre()).isEqualTo(2);
        assertThat(rig.solution.satellitesUsed()).isEqualTo(L1Rig.SATELLITES);
    }

    // [utest->req~l1.before-mask~1]
    @Test
    void dataThatWaitedUndoesNothingNewer() {
        L1Rig rig = new L1Rig().ready();
        rig.then(
                L1Frames.fast(2, 0, 1).put(16, 2, 1),
                L1Frames.integrity(3, 6),
                L1Frames.fastDegradation(15, 15).put(18, 2, 1),
                L1Frames.longTerm(1).put(21, 8, 99).put(117, 2, 1),
                L1Frames.longTermWithRates(1, 0).put(21, 8, 99).put(118, 2, 1),
                L1Frames.covariances(1, 64, 0, 0).put(14, 2, 1));
        rig.slow()
                .then(L1Frames.covariances(1, 16, 2, 16), L1Frames.covariances(3, 16, 4, 16))
                .keepUp(2);
        rig.then(L1Rig.mask().put(224, 2, 1));

        assertThat(rig.degradationMetres()).isZero();
    }

    // [utest->req~l1.before-mask~1]
    @ParameterizedTest
    @CsvSource({
        "360, 0, LONG_TERM_TIMED_OUT",
        "361, 0, NO_LONG_TERM",
        "70, 63, LONG_TERM_TIMED_OUT",
        "70, 64, NO_LONG_TERM"
    })
    void aFrameWaitsForSixMinutesOrUntilSixtyFourOthersDo(int seconds, int others, L1Status status) {
        L1Rig rig = new L1Rig().then(L1Frames.longTerm(1));
        IntStream.range(0, others).forEach(i -> rig.send(L1Frames.longTerm(2)));
        rig.idle(seconds - others - 1)
                .then(L1Rig.mask())
                .idle(300)
                .then(L1Frames.fastDegradation(0, 0), L1Frames.type(10));

        assertThat(rig.keepUp(2).first().status()).isEqualTo(status);
    }

    @Test
    void aTrackerThatDoesNotSmoothL1IsRefused() {
        Tracker tracker = Tracker.of(L1Rig.APPROACH, Smoother.ionosphereFree(100));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new L1SbasReceiver(L1Rig.APPROACH, tracker))
                .withMessageContaining("smooths L1");
    }

    @Test
    void aChosenPrnIsTheOnlyOneHeard() {
        assertThat(new L1Rig(L1SbasSettings.enRoute().with(L1SbasSettings.PRN, 120)).send(L1Rig.mask()))
                .isEqualTo(FrameStatus.OTHER_PRN);
    }

    @Test
    void theMultiModeReceiverIsToldWhenSolvingIsOfNoUse() {
        L1Rig rig = new L1Rig();
        assertThat(rig.receiver.bestLevel(rig.arrival())).isEqualTo(Level.NONE);
        assertThat(rig.receiver.whyUnavailable(rig.arrival())).isEqualTo(SourceStatus.NO_FRAMES);
        assertThat(rig.receiver.hearsSource(rig.arrival())).isFalse();
        assertThat(rig.predict().source()).isEqualTo(PositionSource.NONE);

        assertThat(rig.idle(1).receiver.bestLevel(rig.arrival())).isEqualTo(Level.CAT_I_AUTOLAND);
        assertThat(new L1Rig(L1Rig.EN_ROUTE).idle(1).receiver.bestLevel(rig.arrival()))
                .isEqualTo(Level.NPA);
        assertThat(rig.ready().predict().source())
                .isEqualTo(PositionSource.L1_SBAS)
                .isEqualTo(rig.receiver.source());
        assertThat(rig.then(L1Frames.type(0)).receiver.whyUnavailable(rig.arrival()))
                .isEqualTo(SourceStatus.TYPE_0);
        assertThat(rig.receiver.hearsSource(rig.arrival())).isTrue();
    }

    @Test
    void aSlipThatOnlyTheOtherCarriersShowIsGoneFromTheSameEpoch() {
        L1Rig rig = new L1Rig().ready();
        for (int i = 0; i < 20; i++) {
            rig.keepUp(1).solve((ephemeris, sight) -> 0);
        }
        Epoch epoch = Rig.epochAfter(rig.keepUp(1).second, rig.sky, (ephemeris, sight) -> 0);
        Signal l1 = epoch.find(Satellite.gps(6)).l1();
        l1.set(l1.codeMetres(), l1.carrierMetres() + 0.76, l1.cn0DbHz(), true);
        rig.receiver.solve(epoch, rig.solution);

        assertThat(rig.missMetres()).isLessThan(0.003);
    }
}
