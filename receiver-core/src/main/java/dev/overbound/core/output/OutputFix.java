package dev.overbound.core.output;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.autonomous.AutonomousStatus;
import dev.overbound.core.frames.Wgs84;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.Precision;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.time.GpsTime;

/**
 * A solution with what the avionics formats need beside it: UTC, the geoid's height, the dilutions of precision, and one
 * verdict on whether it may be used. The {@link NmeaEncoder} and the {@link Arinc429Encoder} both read it.
 *
 * <pre>{@code
 * receiver.solve(epoch, solution);
 * fix.take(solution);
 * port.write(text, 0, nmea.write(fix, text));
 * }</pre>
 *
 * <p>It refers to the solution, so encode before that is filled again. Once built, it neither allocates nor throws. It
 * is not thread-safe.
 *
 * @since 0.2.0
 */
public final strictfp class OutputFix {
    /** The geoid lies within 110 m of the ellipsoid everywhere. */
    private static final double MOST_GEOID_METRES = 110;

    private static final double KNOT_METRES_PER_SECOND = 1852.0 / 3600;

    private final IonosphereUtc utc = new IonosphereUtc();
    private final Precision precision = new Precision();
    private final Vector3 velocity = new Vector3().setUnknown();
    private final Deviations flagged = new Deviations();
    private double geoidHeightMetres = Double.NaN;
    private Solution solution;

    /** Creates a fix that has no solution, no UTC and no geoid height. */
    public OutputFix() {
        Preload.output();
    }

    /**
     * Copies the UTC parameters that GPS broadcasts, which also announce the next leap second. Until this or {@link
     * #onLeapSeconds} has been called, the output has no time or date.
     *
     * @return false, with nothing changed, if the record is null, has no valid time of reception, or lacks UTC
     */
    public boolean onIonosphereUtc(IonosphereUtc parameters) {
        return parameters != null && parameters.hasUtc() && utc.update(parameters);
    }

    /**
     * Takes the whole seconds by which GPS time is ahead of UTC, as a chip states them or as firmware stored them. A
     * count that agrees with the broadcast parameters leaves them as they are.
     *
     * @return false, with nothing changed, if the count is not from 0 to 127
     */
    public boolean onLeapSeconds(int seconds) {
        if (seconds < 0 || seconds > Byte.MAX_VALUE) {
            return false;
        }
        if (seconds != utc.leapSeconds && seconds != utc.nextLeapSeconds) {
            utc.leapSeconds = seconds;
            utc.nextLeapSeconds = IonosphereUtc.UNKNOWN_LEAP_SECONDS;
        }
        return true;
    }

    /**
     * Sets the sea's height above the ellipsoid at the aircraft, in metres. NaN, or a value beyond 110 m, makes it
     * unknown. NMEA then gives the height above the ellipsoid with a separation of 0, and ARINC 429 withholds label 076.
     */
    public void setGeoidHeightMetres(double metres) {
        geoidHeightMetres = Math.abs(metres) <= MOST_GEOID_METRES ? metres : Double.NaN;
    }

    /** Takes the solution to encode next. With null, the output says that there is no fix. */
    public void take(Solution newSolution) {
        solution = newSolution;
        precision.take(isOffered() ? solution : null);
        if (isOffered()) {
            velocity.set(solution.velocity());
        } else {
            velocity.setUnknown();
        }
    }

    /** It may be null unless {@link #isOffered()}. */
    Solution solution() {
        return solution;
    }

    Precision precision() {
        return precision;
    }

    double geoidHeightMetres() {
        return geoidHeightMetres;
    }

    /** Whether there is a bounded position to send. Without one, the output holds no position at all. */
    // [impl->req~output.validity~1]
    boolean isOffered() {
        return solution != null
                && solution.offersService()
                && solution.hasPosition()
                && Elementary.isFinite(solution.hplMetres());
    }

    /** Whether the output may be flown. */
    // [impl->req~output.validity~1]
    boolean isValid() {
        return isOffered() && !solution.isTestMode();
    }

    /** Whether the service is withheld because the ranges disagree and the faulty one cannot be left out. */
    boolean isFaulted() {
        return solution != null
                && !isOffered()
                && (solution.reason() == Reason.RESIDUAL_TEST || solution.reason() == AutonomousStatus.FAULT_DETECTED);
    }

    boolean isTestMode() {
        return solution != null && solution.isTestMode();
    }

    /** They are all flagged unless {@link #isOffered()}. */
    Deviations deviations() {
        return isOffered() ? solution.deviations() : flagged;
    }

    boolean isSbas() {
        return isOffered() && (solution.source() == PositionSource.DFMC || solution.source() == PositionSource.L1_SBAS);
    }

    int satellitesInView() {
        return solution == null ? 0 : solution.satelliteCount();
    }

    int satellitesUsed() {
        return isOffered() ? solution.satellitesUsed() : 0;
    }

    /** This and the values below are NaN unless {@link #isOffered()}. */
    double latitudeDegrees() {
        return isOffered() ? solution.latitudeDegrees() : Double.NaN;
    }

    double longitudeDegrees() {
        return isOffered() ? solution.longitudeDegrees() : Double.NaN;
    }

    double heightMetres() {
        return isOffered() ? solution.heightMetres() : Double.NaN;
    }

    double hplMetres() {
        return isOffered() ? solution.hplMetres() : Double.NaN;
    }

    double vplMetres() {
        return isOffered() ? solution.vplMetres() : Double.NaN;
    }

    double eastKnots() {
        return velocity.x() / KNOT_METRES_PER_SECOND;
    }

    double northKnots() {
        return velocity.y() / KNOT_METRES_PER_SECOND;
    }

    double upMetresPerSecond() {
        return velocity.z();
    }

    double groundKnots() {
        return Math.sqrt(eastKnots() * eastKnots() + northKnots() * northKnots());
    }

    /** Clockwise from true north, from -180 to 180. */
    double trackDegrees() {
        return Elementary.atan2(velocity.x(), velocity.y()) * Elementary.DEGREES_PER_RADIAN;
    }

    /** Sets the time at which the position held, which is the chip's tag less its clock's error. */
    // [impl->req~output.utc~1]
    void time(long stepNanos, UtcTime time) {
        long timeNanos = solution == null ? GpsTime.NEVER : solution.timeNanos();
        if (isOffered()) {
            double gpsMetres = solution.clockMetres(Constellation.GPS);
            double metres = Double.isNaN(gpsMetres) ? solution.clockMetres(Constellation.GALILEO) : gpsMetres;
            timeNanos -= Double.isNaN(metres) ? 0 : GpsTime.nanos(metres / Wgs84.LIGHT_METRES_PER_SECOND);
        }
        time.set(timeNanos, stepNanos, utc);
    }
}
