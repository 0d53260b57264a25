package dev.overbound.hil.stream;

import dev.overbound.core.setting.Settings;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.service.internal.Profiles;
import dev.overbound.hil.service.internal.ReceiverPort;
import java.util.Map;

/** The end of the road: a receiver of any service, fed with events. */
public interface Target {
    /** The receiver that these settings are for. */
    static Target of(Settings settings) {
        return around(Profiles.newPort(settings));
    }

    /**
     * Returns the target that feeds a receiver that is already built.
     *
     * @since 0.2.0
     * @hidden Public only to cross packages; no part of the API.
     */
    static Target around(ReceiverPort port) {
        return new PortTarget(port);
    }

    /** The solution of an {@link Event.Aircraft}, which the next one overwrites; null for any other event. */
    Solution accept(Event event);

    /** What the receiver has counted beside its solutions: groups of counts, named as in {@code summary.json}. */
    default Map<String, Map<String, Long>> counters() {
        return Map.of();
    }
}
