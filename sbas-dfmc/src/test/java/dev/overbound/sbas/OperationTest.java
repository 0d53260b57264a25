package dev.overbound.sbas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.setting.Setting;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.status.CorrectionStatus;
import dev.overbound.sbas.status.DfmcReason;
import dev.overbound.sbas.status.FrameStatus;
import dev.overbound.sbas.status.Mode;
import dev.overbound.sbas.status.SourceStatus;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OperationTest {
    /** The alert limits, written out again. */
    private static String expected(double hpl, double vpl) {
        if (hpl * 6.18 / 6 > 556) {
            return "none hpl_over_limit";
        }
        if (hpl > 40) {
            return "npa hpl_over_limit";
        }
        return vpl <= 10
                ? "cat_i_autoland none"
                : (vpl <= 35 ? "lpv_200" : vpl <= 50 ? "lpv" : "npa") + " vpl_over_limit";
    }

    // [utest->req~sbas.operations~1]
    // [utest->req~sbas.non-precision-hpl~1]
    @Test
    void theServiceFallsThroughEveryLimitAsTheErrorGrows() {
        Set<String> seen = new HashSet<>();
        Rig rig = new Rig(Rig.UNSETTLED, Rig.cross()).ready();
        for (int e44 = 1; e44 < 512; e44 += 1 + e44 / 60) {
            rig.send(TestFrame.mask(0, rig.slots()));
            rig.send(TestFrame.degradation());
            for (int slot : rig.slots()) {
                rig.send(TestFrame.correction(slot, e44 < 260 ? 4 : 13)
                        .put(149, 9, e44)
                        .put(119, 3, e44 < 260 ? 1 : 3));
            }
            DfmcSolution solution = rig.predict();
            String outcome =
                    solution.service().label() + " " + solution.reason().label();
            assertThat(outcome).isEqualTo(expected(solution.approachHplMetres(), solution.vplMetres()));
            assertThat(solution.hplMetres() / solution.approachHplMetres())
                    .isCloseTo(outcome.startsWith("n") ? 6.18 / 6 : 1, within(1e-12));
            assertThat(solution.offersService()).isEqualTo(!outcome.startsWith("none"));
            seen.add(outcome);
        }
        assertThat(seen).hasSize(6);
    }

    // [utest->req~sbas.operations~1]
    @Test
    void anOperationIsAvailableUpToItsLimitAndIncludesTheLesserOnes() {
        double vpl = new Rig().ready().predict().vplMetres();
        DfmcSettings atLimit = Rig.UNSETTLED.with(DfmcSettings.AUTOLAND_VAL_METRES, vpl);
        assertThat(new Rig(atLimit).ready().predict().service()).isEqualTo(Operation.CAT_I_AUTOLAND);
        assertThat(atLimit.valMetres(Operation.LPV)).isEqualTo(50);

        DfmcSolution solution = new Rig(atLimit.with(DfmcSettings.AUTOLAND_VAL_METRES, Math.nextDown(vpl)))
                .ready()
                .predict();
        assertThat(Arrays.stream(Operation.values()).filter(solution::supports))
                .containsExactly(Operation.NON_PRECISION, Operation.LPV, Operation.LPV_200);
        assertThat(solution.supports(null)).isFalse();
    }

    // [utest->req~sbas.operations~1]
    @Test
    void enRouteModeGivesNoVerticalGuidance() {
        Rig rig = new Rig(DfmcSettings.enRoute()).ready();
        assertThat(rig.predict().service()).isEqualTo(Operation.NON_PRECISION);
        assertThat(Rig.fields(rig.solution::writeTo))
                .containsEntry("reason", "en_route_only")
                .containsEntry("mode", "en_route")
                .containsEntry("sbas_prn", Rig.PRN)
                .containsEntry("test_mode", 0);
        assertThat(rig.idle(19).predict().offersService()).isFalse();
    }

    // [utest->req~sbas.bad-input~1]
    @Test
    void badInputOverwritesTheLastSolution() {
        Rig rig = new Rig().ready();
        Epoch epoch = rig.epoch((e, sight) -> 0);
        assertThat(rig.solve(epoch).offersService()).isTrue();
        assertRefused(rig.solve(epoch), Reason.TIME_OUT_OF_ORDER);
        assertThat(rig.report(Rig.G01).status()).isEqualTo(Reason.TIME_OUT_OF_ORDER);
        assertRefused(rig.solve(null), Reason.TOO_FEW_SATELLITES);
        assertRefused(rig.predictAt(-1), Reason.TIME_OUT_OF_ORDER);
        rig.predict();
        rig.receiver.predict(rig.arrival(), null, rig.solution);
        assertRefused(rig.solution, Reason.TOO_FEW_SATELLITES);

        rig.keepUp(1).receiver.solve(rig.epoch((e, sight) -> 0), null);
        rig.receiver.predict(rig.arrival(), rig.sky.site().origin(), null);
        assertThat(rig.solve().offersService()).isTrue();
    }

    private static void assertRefused(DfmcSolution solution, Reason reason) {
        assertThat(solution.reason()).isEqualTo(reason);
        assertThat(solution.offersService() || solution.hasPosition()).isFalse();
        assertThat(solution.vplMetres()).isNaN();
    }

    // [utest->req~sbas.outputs~1]
    @Test
    void aFaultThatCannotBeExcludedEndsTheServiceAndShowsItsStatistic() {
        Rig rig = new Rig(Rig.UNSETTLED, TestSky.spread(5, 0)).ready();
        assertRefused(rig.solve(rig.epoch((e, sight) -> e.satellite == Rig.G01 ? 500 : 0)), Reason.RESIDUAL_TEST);
        assertThat((Double) Rig.fields(rig.solution::writeTo).get("residual_statistic"))
                .isGreaterThan(24);
    }

    // [utest->req~sbas.outputs~1]
    @Test
    void everyStatusHasItsOwnCodeInTheSbasRange() {
        List<Status> all = Stream.<Status[]>of(
                        Operation.values(),
                        Mode.values(),
                        DfmcReason.values(),
                        SourceStatus.values(),
                        CorrectionStatus.values(),
                        FrameStatus.values())
                .flatMap(Arrays::stream)
                .toList();
        assertThat(all).map(Status::code).doesNotHaveDuplicates().allMatch(code -> code >= 64 && code <= 127);
        assertThat(all).map(Status::label).allMatch(label -> label.matches("[a-z0-9_]+"));
    }

    // [utest->req~sbas.chosen-prn~1]
    @Test
    void aPrnMustBeAnSbasSatellites() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new DfmcReceiver(DfmcSettings.approach().with(DfmcSettings.PRN, 119)))
                .withMessage("prn must be from 120 to 158, or 0 for any, not 119");
        assertThat(DfmcSettings.approach().with(DfmcSettings.PRN, 120).prn()).isEqualTo(120);
    }

    @Test
    void theModelRecalledNumbersAreMarked() {
        assertThat(Arrays.stream(DfmcSettings.approach().all())
                        .filter(Setting::isRecalled)
                        .map(Setting::key))
                .contains(
                        "selector_1", "dual_multipath_floor_m", "dual_multipath_excess_m", "dual_multipath_scale_deg");
    }
}
