package dev.overbound.verification.bench;

import dev.overbound.core.solution.Solution;
import dev.overbound.hil.stream.Target;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Whole epochs, with the messages between them. Time cannot go back, so each invocation has a new receiver.
 * {@link #timedEvents} runs any workload; the other benchmarks are release 0.1.0's names for four of them.
 */
public class EpochBenchmark {
    /** A receiver that has had its lead-in. */
    @State(Scope.Thread)
    public abstract static class Ready {
        private final Workload workload;
        private Target target;

        Ready(Workload workload) {
            this.workload = workload;
            target = workload.start();
        }

        @Setup(Level.Invocation)
        public void restart() {
            target = workload.start();
        }

        Solution run() {
            return workload.run(target);
        }
    }

    /**
     * The same for the workload that JMH's parameter names.
     *
     * @since 0.2.0
     */
    @State(Scope.Thread)
    public static class Chosen {
        /** Names the workload. JMH tries each unless it is told one. */
        @Param
        public StandardWorkload workload = StandardWorkload.DFMC;

        private Workload built;
        private Target target;

        /** Gives a new receiver its lead-in. */
        @Setup(Level.Invocation)
        public void restart() {
            if (built == null) {
                built = workload.build();
            }
            target = built.start();
        }
    }

    public static class Dfmc extends Ready {
        public Dfmc() {
            super(StandardWorkload.DFMC.build());
        }
    }

    public static class GastD extends Ready {
        public GastD() {
            super(StandardWorkload.GAST_D.build());
        }
    }

    public static class WorstDfmc extends Ready {
        public WorstDfmc() {
            super(StandardWorkload.WORST_DFMC.build());
        }
    }

    public static class WorstGastD extends Ready {
        public WorstGastD() {
            super(StandardWorkload.WORST_GAST_D.build());
        }
    }

    /**
     * Runs all of a workload's timed events, as one operation.
     *
     * @since 0.2.0
     */
    @Benchmark
    public Solution timedEvents(Chosen chosen) {
        return chosen.built.run(chosen.target);
    }

    @Benchmark
    @OperationsPerInvocation(Workload.TIMED_EPOCHS)
    public Solution dfmc(Dfmc ready) {
        return ready.run();
    }

    @Benchmark
    @OperationsPerInvocation(Workload.TIMED_EPOCHS)
    public Solution gastD(GastD ready) {
        return ready.run();
    }

    @Benchmark
    public Solution worstDfmc(WorstDfmc ready) {
        return ready.run();
    }

    @Benchmark
    public Solution worstGastD(WorstGastD ready) {
        return ready.run();
    }
}
