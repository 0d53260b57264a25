package dev.overbound.core.orbit;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/** A made-up ephemeris with every term in use. */
final class SampleEphemeris {
    static final long ORBIT_TIME = GpsTime.of(2300, 7200);

    private SampleEphemeris() {}

    static Ephemeris of(Satellite satellite) {
        Ephemeris e = new Ephemeris();
        e.satellite = satellite;
        e.issueOfData = 191;
        e.issueOfClock = 959;
        e.accuracyMetres = 2.8;
        e.orbitTimeNanos = ORBIT_TIME;
        e.clockTimeNanos = ORBIT_TIME - 960 * GpsTime.SECOND;
        e.clockBiasSeconds = -4e-4;
        e.clockDrift = 7e-12;
        e.clockDriftPerSecond = 1e-16;
        e.groupDelaySeconds = -1.1e-8;
        e.rootSemiMajorAxis = 5153.6;
        e.eccentricity = 0.021;
        e.meanAnomalyRadians = -2.1;
        e.meanMotionOffsetRadiansPerSecond = 4.5e-9;
        e.perigeeRadians = 0.9;
        e.inclinationRadians = 0.96;
        e.inclinationRadiansPerSecond = -3e-10;
        e.nodeRadians = 2.7;
        e.nodeRadiansPerSecond = -8e-9;
        e.cucRadians = -4e-6;
        e.cusRadians = 8e-6;
        e.crcMetres = 230;
        e.crsMetres = -75;
        e.cicRadians = 2e-7;
        e.cisRadians = -3e-7;
        return e;
    }
}
