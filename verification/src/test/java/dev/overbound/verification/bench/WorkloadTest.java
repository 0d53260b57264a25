package dev.overbound.verification.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Reason;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import dev.overbound.sbas.DfmcSolution;
import dev.overbound.sbas.status.Mode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmarks time what they say that they time. */
class WorkloadTest {
    private static List<String> timedOutcomes(Workload workload) {
        Target target = workload.start();
        return workload.timed().stream()
                .<String>mapMulti((event, outcomes) -> {
                    Solution solution = target.accept(event);
                    if (event instanceof Event.Aircraft) {
                        outcomes.accept(solution.level().label() + " from "
                                + solution.source().label() + " " + solution.satellitesUsed() + " of "
                                + solution.satelliteCount());
                    }
                })
                .toList();
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "DFMC,cat_i_autoland from dfmc 20 of 20",
        "GAST_D,gast_d from gbas 12 of 12",
        "L1_SBAS,lpv_200 from l1_sbas 10 of 10",
        "AUTONOMOUS,npa from autonomous 20 of 20",
        "EVERY_SERVICE,gast_d from gbas 12 of 20"
    })
    void theUsualEpochsUseEverySatelliteThatTheyCan(StandardWorkload workload, String outcome) {
        assertThat(timedOutcomes(workload.build())).hasSize(workload.epochs()).containsOnly(outcome);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WORST_L1_SBAS    | none, residual_test, 0 used
            WORST_AUTONOMOUS | npa, none, 19 used
            WORST_MULTI_MODE | none, bias_approach, 18 used
            """)
    void theOtherWorstEpochsGoTheLongWay(StandardWorkload workload, String expected) {
        assertThat(outcome(workload.build())).isEqualTo(expected);
    }

    @Test
    void theMultiModeReceiverIsTimedWhileDfmcServes() {
        assertThat(timedOutcomes(StandardWorkload.MULTI_MODE.build()))
                .containsOnly("cat_i_autoland from dfmc 20 of 20");
    }

    @Test
    void theWorstEpochsExcludeAndSearch() {
        Workload dfmc = StandardWorkload.WORST_DFMC.build();
        assertThat(outcome(dfmc)).isEqualTo("none, residual_test, 0 used");
        assertThat(dfmc.run(dfmc.start())).isInstanceOfSatisfying(DfmcSolution.class, last -> {
            assertThat(last.satelliteCount()).isEqualTo(40);
            assertThat(last.mode()).isEqualTo(Mode.EN_ROUTE);
        });

        Workload worst = StandardWorkload.WORST_GAST_D.build();
        assertThat(outcome(worst)).isEqualTo("none, bias_approach, 34 used");
        // Young filters cost more, but their wide bound hides the search's reason behind its own.
        Workload firstHalf = new Workload(
                worst.settings().with(GbasSettings.DUAL_FREQUENCY, 0).with(CommonSettings.YOUNG_FILTERS, 0),
                worst.leadIn(),
                worst.timed());
        assertThat(outcome(firstHalf)).isEqualTo("gast_c, geometry_screening, 35 used");
    }

    private static String outcome(Workload workload) {
        Solution solution = workload.run(workload.start());
        return solution.service().label() + ", " + solution.reason().label() + ", " + solution.satellitesUsed()
                + " used";
    }

    @Test
    void theSolverStageFindsAPosition() {
        StageBenchmark stages = new StageBenchmark();
        assertThat(stages.orbits()).isEqualTo(20);
        assertThat(stages.solve()).isEqualTo(Reason.NONE);
        assertThat(stages.solve()).isEqualTo(Reason.NONE);
    }

    @Test
    void aFigureOverItsTargetIsMissed() {
        assertThat(new Figure("x", "x", 0.26, 0.25).verdict()).isEqualTo("MISSED: at most 0.25");
        assertThat(new Figure("x", "x", 0, 0).verdict()).isEqualTo("met: at most 0");
        assertThat(new Figure("x", "x", Double.NaN, 1).verdict()).isEmpty();
    }
}
