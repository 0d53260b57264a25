package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.output.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a run that misleads as simple as it can be while it still does. Every step keeps it within the covered threats:
 * faults and satellites are only taken away, and the world only moves toward its defaults.
 */
final class Shrinker {
    /** The parameters that a fault can do without. */
    private static final List<String> OPTIONAL = List.of("flagged", "empty", "carrier", "share", "type");

    /** The keys of a world that go back to their defaults together. */
    private static final List<List<String>> PLAINER = List.of(
            List.of(World.FRONT),
            List.of("trajectory", "hold_s", "distance_km"),
            List.of("receiver.dual_frequency"),
            List.of("references"),
            List.of("systems"),
            List.of("course_deg", "station_distance_km", "vertical_delay_m"),
            List.of("seed"));

    /** Kept after the first misleading epoch, to show how it goes on. */
    private static final double TAIL_SECONDS = 30;

    private Shrinker() {}

    /** Takes away faults, satellites and parameters. Each trial starts from the rig's checkpoint, so this is quick. */
    static Finding shrinkFaults(int number, Rig rig, Run drawn) {
        Run run = drawn.endingAt(rig.fly(drawn).lastSeconds() + TAIL_SECONDS);
        for (Optional<Run> next = Optional.of(run); next.isPresent(); ) {
            run = next.get();
            next = simpler(run).filter(trial -> rig.fly(trial).misleads()).findFirst();
        }
        double seconds = Math.min(rig.world().durationSeconds(), Math.ceil(run.endSeconds()));
        World cut = rig.world().with(World.DURATION, Decimals.plain(seconds));
        return new Finding(number, cut, run, rig.fly(run).lastSeconds());
    }

    /** Gives keys their defaults, and the rate 1 Hz. Each trial is a whole replay. */
    static Finding shrinkWorld(Finding found) {
        Finding best = found;
        // A satellite's fault begins with a frame of the station, and another rate would move the frames.
        if (!found.world().hasStation() || found.run().threats().stream().noneMatch(Shrinker::isOfASatellite)) {
            best = replayed(best, best.world().with(World.RATE, "1"));
        }
        for (List<String> keys : PLAINER) {
            best = replayed(best, best.world().without(keys));
        }
        return best;
    }

    private static boolean isOfASatellite(Threat threat) {
        return threat.sort() == Threat.Sort.SATELLITE;
    }

    private static Finding replayed(Finding best, World plainer) {
        if (plainer.equals(best.world())) {
            return best;
        }
        Outcome outcome = Rig.replay(plainer, best.run());
        return outcome.misleads() ? new Finding(best.number(), plainer, best.run(), outcome.lastSeconds()) : best;
    }

    private static Stream<Run> simpler(Run run) {
        int count = run.strikes().size();
        Stream<Run> fewer =
                IntStream.range(0, count).mapToObj(i -> new Run(without(run.strikes(), i), run.endSeconds()));
        Stream<Run> plainer = IntStream.range(0, count)
                .boxed()
                .flatMap(i -> simpler(run.strikes().get(i).fault()).map(fault -> {
                    List<Strike> strikes = new ArrayList<>(run.strikes());
                    strikes.set(i, strikes.get(i).withFault(fault));
                    return new Run(strikes, run.endSeconds());
                }));
        return Stream.concat(fewer, plainer);
    }

    private static Stream<FaultLine> simpler(FaultLine fault) {
        List<Satellite> satellites = fault.satellites();
        return Stream.concat(
                IntStream.range(0, satellites.size() > 1 ? satellites.size() : 0)
                        .mapToObj(i -> fault.on(without(satellites, i))),
                OPTIONAL.stream().filter(fault.rest()::containsKey).map(fault::without));
    }

    private static <T> List<T> without(List<T> all, int index) {
        List<T> rest = new ArrayList<>(all);
        rest.remove(index);
        return rest;
    }
}
