package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Solution;
import dev.overbound.verification.campaign.Threat.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the runs of one world: how many satellites are left, and one covered fault or two that are covered together. */
final class RunDrawer {
    private static final int LEAST_SATELLITES = 4;
    private static final int MOST_IN_A_THIN_SKY = 7;

    /** Most random sets of four give no service at all, so the best of a few is taken. */
    private static final int THIN_SKIES_TRIED = 4;

    /** A slip or an outage does its worst at once, and the filters then forget it. */
    private static final double BRIEF_WATCH_SECONDS = 15;

    /** Long enough for a 100 s filter to take in most of a lasting error. */
    private static final double LASTING_WATCH_SECONDS = 200;

    /** The receiver needs some epochs in which to tell that it was the code that stepped. */
    private static final double SEEN_SECONDS = 3;

    private final Rig rig;
    private final World world;
    private final Geometry wholeSky;

    /** Those that are not in use too, since their carriers check the others, and another service may take them. */
    private final List<Satellite> tracked;

    private final List<Threat> covered;
    private final List<Threat> leading;

    /** Each run has one of the wanted threats, unless the world covers none of them. */
    RunDrawer(Rig rig, Set<Threat> wanted) {
        this.rig = rig;
        world = rig.world();
        Solution atOnset = rig.fly(new Run(List.of(), world.onsetSeconds())).lastSolution();
        wholeSky = Geometry.of(atOnset);
        tracked = IntStream.range(0, atOnset.satelliteCount())
                .mapToObj(i -> atOnset.satellite(i).satellite())
                .toList();
        covered = Stream.of(Threat.values())
                .filter(threat -> threat.isCoveredIn(world))
                .toList();
        List<Threat> possible = covered.stream()
                .filter(wanted::contains)
                .filter(this::hasATarget)
                .toList();
        leading = possible.isEmpty() ? covered : possible;
    }

    private boolean hasATarget(Threat threat) {
        return threat != Threat.ALL_OF_GALILEO
                || wholeSky.satellites().stream().anyMatch(one -> one.constellation() == Constellation.GALILEO);
    }

    Run draw(Dice dice) {
        while (true) {
            Geometry sky = dice.chance(0.5) ? thinned(dice) : wholeSky;
            List<Threat> threats = threats(dice);
            Run run = leaving(sky);
            double atSeconds = world.onsetSeconds() + dice.between(1, 3);
            for (Threat threat : threats) {
                List<FaultLine> lines = threat.draw(new Aim(rig, dice, sky, run, atSeconds));
                run = lines.isEmpty() ? run : run.plus(new Strike(threat, lines, watchSeconds(threat, dice)));
                atSeconds += lines.isEmpty() ? 0 : pauseSeconds(lines.get(0), dice);
            }
            if (run.threats().equals(threats) && isCovered(run)) {
                return run;
            }
        }
    }

    /** A run with no fault, in which only these satellites are left. */
    private Run leaving(Geometry sky) {
        List<Satellite> gone = new ArrayList<>(tracked);
        gone.removeAll(sky == wholeSky ? tracked : sky.satellites());
        FaultLine thinning =
                FaultLine.of("lost-satellite", world.onsetSeconds()).on(gone);
        return new Run(gone.isEmpty() ? List.of() : List.of(new Strike(Threat.THIN_SKY, List.of(thinning), 0)));
    }

    private Geometry thinned(Dice dice) {
        int count = dice.whole(LEAST_SATELLITES, MOST_IN_A_THIN_SKY);
        return Stream.generate(() -> wholeSky.only(dice.someOf(wholeSky.satellites(), count)))
                .limit(THIN_SKIES_TRIED)
                .min(Comparator.comparingDouble(Geometry::verticalSigmaMetres))
                .filter(sky -> Double.isFinite(sky.verticalSigmaMetres()))
                .orElse(wholeSky);
    }

    /** One, or two in either order. No service covers two lasting errors at once. */
    private List<Threat> threats(Dice dice) {
        Threat first = dice.oneOf(leading, Threat::share);
        if (world.hasFront() || first == Threat.DIVERGENCE_AFTER_A_TRIP || dice.chance(0.4)) {
            return List.of(first);
        }
        Threat second =
                dice.oneOf(covered.stream().filter(threat -> !threat.lasts()).toList(), Threat::share);
        return dice.chance(0.5) ? List.of(first, second) : List.of(second, first);
    }

    /** Until the next fault: most begin in the same epoch, in the next, or as this one ends. */
    private double pauseSeconds(FaultLine fault, Dice dice) {
        return dice.oneOf(List.of(0.0, 0.0, world.intervalSeconds(), fault.number("for"), dice.magnitude(0.2, 40)));
    }

    /** Some of each kind are watched to the end of the world, for a satellite that comes back with its error. */
    private double watchSeconds(Threat threat, Dice dice) {
        if (dice.chance(threat.lasts() ? 0.3 : 0.03)) {
            return world.durationSeconds();
        }
        return threat.lasts() || dice.chance(0.05) ? LASTING_WATCH_SECONDS : BRIEF_WATCH_SECONDS;
    }

    private boolean isCovered(Run run) {
        List<Strike> faults = run.strikes().stream()
                .filter(strike -> strike.threat() != Threat.THIN_SKY)
                .toList();
        return faults.size() < 2 || !hides(faults.get(0), faults.get(1)) && !hides(faults.get(1), faults.get(0));
    }

    /** Whether one fault takes away the only means of knowing of another. */
    private boolean hides(Strike one, Strike other) {
        if (other.threat() == Threat.CODE_STEP && !world.isUnaided()) {
            List<Satellite> broken = one.fault().satellites();
            return one.threat() == Threat.POWER_CYCLE
                    || one.threat().sort() == Sort.OUTAGE
                            && (broken.isEmpty()
                                    || !Collections.disjoint(
                                            broken, other.fault().satellites()))
                            && one.fault().atSeconds() < other.fault().atSeconds() + SEEN_SECONDS
                            && one.fault().lastChangeSeconds() > other.fault().atSeconds() - SEEN_SECONDS;
        }
        return other.threat().sort() == Sort.SATELLITE
                && world.hasStation()
                && (one.threat().sort() == Sort.MESSAGES || one.fault().rest().containsKey("on"));
    }
}
