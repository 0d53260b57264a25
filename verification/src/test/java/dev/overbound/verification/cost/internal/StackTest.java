package dev.overbound.verification.cost.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.verification.bench.StandardWorkload;
import dev.overbound.verification.bench.Workload;
import dev.overbound.verification.cost.internal.StackDepth.Depth;
import dev.overbound.verification.soak.Isolation;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StackTest {
    /** The harness's own calls between the filled stack and the receiver. */
    private static final int HARNESS_BYTES = 3 * 200;

    private static final Map<String, Depth> DEPTHS = EntryPoints.depths();

    /** Its slots are counted by hand from the rules of the JVM's specification. */
    static class Sample {
        /** One local, and one operand. */
        int top() {
            return middle();
        }

        int middle() {
            return 1;
        }

        static final class Deep extends Sample {
            /** One local, and two operands for a long. */
            @Override
            int middle() {
                return bottom(7L);
            }

            /** Two locals for the long, and two operands. */
            static int bottom(long value) {
                return (int) value;
            }
        }

        static int endless(int n) {
            return n == 0 ? 0 : endless(n - 1);
        }
    }

    @Test
    void aVirtualCallCountsAsItsDeepestOverride() {
        Bytecode code = Bytecode.of(Sample.class);
        Depth depth = new StackDepth(code).of(code.named(Sample.class, "top"));

        assertThat(depth.chain()).extracting(method -> method.node().name).containsExactly("top", "middle", "bottom");
        assertThat(depth.slots()).isEqualTo(2 + 3 + 4);
        assertThatThrownBy(() -> new StackDepth(code).of(code.named(Sample.class, "endless")))
                .hasMessageContaining("can recurse");
    }

    // [utest->sys~stack~1]
    @Test
    void noEntryPointExceedsTheBudget() {
        assertThat(DEPTHS).containsKeys("MultiModeReceiver.solve", "GbasReceiver.onBlock", "DfmcReceiver.onFrame");
        assertThat(EntryPoints.deepest(DEPTHS).bytes()).isLessThanOrEqualTo(EntryPoints.BUDGET_BYTES);
    }

    // [utest->sys~stack~1]
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "WORST.*")
    void theWorstEpochsRunInTheComputedStack(StandardWorkload worst) {
        Workload workload = worst.build();
        String receiver =
                Profiles.newPort(workload.settings()).receiver().getClass().getSimpleName();
        int bytes = DEPTHS.get(receiver + ".solve").bytes() + HARNESS_BYTES;

        assertThat(Isolation.runInStack(bytes, workload.settings(), workload.events())
                        .results())
                .isPositive();
    }

    @Test
    void aStackThatIsTooSmallOverflows() {
        Workload workload = StandardWorkload.WORST_DFMC.build();
        int bytes = DEPTHS.get("DfmcReceiver.solve").bytes() / 3;

        assertThatThrownBy(() -> Isolation.runInStack(bytes, workload.settings(), workload.events()))
                .hasMessageContaining("StackOverflowError");
    }
}
