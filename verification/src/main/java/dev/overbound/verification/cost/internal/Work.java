package dev.overbound.verification.cost.internal;

import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import dev.overbound.verification.bench.StandardWorkload;
import dev.overbound.verification.bench.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * The bytecodes of flight code that a workload executes. An epoch includes the messages since the one before.
 *
 * @param typical the median epoch's
 * @param most the costliest epoch's
 * @param byMethod each method's own, over all the epochs
 */
public record Work(StandardWorkload workload, long typical, long most, Map<String, Long> byMethod) {
    /** Runs in a {@link CountingLoader}. */
    public static final class Job implements CountedJob {
        @Override
        public List<long[]> run(String name) {
            Workload workload = StandardWorkload.valueOf(name).build();
            Target target = workload.start();
            long[] before = BytecodeMeter.byMethod();
            LongStream.Builder epochs = LongStream.builder();
            long start = BytecodeMeter.total();
            for (Event event : workload.timed()) {
                target.accept(event);
                if (event instanceof Event.Aircraft) {
                    epochs.add(BytecodeMeter.total() - start);
                    start = BytecodeMeter.total();
                }
            }
            long[] byMethod = BytecodeMeter.byMethod();
            Arrays.setAll(byMethod, i -> byMethod[i] - before[i]);
            return List.of(epochs.build().sorted().toArray(), byMethod);
        }
    }

    public Work {
        byMethod = Map.copyOf(byMethod);
    }

    public static Work of(StandardWorkload workload, CountingLoader loader) {
        List<long[]> counts = loader.newJob(Job.class).run(workload.name());
        long[] epochs = counts.get(0);
        return new Work(workload, epochs[epochs.length / 2], epochs[epochs.length - 1], loader.named(counts.get(1)));
    }

    /** What no epoch of the workload may exceed: about a tenth above the count, so that growth is a decision. */
    public long budget() {
        return switch (workload) {
            case DFMC -> 270_000;
            case GAST_D -> 280_000;
            case L1_SBAS -> 240_000;
            case AUTONOMOUS -> 430_000;
            case MULTI_MODE -> 310_000;
            case EVERY_SERVICE -> 390_000;
            case WORST_DFMC -> 850_000;
            case WORST_GAST_D -> 1_400_000;
            case WORST_L1_SBAS -> 870_000;
            case WORST_AUTONOMOUS -> 2_000_000;
            case WORST_MULTI_MODE -> 3_600_000;
            case FOUND_DFMC -> 2_400_000;
            case FOUND_GAST_D -> 2_600_000;
            case FOUND_L1_SBAS -> 3_500_000;
            case FOUND_AUTONOMOUS -> 3_200_000;
            case FOUND_MULTI_MODE -> 6_800_000;
        };
    }

    /** Returns the methods that execute the most, each with its share of the whole, from 0 to 1. */
    List<Map.Entry<String, Double>> profile(int methods) {
        double total = byMethod.values().stream().mapToLong(Long::longValue).sum();
        return byMethod.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(methods)
                .map(entry -> Map.entry(entry.getKey(), entry.getValue() / total))
                .toList();
    }
}
