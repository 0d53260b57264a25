package dev.overbound.hil.fault;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.measurement.Signal;
import java.util.HashSet;
import java.util.Set;

/**
 * The losses of lock in measurements that a fault has hidden. A chip would still report them, by its lock time, in the
 * next epoch that gets through.
 */
final class MissedLocks {
    private final Set<Satellite> l1 = new HashSet<>();
    private final Set<Satellite> l5 = new HashSet<>();

    /** Takes a hidden epoch; if asked, as one in which every signal lost lock. */
    void note(Epoch epoch, boolean all) {
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = epoch.get(i);
            note(measurement, measurement.l1(), all);
            note(measurement, measurement.l5(), all);
        }
    }

    /** Takes one hidden signal of a measurement. */
    void note(Measurement measurement, Signal signal, boolean lost) {
        if (lost || !signal.locked()) {
            (signal == measurement.l1() ? l1 : l5).add(measurement.satellite());
        }
    }

    void flagIn(Epoch epoch) {
        for (int i = 0; i < epoch.size(); i++) {
            Measurement measurement = epoch.get(i);
            if (l1.remove(measurement.satellite())) {
                EpochEdits.unlock(measurement.l1());
            }
            if (l5.remove(measurement.satellite())) {
                EpochEdits.unlock(measurement.l5());
            }
        }
    }
}
