package dev.overbound.verification.cost.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.verification.bench.StandardWorkload;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkTest {
    private static final CountingLoader FLIGHT = new CountingLoader();

    static final class Sample {
        /**
         * By the JVM's specification: 4 instructions set the two variables, each test of the loop takes 3, each turn 6,
         * and the return 2.
         */
        static int sum(int n) {
            int sum = 0;
            for (int i = 0; i < n; i++) {
                sum += i;
            }
            return sum;
        }
    }

    public static final class SampleJob implements CountedJob {
        @Override
        public List<long[]> run(String turns) {
            long before = BytecodeMeter.total();
            int sum = Sample.sum(Integer.parseInt(turns));
            return List.of(new long[] {sum, BytecodeMeter.total() - before});
        }
    }

    @Test
    void theCountIsExact() {
        CountedJob job = new CountingLoader(Sample.class.getName()::equals).newJob(SampleJob.class);

        assertThat(job.run("0").get(0)).containsExactly(0, 4 + 3 + 2);
        assertThat(job.run("10").get(0)).containsExactly(45, 4 + 11 * 3 + 10 * 6 + 2);
    }

    // [utest->sys~time~1]
    @ParameterizedTest
    @EnumSource
    void noEpochExceedsItsBudget(StandardWorkload workload) {
        Work work = Work.of(workload, FLIGHT);

        assertThat(work.typical()).isPositive();
        assertThat(work.most()).isLessThanOrEqualTo(work.budget());
    }
}
