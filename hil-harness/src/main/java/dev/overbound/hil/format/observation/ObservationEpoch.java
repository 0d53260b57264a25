package dev.overbound.hil.format.observation;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Measurement;
import java.util.ArrayList;
import java.util.List;

/**
 * The satellites of one epoch, in the file's order.
 *
 * @param timeNanos the receiver's time tag on the GPS scale, not rounded
 */
public record ObservationEpoch(long timeNanos, List<Observation> observations) {
    /**
     * Returns the L1 and L5 of an epoch of flight code. Their codes are named {@code C1} and {@code C5}, since an epoch
     * does not say which of a band's channels it holds.
     *
     * @since 0.2.0
     */
    public static ObservationEpoch of(Epoch epoch) {
        List<Observation> observations = new ArrayList<>(epoch.size());
        for (int i = 0; i < epoch.size(); i++) {
            Measurement one = epoch.get(i);
            observations.add(
                    new Observation(one.satellite(), Tracking.of("C1", one.l1()), Tracking.of("C5", one.l5())));
        }
        return new ObservationEpoch(epoch.timeNanos(), observations);
    }

    /** As flight code takes it, with the plan's first band in the place of L1 and its second in that of L5. */
    public Epoch toEpoch() {
        Epoch epoch = new Epoch().start(timeNanos);
        for (Observation observation : observations) {
            Measurement measurement = epoch.add(observation.satellite());
            observation.first().copyTo(measurement.l1());
            observation.second().copyTo(measurement.l5());
        }
        return epoch;
    }
}
