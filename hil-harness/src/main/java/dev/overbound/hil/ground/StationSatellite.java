package dev.overbound.hil.ground;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.time.GpsTime;

/** A GPS satellite as the whole station sees it. Arrays of values are by {@link Smoothing}; NaN is "none". */
final class StationSatellite {
    final Satellite satellite;

    /** By reference receiver. */
    final ReceiverTrack[] tracks;

    final double[] correctionMetres = new double[Smoothing.ALL.length];
    final double[] metresPerSecond = new double[Smoothing.ALL.length];
    final double[] sigmaMetres = new double[Smoothing.ALL.length];

    /** The issue that corrections are made for, or null. */
    Ephemeris ephemeris;

    /** Whether that issue is new in this frame, so that no rate can be taken across it. */
    boolean ephemerisChanged;

    /** Whether its health and its ephemeris allow a correction. */
    boolean trusted;

    /** NaN if no receiver has it in this frame. */
    double elevationDegrees;

    /** When its ephemeris CRC was last sent. */
    long ledNanos = GpsTime.NEVER;

    StationSatellite(Satellite satellite, int receivers) {
        this.satellite = satellite;
        tracks = new ReceiverTrack[receivers];
        for (int j = 0; j < receivers; j++) {
            tracks[j] = new ReceiverTrack();
        }
    }

    /** M_i. */
    int usedCount() {
        int count = 0;
        for (ReceiverTrack track : tracks) {
            count += track.used ? 1 : 0;
        }
        return count;
    }

    int heldCount() {
        int count = 0;
        for (ReceiverTrack track : tracks) {
            count += track.heldBy == null ? 0 : 1;
        }
        return count;
    }
}
