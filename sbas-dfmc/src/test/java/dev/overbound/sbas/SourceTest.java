package dev.overbound.sbas;

import static dev.overbound.sbas.Rig.G01;
import static dev.overbound.sbas.Rig.PRN;
import static dev.overbound.sbas.Rig.UNSETTLED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;
import org.junit.jupiter.api.Test;

class SourceTest {
    private static final int OTHER = 130;

    private static Rig twoSources() {
        Rig rig = new Rig().ready(TestFrame.degradation(), PRN, OTHER);
        assertThat(rig.solve().prn()).isEqualTo(PRN);
        return rig;
    }

    // [utest->req~sbas.type-0~1]
    @Test
    void type0DropsEverythingAndTheSourceIsIgnoredForAMinute() {
        Rig rig = new Rig().ready();
        assertThat(rig.send(rig.allAt(3).put(4, 6, 0).put(222, 2, 2))).isEqualTo(FrameStatus.TYPE_0);
        assertThat(rig.solve().reason()).isEqualTo(SourceStatus.TYPE_0);
        assertThat(rig.solution.hasPosition()).isFalse();
        assertThat(rig.report(G01).status()).isEqualTo(SourceStatus.TYPE_0);

        assertThat(rig.idle(59).send(TestFrame.mask(0, rig.slots()))).isEqualTo(FrameStatus.AFTER_TYPE_0);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.TYPE_0);
        assertThat(rig.predictAt(rig.arrival() + 1).reason()).isEqualTo(SourceStatus.NO_MASK);
        assertThat(rig.send(TestFrame.mask(0, rig.slots()))).isEqualTo(FrameStatus.ACCEPTED);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.NO_DEGRADATION);
        rig.send(TestFrame.degradation());
        assertThat(rig.keepUp(1).predicted(G01).status()).isEqualTo(CorrectionStatus.NO_CORRECTION);
        assertThat(rig.receiver.frameCounts().ofType(0)).isEqualTo(1);
        assertThat(rig.receiver.frameCounts().ofType(31)).isEqualTo(3);
    }

    // [utest->req~sbas.type-0~1]
    @Test
    void type0IsObeyedBeforeTheSourceIsProven() {
        Rig rig = new Rig();
        assertThat(rig.send(TestFrame.type(0))).isEqualTo(FrameStatus.TYPE_0);
        assertThat(rig.ready().predict().reason()).isEqualTo(SourceStatus.TYPE_0);
    }

    // [utest->req~sbas.test-mode~1]
    @Test
    void testModeTakesWhatAType0CarriesAndSaysSo() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.TEST_MODE, 1)).ready();
        rig.send(rig.allAt(7).put(4, 6, 0).put(222, 2, 2));
        assertThat(rig.predicted(G01).dfrei()).isEqualTo(7);
        rig.send(TestFrame.changes(2).put(4, 6, 0).put(222, 2, 1));
        assertThat(rig.predicted(G01).dfrei()).isEqualTo(8);
        assertThat(rig.send(rig.allAt(1).put(4, 6, 0).put(222, 2, 3))).isEqualTo(FrameStatus.ACCEPTED);
        assertThat(rig.predicted(G01).dfrei()).isEqualTo(8);
        assertThat(rig.solution.isTestMode()).isTrue();
        assertThat(Rig.fields(rig.solution::writeTo)).containsEntry("test_mode", 1);

        assertThat(rig.send(TestFrame.type(0))).isEqualTo(FrameStatus.TYPE_0);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.TYPE_0);
    }

    // [utest->req~sbas.lost-frames~1]
    @Test
    void threeLostFramesChangeNothingAndFourTimeOutEveryDfrei() {
        Rig rig = new Rig().ready();
        rig.second += 3;
        assertThat(rig.idle(1).predict().satellitesUsed()).isEqualTo(8);
        rig.second += 4;
        rig.send(TestFrame.changes());
        assertThat(rig.predicted(G01).status()).isEqualTo(CorrectionStatus.DFREI_TIMED_OUT);
        assertThat(rig.solution.offersService()).isFalse();
        assertThat(rig.keepUp(1).predict().satellitesUsed()).isEqualTo(8);
    }

    // [utest->req~sbas.lost-frames~1]
    @Test
    void silenceEndsTheServiceOnceTheFourthFrameIsOverdue() {
        Rig rig = new Rig().ready();
        assertThat(rig.predictAt(rig.arrival() + 4_200_000_000L).offersService())
                .isTrue();
        assertThat(rig.predictAt(rig.arrival() + 4_200_000_001L).reason()).isEqualTo(SourceStatus.FRAMES_LOST);
        assertThat(rig.solution.offersService()).isFalse();
    }

    // [utest->req~sbas.sources-apart~1]
    @Test
    void neverJoinsOneSourcesCorrectionsToAnothersParameters() {
        Rig rig = new Rig().ready(TestFrame.type(63), PRN, OTHER);
        rig.send(OTHER, TestFrame.type(0));
        for (int i = 0; i < 3; i++) {
            rig.sendAll(TestFrame.type(63), PRN, 131);
        }
        assertThat(rig.send(131, TestFrame.degradation())).isEqualTo(FrameStatus.ACCEPTED);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.NO_DEGRADATION);
        assertThat(rig.solution.prn()).isEqualTo(PRN);
    }

    // [utest->req~sbas.source-change~1]
    @Test
    void changesSourceWithinTheEpochAndDoesNotChangeBack() {
        Rig rig = twoSources();
        rig.send(PRN, rig.allAt(15));
        rig.sendToo(OTHER, TestFrame.dfreis(35, 0, 6, 6, 6, 6, 6, 6, 6, 15));
        assertThat(rig.solve().prn()).isEqualTo(OTHER);
        assertThat(rig.solution.supports(Operation.LPV)).isTrue();
        assertThat(rig.report(G01).dfrei()).isEqualTo(6);
        assertThat(rig.keepUp(1).solve().prn()).isEqualTo(OTHER);

        rig.send(OTHER, TestFrame.type(0));
        assertThat(rig.solve().prn()).isEqualTo(PRN);
        assertThat(rig.solution.satellitesUsed()).isEqualTo(8);
    }

    // [utest->req~sbas.source-change~1]
    @Test
    void prefersFiveSatellitesForApproachToEightForEnRoute() {
        Rig rig = twoSources();
        for (int i = 0; i < 13; i++) {
            rig.idle(1).sendToo(OTHER, TestFrame.dfreis(35, 0, 0, 0, 0, 0, 0, 15, 15, 15));
        }
        assertThat(rig.solve().prn()).isEqualTo(OTHER);
        assertThat(rig.solution.mode()).isEqualTo(Mode.APPROACH);
    }

    // [utest->req~sbas.source-change~1]
    @Test
    void prefersEightSatellitesForEnRouteToTooFewForApproach() {
        Rig rig = twoSources();
        for (int i = 0; i < 13; i++) {
            rig.send(TestFrame.dfreis(35, 0, 0, 0, 0, 15, 15, 0, 15, 15));
            rig.sendToo(OTHER, TestFrame.type(63));
        }
        assertThat(rig.solve().prn()).isEqualTo(OTHER);
        assertThat(rig.solution.service()).isEqualTo(Operation.NON_PRECISION);
    }

    // [utest->req~sbas.sources-apart~1]
    @Test
    void aSourceTooManyWaitsUntilAnotherHasBeenSilentForAMinute() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.SOURCES, 1)).ready();
        for (int i = 0; i < 59; i++) {
            rig.send(OTHER, TestFrame.type(63));
        }
        assertThat(rig.send(OTHER, TestFrame.mask(0, 1))).isEqualTo(FrameStatus.NO_ROOM);
        assertThat(rig.send(OTHER, TestFrame.mask(0, 1))).isEqualTo(FrameStatus.ACCEPTED);
        assertThat(rig.send(PRN, TestFrame.correction(1, 0))).isEqualTo(FrameStatus.NO_MASK);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.NO_DEGRADATION);
        assertThat(rig.solution.prn()).isEqualTo(OTHER);
    }

    // [utest->req~sbas.chosen-prn~1]
    @Test
    void listensOnlyToAChosenPrn() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.PRN, OTHER)).ready();
        assertThat(rig.send(TestFrame.type(63))).isEqualTo(FrameStatus.OTHER_PRN);
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.NO_FRAMES);
        assertThat(rig.ready(TestFrame.degradation(), PRN, OTHER).predict().prn())
                .isEqualTo(OTHER);
    }

    // [utest->req~sbas.unconfirmed-broadcast~1]
    @Test
    void anotherTimeScaleIsRefusedUnlessAllowed() {
        TestFrame beidouTime = TestFrame.degradation().put(221, 3, 4);
        assertThat(new Rig().ready(beidouTime, PRN).predict().reason()).isEqualTo(SourceStatus.TIME_REFERENCE);
        Rig allowed = new Rig(UNSETTLED.with(DfmcSettings.ANY_TIME_REFERENCE, 1));
        assertThat(allowed.ready(beidouTime, PRN).predict().offersService()).isTrue();
    }

    // [utest->req~sbas.unconfirmed-broadcast~1]
    @Test
    void selector1CanBeRefused() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.SELECTOR_1, 0)).ready();
        assertThat(rig.predict().offersService()).isTrue();
        rig.send(TestFrame.degradation().put(224, 1, 1));
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.SELECTOR);
    }

    // [utest->req~sbas.type-0~1]
    @Test
    void aType0WithATimeFarAheadStillBarsItsSourceForAMinute() {
        Rig rig = new Rig().ready();
        rig.second += 3600;
        rig.send(TestFrame.type(0));
        rig.second -= 3600;
        assertThat(rig.ready().predict().reason()).isEqualTo(SourceStatus.TYPE_0);
        assertThat(rig.idle(47).ready().predict().offersService()).isTrue();
    }

    // [utest->req~sbas.source-change~1]
    @Test
    void triesEachSourceThatCorrectsNoMoreSatellitesAndKeepsOneThatServes() {
        int[] prns = {PRN, OTHER, 158};
        Rig rig = new Rig().ready(TestFrame.degradation(), prns);
        assertThat(rig.solve().prn()).isEqualTo(PRN);

        rig.send(PRN, rig.allAt(14));
        rig.sendToo(OTHER, rig.allAt(14));
        rig.sendToo(158, TestFrame.dfreis(35, 0, 2, 2, 2, 2, 2, 15, 15, 15));
        assertThat(rig.solve().prn()).isEqualTo(PRN);
        assertThat(rig.solution.service()).isEqualTo(Operation.NON_PRECISION);

        rig.sendAll(TestFrame.type(63), prns);
        assertThat(rig.solve().prn()).isEqualTo(158);
        assertThat(rig.solution.supports(Operation.LPV)).isTrue();
    }

    // [utest->req~sbas.en-route-fallback~1]
    @Test
    void afterTryingAnotherSourceInVainItFallsBackToEnRouteOnItsOwn() {
        Rig rig = new Rig().ready(TestFrame.degradation().put(10, 6, 0), PRN, OTHER);
        assertThat(rig.solve().prn()).isEqualTo(PRN);
        // Only the five GPS corrections stay within the 30 s of an approach, and two of those satellites lose L5.
        for (int i = 0; i < 26; i++) {
            rig.sendAll(rig.allAt(Rig.DFREI), PRN, OTHER);
        }
        for (int slot = 1; slot <= 5; slot++) {
            rig.sendAll(TestFrame.correction(slot, Rig.DFREI), PRN, OTHER);
        }
        Epoch epoch = rig.epoch((ephemeris, lineOfSight) -> 0);
        for (int i = 0; i < 2; i++) {
            epoch.get(i).l5(Double.NaN, Double.NaN, Double.NaN, false);
        }

        assertThat(rig.solve(epoch).service()).isEqualTo(Operation.NON_PRECISION);
        assertThat(rig.solution.mode()).isEqualTo(Mode.EN_ROUTE);
        assertThat(rig.solution.prn()).isEqualTo(PRN);
        assertThat(rig.solution.satellitesUsed()).isEqualTo(6);
    }

    // [utest->req~sbas.source-change~1]
    @Test
    void enRouteItStaysWithASourceThatGivesAnyService() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.APPROACH, 0)).ready(TestFrame.degradation(), PRN, OTHER);
        assertThat(rig.solve().prn()).isEqualTo(PRN);
        rig.send(PRN, TestFrame.dfreis(35, 0, 4, 4, 4, 4, 4, 15, 15, 15));
        assertThat(rig.solve().prn()).isEqualTo(PRN);
        assertThat(rig.solution.satellitesUsed()).isEqualTo(5);
        assertThat(rig.solution.isTestMode()).isFalse();
    }

    // [utest->req~sbas.source-change~1]
    @Test
    void changesToTheSourceThatCorrectsMost() {
        Rig rig = new Rig().ready(TestFrame.degradation(), PRN, OTHER, 158);
        rig.send(PRN, TestFrame.type(0));
        rig.sendToo(OTHER, TestFrame.dfreis(35, 0, 4, 4, 4, 4, 4, 4, 4, 15));
        assertThat(rig.solve().prn()).isEqualTo(158);
    }

    // [utest->req~sbas.type-0~1]
    @Test
    void neitherAnOlderMaskNorADfreiOutlivesAType0() {
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.SOURCES, 1)).ready();
        rig.send(TestFrame.mask(1, rig.slots()));
        for (int i = 0; i < 3; i++) {
            rig.sendAll(rig.allAt(15), PRN, OTHER);
        }
        rig.send(PRN, TestFrame.type(0));
        rig.sendToo(OTHER, TestFrame.degradation());
        assertThat(rig.predict().reason()).isEqualTo(SourceStatus.NO_MASK);
        rig.send(OTHER, TestFrame.mask(0, rig.slots()));
        assertThat(rig.predicted(G01).status()).isEqualTo(CorrectionStatus.NO_CORRECTION);
    }

    // [utest->req~sbas.source-rotation~1]
    @Test
    void aSourceWithNoRoomTakesThatOfOneThatWasOfNoUseForTenMinutes() {
        int third = 140;
        Rig rig = new Rig(UNSETTLED.with(DfmcSettings.SOURCES, 2));
        for (int i = 0; i < 3; i++) {
            rig.sendAll(TestFrame.type(63), PRN, OTHER, third);
        }
        // The first two send a mask and nothing else, so the receiver has no service.
        int refusals = 0;
        for (FrameStatus status = FrameStatus.NO_ROOM; status == FrameStatus.NO_ROOM && refusals < 700; refusals++) {
            rig.sendAll(TestFrame.mask(0, rig.slots()), PRN, OTHER);
            rig.predict();
            status = rig.sendToo(third, TestFrame.mask(0, rig.slots()));
        }

        assertThat(refusals - 1).isEqualTo(601);
        assertThat(rig.send(PRN, TestFrame.mask(0, rig.slots()))).isEqualTo(FrameStatus.ACCEPTED);
        assertThat(rig.sendToo(OTHER, TestFrame.mask(0, rig.slots()))).isEqualTo(FrameStatus.NO_ROOM);
        assertThat(rig.ready(TestFrame.degradation(), third).predict().prn()).isEqualTo(third);
        assertThat(rig.solution.supports(Operation.LPV)).isTrue();
    }
}
