package dev.overbound.hil.ground;

import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.EphemerisStore;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/** Chooses the issue that each satellite is corrected with, and checks each new issue against the one before. */
final class Ephemerides {
    /** Gives every aircraft the time to read a new issue from the satellite (model-recalled). */
    private static final long CHANGE_DELAY_NANOS = 120 * GpsTime.SECOND;

    /** Sound issues agree to metres (the limit is model-recalled). */
    private static final double MOST_DISAGREEMENT_METRES = 250;

    private final EphemerisStore store = new EphemerisStore(3 * Satellite.MAX_PRN);
    private final long[] preferredNanos = new long[Satellite.COUNT];

    private final Ephemeris[] lastHeard = new Ephemeris[Satellite.COUNT];

    /** An issue that disagreed. Either may be the wrong one, so the satellite stays out while this one is valid. */
    private final Ephemeris[] disputed = new Ephemeris[Satellite.COUNT];

    private final Orbit orbit = new Orbit();
    private final SatelliteState before = new SatelliteState();
    private final SatelliteState after = new SatelliteState();
    private final Exclusions exclusions;
    private final boolean monitored;
    private long changedNanos = GpsTime.NEVER;

    Ephemerides(GroundSettings settings, Exclusions exclusions) {
        this.exclusions = exclusions;
        monitored = settings.isOn(GroundSettings.EPHEMERIS_MONITOR);
    }

    void put(long timeNanos, Ephemeris ephemeris) {
        if (ephemeris.satellite == Satellite.UNKNOWN || ephemeris.satellite.constellation() != Constellation.GPS) {
            return;
        }
        Ephemeris held = newest(ephemeris.satellite, timeNanos);
        boolean comparable =
                held != null && held.health == 0 && ephemeris.health == 0 && ephemeris.isValidAt(timeNanos);
        if (monitored && comparable && disagree(held, ephemeris, timeNanos)) {
            disputed[ephemeris.satellite.index()] = ephemeris;
        }
        if (store.put(ephemeris)) {
            lastHeard[ephemeris.satellite.index()] = ephemeris;
        }
    }

    /** By the order of hearing: an upload has an earlier t_oe than the issue that it ends. Null if it has expired. */
    private Ephemeris newest(Satellite satellite, long timeNanos) {
        Ephemeris last = lastHeard[satellite.index()];
        if (last == null || last.isValidAt(timeNanos)) {
            return last;
        }
        return timeNanos < last.orbitTimeNanos ? store.nearest(satellite, timeNanos) : null;
    }

    private boolean disagree(Ephemeris held, Ephemeris fresh, long timeNanos) {
        orbit.stateAt(held, timeNanos, before);
        orbit.stateAt(fresh, timeNanos, after);
        return !(before.position().distanceTo(after.position()) <= MOST_DISAGREEMENT_METRES);
    }

    /**
     * Sets the source's ephemeris for this frame. Only one sound issue is replaced in a frame, and its satellite leads
     * the message: the aircraft needs the new issue's P at once, or must assume the largest.
     */
    void choose(StationSatellite source, long timeNanos) {
        int index = source.satellite.index();
        Ephemeris current = source.ephemeris;
        Ephemeris best = newest(source.satellite, timeNanos);
        boolean same = current != null
                && best != null
                && current.issueOfData == best.issueOfData
                && current.orbitTimeNanos == best.orbitTimeNanos;
        boolean due = timeNanos - preferredNanos[index] > CHANGE_DELAY_NANOS && timeNanos != changedNanos;
        source.ephemerisChanged = !same && (current == null || !current.isValidAt(timeNanos) || due);
        if (same || source.ephemerisChanged) {
            preferredNanos[index] = timeNanos;
        }
        if (source.ephemerisChanged) {
            source.ephemeris = best == null ? null : new Ephemeris().set(best);
            source.ledNanos = GpsTime.NEVER;
            // A number that no satellite has comes here in every frame, and must not take the turn.
            changedNanos = best == null ? changedNanos : timeNanos;
        }
        source.trusted = store.status(source.satellite, source.ephemeris, timeNanos) == SatelliteStatus.USED;
        if (disputed[index] != null && disputed[index].isValidAt(timeNanos)) {
            exclusions.holdEverywhere(source, Trip.Monitor.EPHEMERIS);
        }
    }
}
