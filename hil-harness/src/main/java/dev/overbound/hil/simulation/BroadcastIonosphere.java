package dev.overbound.hil.simulation;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.hil.format.rinex.LeapSeconds;

/**
 * The Klobuchar coefficients of a simulated world. Like the real ones they are crude: their afternoon peak is the delay
 * straight above the user at the start of the run, and they have nothing of the ionosphere's shape.
 */
final class BroadcastIonosphere {
    private static final double NIGHT_DELAY_SECONDS = 5e-9;
    private static final double AMPLITUDE_STEP_SECONDS = 0x1p-30;
    private static final int MOST_STEPS = 127;

    /** A usual β_0, in whole steps of 2,048 s. */
    private static final double PERIOD_SECONDS = 49 * 2048;

    private BroadcastIonosphere() {}

    static IonosphereUtc of(double overheadMetres, long timeNanos) {
        double peakSeconds = overheadMetres / Wgs84.LIGHT_METRES_PER_SECOND;
        long steps = Math.round((peakSeconds - NIGHT_DELAY_SECONDS) / AMPLITUDE_STEP_SECONDS);
        double[] set = {
            Math.max(0, Math.min(steps, MOST_STEPS)) * AMPLITUDE_STEP_SECONDS, 0, 0, 0, PERIOD_SECONDS, 0, 0, 0
        };

        IonosphereUtc parameters = new IonosphereUtc();
        parameters.receivedNanos = timeNanos;
        System.arraycopy(set, 0, parameters.klobuchar, 0, set.length);
        LeapSeconds.fill(parameters, 0);
        return parameters;
    }
}
