package dev.overbound.hil.simulation;

import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.orbit.Accuracy;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.time.GpsTime;
import java.util.ArrayList;
import java.util.List;

/** Carries Keplerian elements to every even hour, and rounds each issue to what LNAV and F/NAV can broadcast. */
final class RenewedSky implements Sky {
    private static final long RENEWAL_NANOS = 7200 * GpsTime.SECOND;

    /** GPS keeps the issues from 240 up for long fit intervals. */
    private static final int ISSUES = 240;

    // What healthy satellites mostly send: 2 m for GPS, and 3.12 m for Galileo.
    private static final int USUAL_URA_INDEX = 0;
    private static final int USUAL_SISA_INDEX = 107;

    private static final double ANGLE_STEP_RADIANS = 0x1p-31 * Math.PI;
    private static final double RATE_STEP_RADIANS_PER_SECOND = 0x1p-43 * Math.PI;

    private final List<Ephemeris> elements;

    RenewedSky(List<Ephemeris> elements) {
        this.elements = elements.stream().map(RenewedSky::rounded).toList();
    }

    @Override
    public List<Ephemeris> issues(long startNanos, long endNanos) {
        List<Ephemeris> issues = new ArrayList<>();
        long first = startNanos / RENEWAL_NANOS * RENEWAL_NANOS;
        for (long time = first; time < endNanos + RENEWAL_NANOS; time += RENEWAL_NANOS) {
            for (Ephemeris base : elements) {
                issues.add(issue(base, time, first));
            }
        }
        return issues;
    }

    /** The clock drifts from the first issue and not from the almanac's time, or years would overflow a_f0. */
    private static Ephemeris issue(Ephemeris base, long timeNanos, long firstNanos) {
        double seconds = GpsTime.seconds(timeNanos - base.orbitTimeNanos);
        int weeks = GpsTime.week(timeNanos) - GpsTime.week(base.orbitTimeNanos);
        Ephemeris issue = new Ephemeris().set(base);
        issue.orbitTimeNanos = timeNanos;
        issue.clockTimeNanos = timeNanos;
        issue.issueOfData = (int) (timeNanos / RENEWAL_NANOS % ISSUES);
        issue.issueOfClock = issue.issueOfData;
        issue.meanAnomalyRadians += Orbit.meanMotionRadiansPerSecond(base) * seconds;
        issue.nodeRadians += base.nodeRadiansPerSecond * seconds
                - Wgs84.ROTATION_RADIANS_PER_SECOND * GpsTime.seconds(weeks * GpsTime.WEEK);
        issue.clockBiasSeconds += base.clockDrift * GpsTime.seconds(timeNanos - firstNanos);
        return rounded(issue);
    }

    /** Keeps what an almanac holds, and the group delay. */
    private static Ephemeris rounded(Ephemeris exact) {
        Ephemeris sent = new Ephemeris();
        sent.satellite = exact.satellite;
        sent.health = exact.health;
        sent.accuracyMetres = exact.satellite.constellation() == Constellation.GPS
                ? Accuracy.uraMetres(USUAL_URA_INDEX)
                : Accuracy.sisaMetres(USUAL_SISA_INDEX);
        sent.issueOfData = exact.issueOfData;
        sent.issueOfClock = exact.issueOfClock;
        sent.orbitTimeNanos = exact.orbitTimeNanos;
        sent.clockTimeNanos = exact.clockTimeNanos;
        sent.clockBiasSeconds = round(exact.clockBiasSeconds, 0x1p-31);
        sent.clockDrift = round(exact.clockDrift, 0x1p-43);
        sent.groupDelaySeconds = round(exact.groupDelaySeconds, 0x1p-31);
        sent.rootSemiMajorAxis = round(exact.rootSemiMajorAxis, 0x1p-19);
        sent.eccentricity = round(exact.eccentricity, 0x1p-33);
        sent.meanAnomalyRadians = angle(exact.meanAnomalyRadians);
        sent.perigeeRadians = angle(exact.perigeeRadians);
        sent.inclinationRadians = angle(exact.inclinationRadians);
        sent.nodeRadians = angle(exact.nodeRadians);
        sent.nodeRadiansPerSecond = round(exact.nodeRadiansPerSecond, RATE_STEP_RADIANS_PER_SECOND);
        return sent;
    }

    /** The cast wraps whole turns away, as the 32-bit field does. */
    private static double angle(double radians) {
        return (int) Math.round(radians / ANGLE_STEP_RADIANS) * ANGLE_STEP_RADIANS;
    }

    private static double round(double value, double step) {
        return Math.round(value / step) * step;
    }
}
