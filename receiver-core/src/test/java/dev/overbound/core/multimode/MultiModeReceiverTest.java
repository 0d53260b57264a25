package dev.overbound.core.multimode;

import static dev.overbound.core.status.Level.CAT_I_AUTOLAND;
import static dev.overbound.core.status.Level.LPV;
import static dev.overbound.core.status.Level.LPV_200;
import static dev.overbound.core.status.Level.NONE;
import static dev.overbound.core.status.Level.NPA;
import static dev.overbound.core.status.PositionSource.AUTONOMOUS;
import static dev.overbound.core.status.PositionSource.DFMC;
import static dev.overbound.core.status.PositionSource.GBAS;
import static dev.overbound.core.status.PositionSource.L1_SBAS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.overbound.core.autonomous.AutonomousReceiver;
import dev.overbound.core.autonomous.AutonomousSettings;
import dev.overbound.core.autonomous.AutonomousSolution;
import dev.overbound.core.autonomous.AutonomousStatus;
import dev.overbound.core.fixture.Fields;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.tracking.Tracker;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MultiModeReceiverTest {
    private static final byte[] FAS_BLOCK = new byte[40];
    private static final int CHANNEL = 20_001;

    private final Cockpit cockpit = new Cockpit().withEphemerides();
    private final MultiModeSolution solution = cockpit.solution;

    private List<PositionSource> steps(int count, Level fromDfmc, Level fromL1) {
        return Stream.generate(() -> cockpit.step(fromDfmc, fromL1))
                .limit(count)
                .toList();
    }

    // [utest->req~multimode.best-level~1]
    @Test
    void eachEpochGivesTheBestLevelAndNamesItsSource() {
        assertThat(cockpit.step(NONE, NONE)).isEqualTo(AUTONOMOUS);
        assertThat(solution.level()).isEqualTo(NPA).isEqualTo(solution.service());
        assertThat(cockpit.step(NPA, LPV)).isEqualTo(L1_SBAS);
        assertThat(cockpit.step(LPV_200, LPV)).isEqualTo(DFMC);
        assertThat(solution.level()).isEqualTo(LPV_200);
        assertThat(solution.reason()).isEqualTo(ScriptedService.LIMITED);
        assertThat(cockpit.step(NPA, LPV)).isEqualTo(L1_SBAS);
        assertThat(cockpit.step(NONE, NONE)).isEqualTo(AUTONOMOUS);
    }

    @Test
    void theReceiverSaysWhetherItTookNavigationData() {
        assertThat(cockpit.receiver.onEphemeris(
                        TestSky.spread(4, 0).ephemerides().get(0)))
                .isTrue();
        assertThat(cockpit.receiver.onEphemeris(new Ephemeris())).isFalse();

        IonosphereUtc parameters = new IonosphereUtc();
        assertThat(cockpit.receiver.onIonosphereUtc(parameters)).isFalse();
        parameters.receivedNanos = TestSky.START_NANOS;
        parameters.leapSeconds = 18;
        assertThat(cockpit.receiver.onIonosphereUtc(parameters)).isTrue();
    }

    // [utest->req~multimode.return~1]
    @Test
    void aServiceThatWasLeftMustHoldForThreeSeconds() {
        assertThat(cockpit.step(LPV_200, LPV)).isEqualTo(DFMC);
        for (int flicker = 0; flicker < 3; flicker++) {
            assertThat(cockpit.step(NONE, LPV)).isEqualTo(L1_SBAS);
            assertThat(steps(3, LPV_200, LPV)).containsOnly(L1_SBAS);
            assertThat(solution.reason()).isEqualTo(MultiModeReason.SERVICE_RETURNING);
        }
        assertThat(cockpit.step(LPV_200, LPV)).isEqualTo(DFMC);
    }

    // [utest->req~multimode.return~1]
    @Test
    void thereIsNoWaitWhenTheServiceInHandFalls() {
        cockpit.step(LPV_200, LPV_200);
        cockpit.step(NONE, LPV_200);
        assertThat(cockpit.step(LPV_200, LPV)).isEqualTo(DFMC);
    }

    // [utest->req~multimode.return~1]
    @Test
    void atTheSameLevelThePreferredSourceIsTakenOnlyWhileNoGuidanceIsGiven() {
        cockpit.step(NONE, NONE);
        assertThat(steps(4, NPA, NONE)).containsExactly(AUTONOMOUS, AUTONOMOUS, AUTONOMOUS, DFMC);

        cockpit.l1.guidance = Cockpit.guidance(0);
        cockpit.receiver.onApproach(FAS_BLOCK);
        cockpit.step(NPA, LPV);
        assertThat(steps(10, LPV, LPV)).containsOnly(L1_SBAS);
        cockpit.receiver.clearApproach();
        assertThat(steps(4, LPV, LPV)).endsWith(L1_SBAS, DFMC);
    }

    @Test
    void theServicesOwnSolutionIsAtHandUntilAnEpochIsRefused() {
        cockpit.step(LPV_200, LPV);
        assertThat(solution.serviceSolution().level()).isEqualTo(LPV_200);
        assertThat(solution.serviceSolution()).isNotSameAs(solution);
        cockpit.receiver.solve(null, solution);
        assertThat(solution.serviceSolution()).isNull();
    }

    @Test
    void theWaitStartsAgainWhenTimeIsSetBack() {
        cockpit.seconds = 100;
        cockpit.step(LPV, NONE);
        cockpit.step(NONE, NONE);
        cockpit.step(LPV, NONE);
        cockpit.seconds = 0;
        assertThat(steps(7, LPV, NONE)).endsWith(AUTONOMOUS, DFMC);
    }

    // [utest->req~multimode.economy~1]
    @Test
    void aServiceThatCannotDoBetterIsNotSolved() {
        steps(3, CAT_I_AUTOLAND, CAT_I_AUTOLAND);
        cockpit.l1.ceiling = NONE;
        steps(3, LPV, NONE);
        assertThat(cockpit.l1.solves + cockpit.gbas.solves).isZero();
        assertThat(cockpit.dfmc.solves).isEqualTo(6);

        cockpit.dfmc.ceiling = NONE;
        steps(2, NONE, NONE);
        assertThat(cockpit.dfmc.solves).isEqualTo(7);
        assertThat(solution.reason()).isEqualTo(ScriptedService.UNAVAILABLE);
    }

    // [utest->req~multimode.approach~1]
    @Test
    void guidanceComesFromTheSelectedApproachsOwnServiceOrIsFlagged() {
        cockpit.gbas.level = Level.GAST_D;
        cockpit.gbas.guidance = Cockpit.guidance(0.001);
        cockpit.dfmc.guidance = Cockpit.guidance(-0.001);
        assertThat(cockpit.step(LPV, NONE)).isEqualTo(DFMC);
        assertThat(solution.deviations().isLateralValid()).isFalse();

        assertThat(cockpit.receiver.onApproach(FAS_BLOCK)).isTrue();
        cockpit.step(LPV, NONE);
        assertThat(solution.mayFly(LPV)).isTrue();
        assertThat(solution.deviations()).usingRecursiveComparison().isEqualTo(cockpit.dfmc.guidance);

        assertThat(cockpit.receiver.tune(CHANNEL)).isTrue();
        assertThat(cockpit.step(LPV, NONE)).isEqualTo(GBAS);
        assertThat(solution.deviations()).usingRecursiveComparison().isEqualTo(cockpit.gbas.guidance);

        cockpit.gbas.level = NONE;
        assertThat(cockpit.step(LPV, NONE)).isEqualTo(DFMC);
        assertThat(solution.level()).isEqualTo(LPV);
        assertThat(solution.mayFly(LPV)).isFalse();
    }

    // [utest->req~multimode.approach~1]
    @Test
    void aSelectionThatFailsLeavesNoApproach() {
        cockpit.gbas.level = Level.GAST_C;
        cockpit.receiver.tune(CHANNEL);
        assertThat(cockpit.step(LPV, NONE)).isEqualTo(GBAS);
        assertThat(cockpit.receiver.tune(-5)).isFalse();
        assertThat(cockpit.step(LPV, NONE)).isEqualTo(DFMC);

        MultiModeReceiver alone =
                new MultiModeReceiver(MultiModeSettings.defaults(), cockpit.tracker, cockpit.autonomous);
        assertThat(alone.tune(CHANNEL) || alone.onApproach(FAS_BLOCK) || alone.onAttitude(0, 0, 0, 0))
                .isFalse();
        assertThat(cockpit.receiver.onAttitude(7, 0, 0, 0)).isTrue();
        assertThat(List.of(cockpit.gbas.remembered, cockpit.l1.remembered)).containsOnly(7L);
    }

    // [utest->req~multimode.test-mode~1]
    @Test
    void aServiceInTestModeIsChosenOnlyIfThatWasAskedFor() {
        cockpit.dfmc.testMode = true;
        assertThat(cockpit.step(LPV, NONE)).isEqualTo(AUTONOMOUS);
        assertThat(solution.reason()).isEqualTo(MultiModeReason.TEST_MODE_REFUSED);
        assertThat(solution.mayFly(NPA)).isTrue();

        Cockpit testing =
                new Cockpit(MultiModeSettings.defaults().with(MultiModeSettings.TEST_MODE, 1)).withEphemerides();
        testing.dfmc.testMode = true;
        assertThat(testing.step(LPV, NONE)).isEqualTo(DFMC);
        assertThat(testing.solution.mayFly(NPA)).isFalse();
    }

    // [utest->req~multimode.best-level~1]
    @Test
    void anSbasBoundServesBeyondNonPrecisionApproachAndThenAPositionGoesUnbounded() {
        Cockpit few = new Cockpit();
        few.sky.ephemerides().subList(4, 10).clear();
        few.withEphemerides().dfmc.hplMetres = 600;
        assertThat(few.step(NONE, NONE)).isEqualTo(DFMC);
        assertThat(few.solution.level()).isEqualTo(Level.TERMINAL);

        few.dfmc.hplMetres = 4000;
        assertThat(few.step(NONE, NONE)).isEqualTo(PositionSource.NONE);
        assertThat(few.solution.offersService()).isFalse();
        assertThat(few.solution.hasPosition()).isTrue();
        assertThat(few.solution.hplMetres()).isNaN();
        assertThat(few.solution.reason()).isEqualTo(AutonomousStatus.NO_REDUNDANCY);
    }

    // [utest->req~multimode.one-source~1]
    @Test
    void theAnswerIsOneServicesWholeInFieldsThatNeverChange() {
        Map<String, Object> blank = Fields.of(solution::writeTo);
        Cockpit twin = new Cockpit().withEphemerides();
        AutonomousSolution own = new AutonomousSolution();
        twin.autonomous.solve(twin.sky.epoch(0), own);
        Map<String, Object> expected = Fields.of(own::writeTo);
        expected.remove("reason");
        expected.put("fault_modes", (double) (10 + 1 + 7));

        cockpit.step(NONE, NONE);
        Map<String, Object> fields = Fields.of(solution::writeTo);
        assertThat(fields.keySet()).containsExactlyElementsOf(blank.keySet());
        assertThat(fields)
                .containsAllEntriesOf(expected)
                .containsEntry("source", AUTONOMOUS)
                .containsEntry("dfmc_status", MultiModeReason.NOT_APPLICABLE)
                .containsEntry("shared", 0);
        for (int i = 0; i < 10; i++) {
            assertThat(solution.satellite(i).satellite())
                    .isSameAs(own.satellite(i).satellite());
            assertThat(Fields.of(solution.satellite(i)::writeTo)).isEqualTo(Fields.of(own.satellite(i)::writeTo));
        }

        cockpit.step(LPV, NONE);
        assertThat(Fields.of(solution::writeTo))
                .containsEntry("dfmc_status", DFMC)
                .containsEntry("shared", DFMC.code())
                .containsEntry("separation_k", Double.NaN);
        assertThat(Fields.of(solution.satellite(9)::writeTo))
                .containsEntry("sigma_air_m", (double) DFMC.code())
                .containsEntry("sigma_accuracy_m", Double.NaN);
    }

    @Test
    void aSatelliteWithNoChannelHasNoValues() {
        Cockpit small = new Cockpit(MultiModeSettings.defaults().with(CommonSettings.CHANNELS, 7)).withEphemerides();
        small.step(LPV, NONE);
        assertThat(small.solution.satelliteCount()).isEqualTo(10);
        assertThat(Fields.of(small.solution.satellite(9)::writeTo)).containsEntry("sigma_air_m", Double.NaN);
    }

    @Test
    void aPredictionGivesTheBestLevelWithoutGbas() {
        cockpit.gbas.level = Level.GAST_D;
        cockpit.receiver.tune(CHANNEL);
        cockpit.dfmc.level = LPV;
        cockpit.l1.level = LPV;
        cockpit.receiver.predict(TestSky.START_NANOS, cockpit.sky.site().origin(), solution);
        assertThat(solution.source()).isEqualTo(DFMC);
        cockpit.receiver.predict(-1, cockpit.sky.site().origin(), solution);
        cockpit.receiver.predict(0, null, null);
        assertThat(solution.reason()).isEqualTo(Reason.TIME_OUT_OF_ORDER);
    }

    @Test
    void badInputGivesAReason() {
        cockpit.step(LPV, NONE);
        cockpit.receiver.solve(cockpit.sky.epoch(1), null);
        cockpit.receiver.solve(cockpit.sky.epoch(0), solution);
        assertThat(solution.reason()).isEqualTo(Reason.TIME_OUT_OF_ORDER);
        assertThat(solution.source()).isEqualTo(PositionSource.NONE);
        cockpit.receiver.solve(null, solution);
        assertThat(solution.satelliteCount()).isZero();

        MultiModeReceiver gbasOnly = new MultiModeReceiver(MultiModeSettings.defaults(), cockpit.tracker, cockpit.gbas);
        gbasOnly.solve(cockpit.sky.epoch(5), solution);
        assertThat(solution.reason()).isEqualTo(MultiModeReason.NOT_TUNED);
    }

    @Test
    void aSolutionOfAnotherReceiverStillGetsTheCommonFields() {
        MultiModeSolution other =
                new MultiModeReceiver(MultiModeSettings.defaults(), cockpit.tracker, cockpit.autonomous).newSolution();
        cockpit.dfmc.level = LPV;
        cockpit.receiver.solve(cockpit.sky.epoch(0), other);
        assertThat(Fields.of(other::writeTo)).containsEntry("source", DFMC).doesNotContainKey("shared");
    }

    @Test
    void servicesMustDifferAndShareTheTracker() {
        MultiModeSettings settings = MultiModeSettings.defaults();
        assertThatIllegalArgumentException().isThrownBy(() -> new MultiModeReceiver(settings, cockpit.tracker));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new MultiModeReceiver(settings, cockpit.tracker, cockpit.l1, cockpit.l1))
                .withMessageContaining("one service of each kind");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new MultiModeReceiver(settings, Tracker.shared(settings), cockpit.l1))
                .withMessageContaining("own tracker");
    }

    // [utest->req~core.capacity~1]
    @Test
    void satellitesBeyondTheChannelsAreStillReported() {
        TestSky sky = TestSky.spread(7, 0);
        MultiModeSettings settings = MultiModeSettings.defaults().with(CommonSettings.CHANNELS, 5);
        Tracker tracker = Tracker.shared(settings);
        MultiModeReceiver receiver = new MultiModeReceiver(
                settings, tracker, new AutonomousReceiver(AutonomousSettings.defaults(), tracker));
        MultiModeSolution answer = receiver.newSolution();
        for (Ephemeris ephemeris : sky.ephemerides()) {
            ephemeris.accuracyMetres = 2;
            receiver.onEphemeris(ephemeris);
        }
        receiver.solve(sky.epoch(0), answer);
        assertThat(answer.serviceSolution().satelliteCount()).isEqualTo(5);
        assertThat(IntStream.range(0, answer.satelliteCount())
                        .mapToObj(i -> answer.satellite(i).status().label()))
                .containsExactly("used", "used", "used", "used", "used", "no_channel", "no_channel");
    }

    // [utest->req~multimode.reason~1]
    @Test
    void theReasonIsThatOfAServiceThatIsHeard() {
        cockpit.dfmc.ceiling = NONE;
        cockpit.l1.ceiling = NONE;
        cockpit.l1.unavailable = Reason.NOT_CONVERGED;
        cockpit.step(NONE, NONE);
        assertThat(solution.reason()).isEqualTo(ScriptedService.UNAVAILABLE);

        cockpit.dfmc.heard = false;
        cockpit.step(NONE, NONE);
        assertThat(solution.reason()).isEqualTo(Reason.NOT_CONVERGED);

        cockpit.l1.heard = false;
        cockpit.step(NONE, NONE);
        assertThat(solution.reason()).isEqualTo(ScriptedService.UNAVAILABLE);
    }

    // [utest->req~multimode.reason~1]
    @Test
    void anotherServicesLackOfSatellitesIsNotBlamedOnTheSky() {
        cockpit.dfmc.ceiling = NONE;
        cockpit.dfmc.unavailable = Reason.TOO_FEW_SATELLITES;
        assertThat(cockpit.step(NONE, NONE)).isEqualTo(AUTONOMOUS);
        assertThat(solution.reason()).isEqualTo(MultiModeReason.TOO_FEW_CORRECTED);
    }
}
