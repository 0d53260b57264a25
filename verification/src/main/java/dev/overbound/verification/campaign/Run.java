package dev.overbound.verification.campaign;

import java.util.ArrayList;
import java.util.List;

/**
 * The faults of one run, and when it ends. Immutable.
 *
 * @param endSeconds from the world's first epoch; the run ends sooner if the world does
 */
record Run(List<Strike> strikes, double endSeconds) {
    /** Ends when the last of its strikes has been watched. */
    Run(List<Strike> strikes) {
        this(strikes, strikes.stream().mapToDouble(Strike::endSeconds).max().orElse(0));
    }

    Run plus(Strike strike) {
        List<Strike> more = new ArrayList<>(strikes);
        more.add(strike);
        return new Run(more);
    }

    Run endingAt(double seconds) {
        return new Run(strikes, seconds);
    }

    List<FaultLine> faults() {
        return strikes.stream().flatMap(strike -> strike.lines().stream()).toList();
    }

    /** The threats that count as faults, which thinning the sky does not. */
    List<Threat> threats() {
        return strikes.stream()
                .map(Strike::threat)
                .filter(threat -> threat != Threat.THIN_SKY)
                .toList();
    }

    boolean has(Threat threat) {
        return strikes.stream().anyMatch(strike -> strike.threat() == threat);
    }

    /** Infinite if there is none. */
    double firstFaultSeconds() {
        return strikes.stream()
                .filter(strike -> strike.threat() != Threat.THIN_SKY)
                .mapToDouble(strike -> strike.fault().atSeconds())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
