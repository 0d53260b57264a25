package dev.overbound.hil.service.internal;

import dev.overbound.core.Receiver;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.Solution;
import dev.overbound.hil.firmware.FirmwareReceiver;
import java.util.Collections;
import java.util.Map;

/**
 * One receiver of any service, behind the calls that carry every kind of input. A port passes over an input that its
 * receiver does not take. Like the receiver, it keeps nothing that it is given, and only {@link #restart} and
 * {@link #counters()} allocate.
 */
public interface ReceiverPort extends FirmwareReceiver {
    /** In place of a channel number, when no GBAS approach is selected. */
    int NO_CHANNEL = -1;

    /** Returns the flight code behind this port. */
    Receiver<?> receiver();

    /**
     * Returns what a receiver at rest would give if it tracked every satellite.
     *
     * @throws UnsupportedOperationException unless the profile {@link ServiceProfile#predicts()}
     */
    default Solution predict(long timeNanos, Vector3 ecefMetres) {
        throw new UnsupportedOperationException("this receiver makes no prediction");
    }

    @Override
    default void onEphemeris(Ephemeris ephemeris) {
        receiver().onEphemeris(ephemeris);
    }

    @Override
    default void onIonosphereUtc(IonosphereUtc parameters) {
        receiver().onIonosphereUtc(parameters);
    }

    @Override
    default void onAttitude(long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees) {
        receiver().onAttitude(timeNanos, headingDegrees, pitchDegrees, rollDegrees);
    }

    @Override
    void restart(boolean warm);

    /** Returns what the receiver has counted beside its solutions, in groups named as in {@code summary.json}. */
    default Map<String, Map<String, Long>> counters() {
        return Collections.emptyMap();
    }
}
