package dev.overbound.sbas;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Status;
import dev.overbound.sbas.internal.SourceStore;
import dev.overbound.sbas.status.Mode;

/**
 * What one source last said of each satellite in one mode. An epoch that falls short asks both when it counts a source's
 * corrections and when it solves with them.
 */
// [impl->req~sbas.source-change~1]
final class LastAnswers {
    /** By satellite; null until it is asked about. */
    private final Status[] statuses = new Status[Satellite.COUNT];

    private SourceStore askedStore;
    private Mode askedMode;

    /** Call it whenever the time or a source's data may have changed. */
    void forget() {
        askedStore = null;
    }

    /** As {@link SourceStore#statusOf}. */
    Status statusOf(SourceStore store, Satellite satellite, long nowNanos, Mode mode) {
        if (store != askedStore || mode != askedMode) {
            askedStore = store;
            askedMode = mode;
            for (int i = 0; i < statuses.length; i++) {
                statuses[i] = null;
            }
        }
        int index = satellite.index();
        if (statuses[index] == null) {
            statuses[index] = store.statusOf(satellite, nowNanos, mode);
        }
        return statuses[index];
    }
}
