package dev.overbound.core.tracking;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;

/**
 * Where each satellite was last placed in the present epoch. A service that falls short solves the epoch again, with
 * another source or in another mode, and need not evaluate the same orbits again.
 */
// [impl->req~core.tracker~1]
final strictfp class Placements {
    private static final class Placement {
        final SatelliteState state = new SatelliteState();
        Ephemeris ephemeris;
        double pseudorangeMetres;
    }

    private final Orbit orbit;
    private final Placement[] placements;

    /** By satellite. An entry counts only if it is among those in use, and holds that satellite's ephemeris. */
    private final byte[] numbers = new byte[Satellite.COUNT];

    private long epochNanos;
    private int inUse;

    Placements(Orbit orbit, int capacity) {
        this.orbit = orbit;
        placements = new Placement[capacity];
        for (int i = 0; i < capacity; i++) {
            placements[i] = new Placement();
        }
    }

    /** Call it when an ephemeris may have changed. */
    void forget() {
        inUse = 0;
    }

    /** As {@link Orbit#stateAtTransmission}. */
    void place(Ephemeris ephemeris, long timeNanos, double pseudorangeMetres, SatelliteState state) {
        if (timeNanos != epochNanos) {
            epochNanos = timeNanos;
            inUse = 0;
        }
        int satellite = ephemeris.satellite.index();
        Placement last = placements[numbers[satellite]];
        boolean isKnown = numbers[satellite] < inUse && last.ephemeris == ephemeris;
        if (isKnown && last.pseudorangeMetres == pseudorangeMetres) {
            state.set(last.state);
            return;
        }
        orbit.stateAtTransmission(ephemeris, timeNanos, pseudorangeMetres, state);
        if (isKnown || inUse < placements.length) {
            numbers[satellite] = isKnown ? numbers[satellite] : (byte) inUse++;
            last = placements[numbers[satellite]];
            last.ephemeris = ephemeris;
            last.pseudorangeMetres = pseudorangeMetres;
            last.state.set(state);
        }
    }
}
