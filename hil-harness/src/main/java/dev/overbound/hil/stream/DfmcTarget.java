package dev.overbound.hil.stream;

import dev.overbound.hil.service.internal.DfmcPort;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.sbas.DfmcSettings;
import dev.overbound.sbas.DfmcSolution;
import java.util.Map;

/**
 * The DFMC receiver as a {@link Target}, for a caller that also wants the receiver itself. Any other uses {@link
 * Target#of}. It takes an {@link Event.VdbBlock} as its approach's FAS block.
 */
public final class DfmcTarget implements Target {
    private final DfmcPort port;
    private final Target target;

    public DfmcTarget(DfmcSettings settings) {
        port = new DfmcPort(settings);
        target = new PortTarget(port);
    }

    /** For its counters and its predictions. */
    public DfmcReceiver receiver() {
        return port.receiver();
    }

    @Override
    public Map<String, Map<String, Long>> counters() {
        return target.counters();
    }

    @Override
    public DfmcSolution accept(Event event) {
        return (DfmcSolution) target.accept(event);
    }
}
