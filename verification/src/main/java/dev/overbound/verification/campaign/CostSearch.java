package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.hil.stream.Event;
import dev.overbound.hil.stream.Target;
import dev.overbound.verification.bench.StandardWorkload;
import dev.overbound.verification.bench.WorstCase;
import dev.overbound.verification.cost.internal.BytecodeMeter;
import dev.overbound.verification.cost.internal.CountedJob;
import dev.overbound.verification.cost.internal.CountingLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Searches for faults that make an epoch costlier than a worst workload's, on the same flight. It climbs: each
 * trial adds, replaces or removes a fault, and is kept if the last epoch then executes more bytecodes. The faults need
 * not be covered ones, since the time must be bounded under any.
 */
final class CostSearch {
    private static final int MOST_FAULTS = 8;
    private static final int MOST_NAMED = 16;

    private final WorstCase worst;
    private final Dice dice;
    private final List<Satellite> satellites;
    private final Target receiver;
    private final Checkpoint beforeTheFlight;

    /** The bytecodes of the workload's own epoch, and the costliest that was found, with its faults. */
    record Result(StandardWorkload workload, long known, long found, List<String> faults) {}

    private record Trial(List<String> faults, long bytecodes) {}

    /** Runs in a {@link CountingLoader}, from which text must come back as numbers. */
    public static final class Job implements CountedJob {
        @Override
        public List<long[]> run(String input) {
            String[] words = input.split(" ");
            CostSearch search = new CostSearch(StandardWorkload.valueOf(words[0]), Long.parseLong(words[1]));
            Trial known = search.tried(search.worst.faults());
            Trial found = search.costliest(known, Integer.parseInt(words[2]));
            return List.of(
                    new long[] {known.bytecodes(), found.bytecodes()},
                    String.join("\n", found.faults()).chars().asLongStream().toArray());
        }
    }

    private CostSearch(StandardWorkload workload, long seed) {
        worst = workload.worstCase();
        dice = new Dice(new Draws(seed)).fork(workload.ordinal());
        Event.Aircraft last = (Event.Aircraft) worst.flight().get(worst.flight().size() - 1);
        satellites = IntStream.range(0, last.epoch().size())
                .mapToObj(i -> last.epoch().get(i).satellite())
                .toList();
        receiver = Target.of(worst.settings());
        worst.before().forEach(receiver::accept);
        beforeTheFlight = new Checkpoint(receiver, this);
    }

    static Result run(StandardWorkload workload, long seed, int trials) {
        List<long[]> answer = new CountingLoader().newJob(Job.class).run(workload.name() + " " + seed + " " + trials);
        int[] text = Arrays.stream(answer.get(1)).mapToInt(Math::toIntExact).toArray();
        return new Result(
                workload,
                answer.get(0)[0],
                answer.get(0)[1],
                new String(text, 0, text.length).lines().toList());
    }

    /** Half of the trials start from no fault, since a tracking receiver has costs that a cold one has not. */
    private Trial costliest(Trial known, int trials) {
        Trial fromKnown = climbed(known, trials / 2);
        Trial fromNothing = climbed(tried(List.of()), trials - trials / 2);
        return fromNothing.bytecodes() > fromKnown.bytecodes() ? fromNothing : fromKnown;
    }

    private Trial climbed(Trial start, int trials) {
        Trial best = start;
        for (int i = 0; i < trials; i++) {
            Trial next = tried(changed(best.faults()));
            boolean simpler = next.faults().size() < best.faults().size();
            best = next.bytecodes() > best.bytecodes() || simpler && next.bytecodes() == best.bytecodes() ? next : best;
        }
        return best;
    }

    private List<String> changed(List<String> faults) {
        List<String> changed = new ArrayList<>(faults);
        boolean removing = faults.size() >= MOST_FAULTS || !faults.isEmpty() && dice.chance(0.4);
        if (removing) {
            changed.remove(dice.whole(0, faults.size() - 1));
        }
        if (!removing || dice.chance(0.7)) {
            changed.add(drawn().text());
        }
        return changed;
    }

    /** A step comes in the last epoch or just before it, and an outage ends there. */
    private FaultLine drawn() {
        double stepSeconds = WorstCase.SECONDS - (dice.chance(0.8) ? 0 : dice.whole(1, 3));
        int outageSeconds = dice.whole(1, WorstCase.SECONDS);
        List<Satellite> some = dice.someOf(satellites, (int) dice.magnitude(1, dice.chance(0.7) ? 4 : MOST_NAMED));
        return switch (dice.whole(1, 7)) {
            case 1, 2 ->
                FaultLine.of("range-step", stepSeconds)
                        .on(some)
                        .with("size", dice.sign() * dice.magnitude(1, dice.chance(0.7) ? 300 : 1e7))
                        .with("signal", dice.oneOf(List.of("code", "both")))
                        .with("band", dice.oneOf(List.of("l1", "l5", "both")));
            case 3, 4 ->
                FaultLine.of("slip", stepSeconds)
                        .on(some)
                        .with("l1", (long) dice.magnitude(1, 100))
                        .with("l5", dice.whole(0, 3));
            case 5 -> FaultLine.of("clock-step", stepSeconds).with("size", dice.magnitude(1e-4, 10));
            case 6 -> outage(WorstCase.SECONDS - outageSeconds, some).with("for", outageSeconds - 0.1);
            default ->
                FaultLine.of("lost-messages", WorstCase.SECONDS - outageSeconds).with("share", dice.between(0.1, 1));
        };
    }

    private FaultLine outage(int atSeconds, List<Satellite> some) {
        FaultLine loss = FaultLine.of(dice.oneOf(List.of("lost-satellite", "lost-band")), atSeconds);
        return dice.chance(0.3) ? loss.with("sat", "all") : loss.on(some);
    }

    private Trial tried(List<String> faults) {
        beforeTheFlight.restore();
        long bytecodes = 0;
        for (Event event : worst.flightWith(faults)) {
            long before = BytecodeMeter.total();
            receiver.accept(event);
            bytecodes = event instanceof Event.Aircraft ? BytecodeMeter.total() - before : bytecodes;
        }
        return new Trial(faults, bytecodes);
    }
}
