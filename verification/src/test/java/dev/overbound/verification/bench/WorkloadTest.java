package dev.overbound.verification.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Reason;
import dev.overbound.gbas.setting.GbasSettings;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import dev.overbound.sbas.DfmcSolution;
import dev.overbound.sbas.status.Mode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The benchmarks time what they say that they time. */
class WorkloadTest {
    private static List<String> timedOutcomes(Workload workload) {
        Target target = workload.start();
        return workload.timed().stream()
                .<String>mapMulti((event, outcomes) -> {
                    Solution solution = target.accept(event);
                    if (event instanceof Event.Aircraft) {
                        outcomes.accept(solution.service().label() + " " + solution.satellitesUsed() + " of "
                                + solution.satelliteCount());
                    }
                })
                .toList();
    }

    @Test
    void theUsualEpochsUseEverySatellite() {
        assertThat(timedOutcomes(StandardWorkload.DFMC.build()))
                .hasSize(Workload.TIMED_EPOCHS)
                .containsOnly("cat_i_autoland 20 of 20");
        assertThat(timedOutcomes(StandardWorkload.GAST_D.build()))
                .hasSize(Workload.TIMED_EPOCHS)
                .containsOnly("gast_d 12 of 12");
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
        assertThat(outcome(worst)).isEqualTo("gast_c, ionosphere_gradient, 34 used");
        Workload firstHalf =
                new Workload(worst.settings().with(GbasSettings.DUAL_FREQUENCY, 0), worst.leadIn(), worst.timed());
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
