package dev.overbound.verification.campaign;

import dev.overbound.hil.simulation.Draws;
import dev.overbound.verification.slant.Progress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;

/**
 * Runs drawn from a seed. The services take turns, a world each. The same seed gives the same runs on any number of
 * threads, and a longer campaign begins with the runs of a shorter one.
 *
 * @param wanted each run has one of these threats, in a world that covers any
 */
record Campaign(long seed, int runs, List<Subject> subjects, Set<Threat> wanted) {
    /** They share the world's simulation and its lead-in, which cost nearly as much as they all do. */
    static final int RUNS_IN_A_WORLD = 40;

    int worlds() {
        return (runs + RUNS_IN_A_WORLD - 1) / RUNS_IN_A_WORLD;
    }

    Results run(int threads, Progress progress) {
        return onThreads(threads, () -> run(progress));
    }

    /** A parallel stream stays in the pool of the thread that starts it. */
    static <T> T onThreads(int threads, Callable<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).join();
        } finally {
            pool.shutdown();
        }
    }

    private Results run(Progress progress) {
        Results all = new Results();
        progress.map("worlds", IntStream.range(0, worlds()).boxed().toList(), this::search)
                .forEach(all::add);
        List<Finding> firsts =
                all.findingsByKind().values().stream().map(kind -> kind.get(0)).toList();
        List<Finding> simplest = progress.map("shrinking", firsts, Shrinker::shrinkWorld);
        for (int i = 0; i < firsts.size(); i++) {
            all.replace(firsts.get(i), simplest.get(i));
        }
        return all;
    }

    private Results search(int worldIndex) {
        Dice dice = new Dice(new Draws(seed)).fork(worldIndex);
        World world = World.drawn(subjects.get(worldIndex % subjects.size()), dice.fork(0));
        Rig rig = new Rig(world);
        RunDrawer drawer = new RunDrawer(rig, wanted);
        Results results = new Results();
        int first = worldIndex * RUNS_IN_A_WORLD + 1;
        for (int number = first; number < first + RUNS_IN_A_WORLD && number <= runs; number++) {
            Run run = drawer.draw(dice.fork(number));
            Outcome outcome = rig.fly(run);
            results.add(number, world, run, outcome);
            if (outcome.misleads()) {
                results.add(Shrinker.shrinkFaults(number, rig, run));
            }
        }
        return results;
    }
}
