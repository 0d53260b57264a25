package dev.overbound.verification.campaign;

import java.util.ArrayList;
import java.util.List;

/**
 * One threat as it was drawn. Its lines stand or fall together, as a satellite's fault and the alarm for it do.
 *
 * @param lines the fault itself comes first
 * @param watchSeconds how long after the fault's last change the run goes on
 */
record Strike(Threat threat, List<FaultLine> lines, double watchSeconds) {
    FaultLine fault() {
        return lines.get(0);
    }

    Strike withFault(FaultLine changed) {
        List<FaultLine> all = new ArrayList<>(lines);
        all.set(0, changed);
        return new Strike(threat, all, watchSeconds);
    }

    double endSeconds() {
        return fault().lastChangeSeconds() + watchSeconds;
    }
}
