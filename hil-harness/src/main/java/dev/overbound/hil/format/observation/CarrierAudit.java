package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Satellite;
import java.util.Optional;

/** Finds what makes all of one band's carriers useless: flags that never let one continue, or the wrong sign. */
final class CarrierAudit {
    /** Fewer steps from one epoch to the next are too few to judge a file by. */
    private static final int LEAST_STEPS = 10;

    /** A smaller change of the code may be noise, and has no sign to compare. */
    private static final double LEAST_CHANGE_METRES = 10;

    private final String band;
    private final Tracking[] last = new Tracking[Satellite.COUNT];
    private long steps;
    private long lockedSteps;
    private long stepsWithCode;
    private long stepsAgainstCode;

    CarrierAudit(String band) {
        this.band = band;
    }

    void add(Satellite satellite, Tracking now) {
        if (!now.isComplete() || satellite == Satellite.UNKNOWN) {
            return;
        }
        Tracking before = last[satellite.index()];
        last[satellite.index()] = now;
        if (before == null) {
            return;
        }
        steps++;
        lockedSteps += now.locked() ? 1 : 0;
        double codeMetres = now.codeMetres() - before.codeMetres();
        if (Math.abs(codeMetres) >= LEAST_CHANGE_METRES) {
            double ratio = (now.carrierMetres() - before.carrierMetres()) / codeMetres;
            stepsWithCode += Math.abs(ratio - 1) < 0.5 ? 1 : 0;
            stepsAgainstCode += Math.abs(ratio + 1) < 0.5 ? 1 : 0;
        }
    }

    /** What the band lacks, in words that follow "lacks". */
    Optional<String> lack() {
        if (stepsAgainstCode >= LEAST_STEPS && stepsAgainstCode > stepsWithCode) {
            return Optional.of("an " + band + " carrier with the code's sign (it falls as the code grows: negate it, or"
                    + " convert the chip's log again)");
        }
        if (steps >= LEAST_STEPS && lockedSteps == 0) {
            return Optional.of("a usable " + band + " carrier (every one is flagged as half a cycle in doubt, or as"
                    + " having lost lock)");
        }
        return Optional.empty();
    }
}
