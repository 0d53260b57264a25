package dev.overbound.verification.bench;

import dev.overbound.hil.io.InputException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs one JMH benchmark at a time, each in a new JVM, and gives its microseconds for an operation. */
final class Timings {
    private static final int SINGLE_SHOTS = 31;

    private final int seconds;

    /** Each benchmark warms up for this long, and is then measured for as long. */
    Timings(int seconds) {
        this.seconds = seconds;
    }

    /** The median for one of a workload's epochs. */
    double compiled(StandardWorkload workload) {
        return compiled(options(workload)) / workload.epochs();
    }

    /** The median for a method of {@link StageBenchmark}. */
    double compiledStage(String method) {
        return compiled(options(StageBenchmark.class, method));
    }

    /** Over the means of one second each. */
    private double compiled(ChainedOptionsBuilder options) {
        return run(options.mode(Mode.AverageTime)
                        .warmupIterations(seconds)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(seconds)
                        .measurementTime(TimeValue.seconds(1))
                        .jvmArgs("-XX:+UseSerialGC", "-Xmx512m"))
                .getPercentile(50);
    }

    /** Over single calls, from the very first of the JVM. */
    Statistics interpreted(StandardWorkload worst) {
        return run(options(worst)
                .mode(Mode.SingleShotTime)
                .warmupIterations(0)
                .measurementIterations(SINGLE_SHOTS)
                .jvmArgs("-XX:+UseSerialGC", "-Xmx512m", "-Xint"));
    }

    private static ChainedOptionsBuilder options(StandardWorkload workload) {
        return options(EpochBenchmark.class, "timedEvents").param("workload", workload.name());
    }

    private static ChainedOptionsBuilder options(Class<?> benchmarks, String method) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmarks.getName() + "." + method) + "$")
                .forks(1)
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Statistics run(ChainedOptionsBuilder options) {
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return result.getPrimaryResult().getStatistics();
        } catch (RunnerException e) {
            throw new InputException("JMH could not run: " + e.getMessage());
        }
    }
}
