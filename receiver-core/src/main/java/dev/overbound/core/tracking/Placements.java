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
    private final Orbit orbit;

    // Flat arrays take half the room of an object for each placement.
    private final Ephemeris[] ephemerides;
    private final double[] pseudorangesMetres;
    private final double[] states;

    /** By satellite. An entry counts only if it is among those in use, and holds that satellite's ephemeris. */
    private final byte[] numbers = new byte[Satellite.COUNT];

    private long epochNanos;
    private int inUse;

    Placements(Orbit orbit, int capacity) {
        this.orbit = orbit;
        ephemerides = new Ephemeris[capacity];
        pseudorangesMetres = new double[capacity];
        states = new double[capacity * SatelliteState.NUMBERS];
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
        int number = numbers[satellite];
        boolean isKnown = number < inUse && ephemerides[number] == ephemeris;
        if (isKnown && pseudorangesMetres[number] == pseudorangeMetres) {
            state.readFrom(states, number * SatelliteState.NUMBERS);
            return;
        }
        orbit.stateAtTransmission(ephemeris, timeNanos, pseudorangeMetres, state);
        if (isKnown || inUse < ephemerides.length) {
            number = isKnown ? number : inUse++;
            numbers[satellite] = (byte) number;
            ephemerides[number] = ephemeris;
            pseudorangesMetres[number] = pseudorangeMetres;
            state.writeTo(states, number * SatelliteState.NUMBERS);
        }
    }
}
