package dev.overbound.verification.campaign;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.Solution;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * What a threat draws its fault from: when it begins, which satellites weigh most, and how large it can be before the
 * receiver notices. That size is found by trial, so the campaign needs to know no threshold.
 *
 * @param sky the satellites in use
 * @param before the run's faults so far
 */
record Aim(Rig rig, Dice dice, Geometry sky, Run before, double atSeconds) {
    private static final int BISECTIONS = 6;

    /** Trials cost the time from the checkpoint, so a fault that would show later than this gets any size. */
    private static final double LATEST_TRIAL_SECONDS = 15;

    /** A satellite that is dropped or restarted widens the bounds by more than this, unless it weighs little. */
    private static final double NOTICED_GROWTH = 1.05;

    /** A faint step of a code takes some epochs more to be found. */
    private static final int AVERAGED_EPOCHS = 6;

    World world() {
        return rig.world();
    }

    FaultLine line(String kind) {
        return FaultLine.of(kind, atSeconds);
    }

    /** Half of the time the one that weighs most, and otherwise any, by the square of its weight. */
    Satellite satellite() {
        return dice.chance(0.5)
                ? Collections.max(sky.satellites(), Comparator.comparingDouble(sky::weight))
                : dice.oneOf(sky.satellites(), one -> sky.weight(one) * sky.weight(one));
    }

    Aim later(double seconds) {
        return new Aim(rig, dice, sky, before, atSeconds + seconds);
    }

    /** The same aim, put off to the next epoch for which the ground station, if there is one, makes corrections. */
    Aim withTheStation() {
        if (!world().hasStation()) {
            return this;
        }
        double corrected = rig.fly(before.endingAt(atSeconds + 2)).correctedSeconds().stream()
                .filter(seconds -> seconds >= atSeconds)
                .findFirst()
                .orElse(atSeconds);
        return new Aim(rig, dice, sky, before, corrected);
    }

    /** A step of either sign: mostly just under what the receiver notices at once, and otherwise of any size. */
    FaultLine step(Threat threat, double least, double most, DoubleFunction<FaultLine> ofSize) {
        int sign = dice.sign();
        DoubleFunction<FaultLine> signed = size -> ofSize.apply(sign * size);
        if (dice.chance(0.35) || shownSeconds() > world().onsetSeconds() + LATEST_TRIAL_SECONDS) {
            return signed.apply(dice.magnitude(least, dice.chance(0.2) ? 1000 * most : most));
        }
        return signed.apply(dice.between(0.8, 1) * largestUnnoticed(threat, least, most, signed));
    }

    private double largestUnnoticed(Threat threat, double least, double most, DoubleFunction<FaultLine> ofSize) {
        double endSeconds =
                shownSeconds() + (threat == Threat.CODE_STEP ? AVERAGED_EPOCHS * world().intervalSeconds() : 0);
        double soundMetres = boundsMetres(rig.fly(before.endingAt(endSeconds)).lastSolution());
        double unnoticed = least;
        double noticed = most;
        for (int i = 0; i < BISECTIONS; i++) {
            double size = Math.sqrt(unnoticed * noticed);
            Run trial = before.plus(new Strike(threat, List.of(ofSize.apply(size)), 0));
            if (boundsMetres(rig.fly(trial.endingAt(endSeconds)).lastSolution()) < NOTICED_GROWTH * soundMetres) {
                unnoticed = size;
            } else {
                noticed = size;
            }
        }
        return unnoticed;
    }

    /** When a step has had an epoch in which to show: after it begins, and after any outage that it begins in. */
    private double shownSeconds() {
        double last = before.strikes().stream()
                .filter(strike -> strike.threat().sort() == Threat.Sort.OUTAGE)
                .mapToDouble(strike -> strike.fault().lastChangeSeconds())
                .reduce(atSeconds, Math::max);
        return last + world().intervalSeconds();
    }

    /** NaN if there are none. */
    static double boundsMetres(Solution solution) {
        return solution.hplMetres() + (Double.isNaN(solution.vplMetres()) ? 0 : solution.vplMetres());
    }
}
