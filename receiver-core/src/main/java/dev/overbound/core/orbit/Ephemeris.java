package dev.overbound.core.orbit;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;

/**
 * One issue of a satellite's broadcast orbit and clock, from GPS LNAV or Galileo F/NAV. Never fill it from I/NAV, whose
 * clock is for another pair of frequencies. It is a plain record that the caller fills and a receiver copies; a
 * receiver refuses one that holds a NaN or an impossible orbit. The symbols are those of IS-GPS-200, but angles are in
 * radians, as RINEX has them.
 */
public final strictfp class Ephemeris {
    /** Half the four-hour fit interval, and a minute for the issues whose t_oe is not on the hour. */
    private static final long GPS_VALID_NANOS = 7260 * GpsTime.SECOND;

    private static final long GALILEO_VALID_NANOS = 14_400 * GpsTime.SECOND;

    /** The satellite that this ephemeris describes. */
    public Satellite satellite = Satellite.UNKNOWN;

    /** The issue of the orbit, which is the GPS IODE or the Galileo IODnav. */
    public int issueOfData;

    /** The issue of the clock, which is the GPS IODC or the Galileo IODnav. */
    public int issueOfClock;

    /** The health word, which is 0 when the satellite may be used on L1 and L5. Any other value keeps it out. */
    public int health;

    /**
     * The broadcast accuracy in metres: the nominal value of GPS's URA, or Galileo's SISA. {@link Accuracy} gives it
     * from the index. It is NaN if unknown, and autonomous integrity then leaves the satellite out.
     *
     * @since 0.2.0
     */
    public double accuracyMetres = Double.NaN;

    /** The clock's reference time t_oc, as a whole GPS time and not a time of week. */
    public long clockTimeNanos;

    /** The clock's offset at its reference time, a_f0. */
    public double clockBiasSeconds;

    /** The clock's drift a_f1, in seconds per second. */
    public double clockDrift;

    /** The clock's quadratic coefficient a_f2, in seconds per second squared. */
    public double clockDriftPerSecond;

    /** The group delay, which is the GPS T_GD or the Galileo BGD(E1, E5a). */
    public double groupDelaySeconds;

    /** The orbit's reference time t_oe, as a whole GPS time and not a time of week. */
    public long orbitTimeNanos;

    /** The square root of the semi-major axis, √A, in √m. */
    public double rootSemiMajorAxis;

    /** The orbit's eccentricity e, from 0 to 0.5. */
    public double eccentricity;

    /** The mean anomaly at the reference time, M_0. */
    public double meanAnomalyRadians;

    /** The difference Δn between the mean motion and the value that the semi-major axis gives. */
    public double meanMotionOffsetRadiansPerSecond;

    /** The argument of perigee, ω. */
    public double perigeeRadians;

    /** The inclination at the reference time, i_0. */
    public double inclinationRadians;

    /** The rate of the inclination, IDOT. */
    public double inclinationRadiansPerSecond;

    /** The longitude of the ascending node at the start of the week of t_oe, Ω_0. */
    public double nodeRadians;

    /** The rate of the ascending node's right ascension, OMEGA DOT. */
    public double nodeRadiansPerSecond;

    /** The amplitude of the cosine correction to the argument of latitude, C_uc. */
    public double cucRadians;

    /** The amplitude of the sine correction to the argument of latitude, C_us. */
    public double cusRadians;

    /** The amplitude of the cosine correction to the orbit's radius, C_rc. */
    public double crcMetres;

    /** The amplitude of the sine correction to the orbit's radius, C_rs. */
    public double crsMetres;

    /** The amplitude of the cosine correction to the inclination, C_ic. */
    public double cicRadians;

    /** The amplitude of the sine correction to the inclination, C_is. */
    public double cisRadians;

    /** Copies every field of another ephemeris, and returns this one. */
    public Ephemeris set(Ephemeris other) {
        satellite = other.satellite;
        issueOfData = other.issueOfData;
        issueOfClock = other.issueOfClock;
        health = other.health;
        accuracyMetres = other.accuracyMetres;
        clockTimeNanos = other.clockTimeNanos;
        clockBiasSeconds = other.clockBiasSeconds;
        clockDrift = other.clockDrift;
        clockDriftPerSecond = other.clockDriftPerSecond;
        groupDelaySeconds = other.groupDelaySeconds;
        orbitTimeNanos = other.orbitTimeNanos;
        rootSemiMajorAxis = other.rootSemiMajorAxis;
        eccentricity = other.eccentricity;
        meanAnomalyRadians = other.meanAnomalyRadians;
        meanMotionOffsetRadiansPerSecond = other.meanMotionOffsetRadiansPerSecond;
        perigeeRadians = other.perigeeRadians;
        inclinationRadians = other.inclinationRadians;
        inclinationRadiansPerSecond = other.inclinationRadiansPerSecond;
        nodeRadians = other.nodeRadians;
        nodeRadiansPerSecond = other.nodeRadiansPerSecond;
        cucRadians = other.cucRadians;
        cusRadians = other.cusRadians;
        crcMetres = other.crcMetres;
        crsMetres = other.crsMetres;
        cicRadians = other.cicRadians;
        cisRadians = other.cisRadians;
        return this;
    }

    /** Returns whether a GPS time is within two hours and a minute of t_oe for GPS, or four hours for Galileo. */
    // [impl->req~core.ephemeris-validity~1]
    public boolean isValidAt(long timeNanos) {
        long limit = satellite.constellation() == Constellation.GPS ? GPS_VALID_NANOS : GALILEO_VALID_NANOS;
        return Math.abs(timeNanos - orbitTimeNanos) <= limit;
    }

    /**
     * Returns whether a correction that names this issue is meant for this ephemeris. For GPS it may name the IODC or
     * the IODE.
     */
    // [impl->req~core.ephemeris-issues~1]
    public boolean hasIssue(int issue) {
        return issue == issueOfClock || issue == issueOfData;
    }

    void keep(SavedState state) {
        satellite = Satellite.atIndex(state.keep((byte) satellite.index()));
        issueOfData = state.keep(issueOfData);
        issueOfClock = state.keep(issueOfClock);
        health = state.keep(health);
        clockTimeNanos = state.keep(clockTimeNanos);
        clockBiasSeconds = state.keep(clockBiasSeconds);
        clockDrift = state.keep(clockDrift);
        clockDriftPerSecond = state.keep(clockDriftPerSecond);
        groupDelaySeconds = state.keep(groupDelaySeconds);
        orbitTimeNanos = state.keep(orbitTimeNanos);
        rootSemiMajorAxis = state.keep(rootSemiMajorAxis);
        eccentricity = state.keep(eccentricity);
        meanAnomalyRadians = state.keep(meanAnomalyRadians);
        meanMotionOffsetRadiansPerSecond = state.keep(meanMotionOffsetRadiansPerSecond);
        perigeeRadians = state.keep(perigeeRadians);
        inclinationRadians = state.keep(inclinationRadians);
        inclinationRadiansPerSecond = state.keep(inclinationRadiansPerSecond);
        nodeRadians = state.keep(nodeRadians);
        nodeRadiansPerSecond = state.keep(nodeRadiansPerSecond);
        cucRadians = state.keep(cucRadians);
        cusRadians = state.keep(cusRadians);
        crcMetres = state.keep(crcMetres);
        crsMetres = state.keep(crsMetres);
        cicRadians = state.keep(cicRadians);
        cisRadians = state.keep(cisRadians);
        accuracyMetres = state.keep(accuracyMetres);
    }
}
