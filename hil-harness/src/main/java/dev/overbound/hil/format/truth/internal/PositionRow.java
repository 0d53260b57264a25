package dev.overbound.hil.format.truth.internal;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Line;
import dev.overbound.hil.output.Decimals;

/** An ECEF position in metres, at a GPS time or at a time from the start of a run. */
public record PositionRow(long timeNanos, double x, double y, double z) {
    private static final double MAX_WEEK = 7000;
    private static final double LEAST_RADIUS_METRES = 6.3e6;
    private static final double GREATEST_RADIUS_METRES = 9e6;

    /** Checks a line's three coordinates, which are ECEF metres, or else latitude, longitude and ellipsoidal height. */
    static PositionRow of(Line line, long timeNanos, Vector3 given, boolean geodetic) {
        if (geodetic && (Math.abs(given.x()) > 90 || Math.abs(given.y()) > 360)) {
            throw line.error("the latitude is past 90 or the longitude past 360; expected decimal degrees");
        }
        Vector3 position = geodetic
                ? new LocalFrame().moveTo(given.x(), given.y(), given.z()).origin()
                : given;
        if (!(position.length() > LEAST_RADIUS_METRES && position.length() < GREATEST_RADIUS_METRES)) {
            throw line.error("the position is not near the Earth's surface; expected "
                    + (geodetic ? "a height in metres" : "ECEF metres"));
        }
        return new PositionRow(timeNanos, position.x(), position.y(), position.z());
    }

    /** Checks a line's week and seconds of the week. */
    static long gpsTime(Line line, double week, double seconds) {
        if (!(week >= 0 && week <= MAX_WEEK) || week - Math.floor(week) > 0) {
            throw line.error("expected a whole GPS week, found '" + Decimals.plain(week) + "'");
        }
        if (!(seconds >= 0 && seconds <= GpsTime.seconds(GpsTime.WEEK))) {
            throw line.error("expected seconds of the week, found '" + Decimals.plain(seconds) + "'");
        }
        return GpsTime.of((int) week, seconds);
    }

    public Vector3 position() {
        return new Vector3(x, y, z);
    }
}
