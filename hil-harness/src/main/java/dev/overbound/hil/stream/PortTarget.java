package dev.overbound.hil.stream;

import dev.overbound.core.solution.Solution;
import dev.overbound.hil.service.internal.ReceiverPort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Hands each event to a receiver's port. The reference receivers' measurements stay on the ground. */
final class PortTarget implements Target {
    private final ReceiverPort port;

    /** What the receiver had counted before its power cycles, each of which starts its own counts again. */
    private Map<String, Map<String, Long>> countedBefore = Map.of();

    PortTarget(ReceiverPort port) {
        this.port = port;
    }

    @Override
    public Solution accept(Event event) {
        if (event instanceof Event.Aircraft aircraft) {
            return port.solve(aircraft.epoch());
        }
        if (event instanceof Event.SbasFrame sbas) {
            port.onFrame(sbas.prn(), sbas.timeNanos(), sbas.frame());
        } else if (event instanceof Event.L1SbasFrame sbas) {
            port.onL1Frame(sbas.prn(), sbas.timeNanos(), sbas.frame());
        } else if (event instanceof Event.VdbBlock vdb) {
            port.onBlock(vdb.timeNanos(), vdb.block(), vdb.block().length);
        } else if (event instanceof Event.Navigation navigation) {
            port.onEphemeris(navigation.ephemeris());
        } else if (event instanceof Event.Ionosphere ionosphere) {
            port.onIonosphereUtc(ionosphere.parameters());
        } else if (event instanceof Event.Approach approach) {
            port.onApproach(approach.fasBlock(), approach.channel());
        } else if (event instanceof Event.PowerCycle cycle) {
            countedBefore = counters();
            port.restart(cycle.warm());
        } else if (event instanceof Event.Attitude turn) {
            port.onAttitude(turn.timeNanos(), turn.headingDegrees(), turn.pitchDegrees(), turn.rollDegrees());
        }
        return null;
    }

    @Override
    public Map<String, Map<String, Long>> counters() {
        Map<String, Map<String, Long>> groups = new LinkedHashMap<>();
        for (Map<String, Map<String, Long>> part : List.of(countedBefore, port.counters())) {
            part.forEach((name, counts) -> {
                Map<String, Long> sums = groups.computeIfAbsent(name, absent -> new LinkedHashMap<>());
                counts.forEach((label, count) -> sums.merge(label, count, Long::sum));
            });
        }
        return groups;
    }
}
