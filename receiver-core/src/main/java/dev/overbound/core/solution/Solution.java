package dev.overbound.core.solution;

import dev.overbound.core.approach.Deviations;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/**
 * A receiver's answer for one epoch. The caller owns one and passes it in again each epoch. A value that is not known is
 * NaN. A position may be relied on only while {@link #offersService()}.
 */
// [impl->req~core.solution-output~1]
public abstract strictfp class Solution {
    private static final Field SERVICE = new Field("service", Unit.COUNT);
    private static final Field REASON = new Field("reason", Unit.COUNT);
    private static final Field SATELLITES_USED = new Field("sats_used", Unit.COUNT);
    private static final Field X = new Field("x_m", Unit.METRES);
    private static final Field Y = new Field("y_m", Unit.METRES);
    private static final Field Z = new Field("z_m", Unit.METRES);
    private static final Field LATITUDE = new Field("lat_deg", Unit.DEGREES, 9);
    private static final Field LONGITUDE = new Field("lon_deg", Unit.DEGREES, 9);
    private static final Field HEIGHT = new Field("height_m", Unit.METRES);
    private static final Field HPL = new Field("hpl_m", Unit.METRES);
    private static final Field VPL = new Field("vpl_m", Unit.METRES);
    private static final Field EAST_VELOCITY = new Field("east_m_s", Unit.METRES_PER_SECOND);
    private static final Field NORTH_VELOCITY = new Field("north_m_s", Unit.METRES_PER_SECOND);
    private static final Field UP_VELOCITY = new Field("up_m_s", Unit.METRES_PER_SECOND);
    private static final Field GPS_CLOCK = new Field("gps_clock_m", Unit.METRES);
    private static final Field GALILEO_CLOCK = new Field("galileo_clock_m", Unit.METRES);
    private static final Field RESIDUAL_STATISTIC = new Field("residual_statistic", Unit.CHI_SQUARE);
    private static final Field RESIDUAL_THRESHOLD = new Field("residual_threshold", Unit.CHI_SQUARE);

    private final SatelliteReport[] reports;
    private final boolean[] reported = new boolean[Satellite.COUNT];
    private final LocalFrame place = new LocalFrame();
    private final Vector3 velocity = new Vector3();
    private final Deviations deviations = new Deviations();
    private long timeNanos;
    private Status reason;
    private int satelliteCount;
    private int satellitesUsed;
    private double hplMetres;
    private double vplMetres;
    private double gpsClockMetres;
    private double galileoClockMetres;
    private double residualStatistic;
    private double residualThreshold;

    /** Makes a solution with no position, from a full array with a report for each satellite that it has room for. */
    protected Solution(SatelliteReport[] reports) {
        this.reports = reports.clone();
        start(0);
        reason = Reason.TOO_FEW_SATELLITES;
    }

    /**
     * Returns the best operation that is available, as this service names it. Its label is {@code none} when there is
     * none. Compare operations by {@link #level()}.
     */
    public abstract Status service();

    /** Returns whether any operation is available. The protection levels that it needs are then finite. */
    public abstract boolean offersService();

    /**
     * Returns the best operation that is available, on the scale that all services share. A subclass that does not
     * override this has the lowest level while it offers a service.
     *
     * @since 0.2.0
     */
    // [impl->req~core.level~1]
    public Level level() {
        return offersService() ? Level.EN_ROUTE : Level.NONE;
    }

    /**
     * Returns the service that gives this epoch's level, or {@link PositionSource#NONE} if no level is offered. A
     * subclass that does not override this claims no corrections.
     *
     * @since 0.2.0
     */
    public PositionSource source() {
        return offersService() ? PositionSource.AUTONOMOUS : PositionSource.NONE;
    }

    /**
     * Returns whether this solution may be flown at a level. This is the one test that firmware needs before it steers.
     * It is true only if the service is that level or a better one and the receiver is not in test mode. From
     * {@link Level#LPV} up, both {@link #deviations()} must also be valid, which they are only on a selected approach
     * and within that approach's own alert limits. It is false for null and for {@link Level#NONE}.
     *
     * @since 0.2.0
     */
    // [impl->req~core.may-fly~1]
    public final boolean mayFly(Level wanted) {
        if (wanted == Level.NONE || !level().isAtLeast(wanted) || isTestMode()) {
            return false;
        }
        return !wanted.isAtLeast(Level.LPV)
                || deviations().isLateralValid() && deviations().isVerticalValid();
    }

    /**
     * Returns where the aircraft is against the selected approach. A deviation is flagged if there is no approach, or
     * if the protection levels do not cover it. The object is this solution's own: read it only.
     *
     * @since 0.2.0
     */
    public Deviations deviations() {
        return deviations;
    }

    /**
     * Returns whether the receiver takes data from sources that are under test. Nothing that it gives may then be flown.
     *
     * @since 0.2.0
     */
    public boolean isTestMode() {
        return false;
    }

    /** Returns the epoch's own time tag, in GPS nanoseconds by the receiver's clock. */
    public final long timeNanos() {
        return timeNanos;
    }

    /** Returns what stops a better service, or {@link Reason#NONE} if nothing does. */
    public final Status reason() {
        return reason;
    }

    /** Returns whether there is a position. That does not mean that it has a bound, or may be flown. */
    public final boolean hasPosition() {
        return place.origin().isFinite();
    }

    /** Returns the antenna's position in ECEF metres, or NaN if there is none. Read it only. */
    public final Vector3 position() {
        return place.origin();
    }

    /** Returns the WGS 84 latitude, positive to the north, or NaN if there is no position. */
    public final double latitudeDegrees() {
        return place.latitudeDegrees();
    }

    /** Returns the WGS 84 longitude, from -180 to 180 and positive to the east, or NaN if there is no position. */
    public final double longitudeDegrees() {
        return place.longitudeDegrees();
    }

    /** Returns the height above the WGS 84 ellipsoid, or NaN if there is no position. */
    public final double heightMetres() {
        return place.heightMetres();
    }

    /**
     * Returns the mean velocity since the last epoch, in east, north and up, and in metres a second. It has no bound,
     * and is NaN if too few carriers were unbroken. Read it only.
     */
    public final Vector3 velocity() {
        return velocity;
    }

    /**
     * Returns the horizontal protection level: the radius around the position within which the truth lies, but for the
     * service's integrity risk. It is NaN if the position has no bound.
     */
    public final double hplMetres() {
        return hplMetres;
    }

    /**
     * Returns the vertical protection level: the most by which the height is wrong, but for the service's integrity
     * risk. It is NaN if the height has no bound.
     */
    public final double vplMetres() {
        return vplMetres;
    }

    /**
     * Returns how far the receiver's clock is ahead, times the speed of light, as this constellation's satellites see
     * it. It is NaN if none of them is used.
     */
    public final double clockMetres(Constellation constellation) {
        return constellation == Constellation.GPS ? gpsClockMetres : galileoClockMetres;
    }

    /** Returns how many satellites the position is made from, which is 0 if there is none. */
    public final int satellitesUsed() {
        return satellitesUsed;
    }

    /** Returns how many satellites have a report, whether they are used or not. */
    public final int satelliteCount() {
        return satelliteCount;
    }

    /** Returns one satellite's report. The index is from 0 and below {@link #satelliteCount()}. */
    public SatelliteReport satellite(int index) {
        return reports[index];
    }

    /** Gives the sink every value but the time and the satellites' reports, always in the same order. */
    public final void writeTo(FieldSink sink) {
        sink.status(SERVICE, service());
        sink.status(REASON, reason);
        sink.whole(SATELLITES_USED, satellitesUsed);
        sink.number(X, position().x());
        sink.number(Y, position().y());
        sink.number(Z, position().z());
        sink.number(LATITUDE, latitudeDegrees());
        sink.number(LONGITUDE, longitudeDegrees());
        sink.number(HEIGHT, heightMetres());
        sink.number(HPL, hplMetres);
        sink.number(VPL, vplMetres);
        sink.number(EAST_VELOCITY, velocity.x());
        sink.number(NORTH_VELOCITY, velocity.y());
        sink.number(UP_VELOCITY, velocity.z());
        sink.number(GPS_CLOCK, gpsClockMetres);
        sink.number(GALILEO_CLOCK, galileoClockMetres);
        sink.number(RESIDUAL_STATISTIC, residualStatistic);
        sink.number(RESIDUAL_THRESHOLD, residualThreshold);
        writeServiceFields(sink);
    }

    /** Gives the sink the service's own values, which follow the common ones. */
    protected abstract void writeServiceFields(FieldSink sink);

    /** Makes everything unknown, with no satellites and no reason. The service clears its own values. */
    protected final void start(long epochTimeNanos) {
        timeNanos = epochTimeNanos;
        reason = Reason.NONE;
        for (int i = 0; i < satelliteCount; i++) {
            reported[reports[i].satellite().index()] = false;
        }
        satelliteCount = 0;
        satellitesUsed = 0;
        place.forget();
        velocity.setUnknown();
        deviations.clear();
        hplMetres = Double.NaN;
        vplMetres = Double.NaN;
        gpsClockMetres = Double.NaN;
        galileoClockMetres = Double.NaN;
        residualStatistic = Double.NaN;
        residualThreshold = Double.NaN;
    }

    /** Sets what stops a better service. */
    protected final void setReason(Status newReason) {
        reason = newReason;
    }

    /** Takes the residual test's figures, which say something even when there is no position. */
    protected final void setResidualTest(PositionSolver<?> solver) {
        residualStatistic = solver.residualStatistic();
        residualThreshold = solver.residualThreshold();
    }

    /** Takes the position, which is usually the solver's own, and the solver's velocity and clocks. */
    protected final void setFix(Vector3 ecefMetres, PositionSolver<?> solver) {
        place.moveTo(ecefMetres);
        velocity.set(solver.velocity());
        gpsClockMetres = solver.clockMetres(Constellation.GPS);
        galileoClockMetres = solver.clockMetres(Constellation.GALILEO);
        setResidualTest(solver);
    }

    /** Sets the two protection levels. Either may be NaN. */
    protected final void setProtectionLevels(double horizontalMetres, double verticalMetres) {
        hplMetres = horizontalMetres;
        vplMetres = verticalMetres;
    }

    /** Reports a range, after {@link #setFix} if there is a fix. Returns the report's index. */
    protected final int report(Range range, double sigmaMetres) {
        reports[satelliteCount].take(range, hasPosition(), sigmaMetres);
        satellitesUsed += reports[satelliteCount].status() == SatelliteStatus.USED ? 1 : 0;
        reported[range.satellite().index()] = true;
        return satelliteCount++;
    }

    /** Reports, with this status, each satellite of the epoch that has no report yet. */
    // [impl->req~core.capacity~1]
    protected final void reportRest(Epoch epoch, Status status) {
        for (int i = 0; i < epoch.size(); i++) {
            reportUnlessReported(epoch.get(i).satellite(), status);
        }
    }

    /** Reports a satellite with this status and no values, unless it has a report already or there is no room. */
    protected final void reportUnlessReported(Satellite satellite, Status status) {
        if (!reported[satellite.index()] && satelliteCount < reports.length) {
            reported[satellite.index()] = true;
            reports[satelliteCount++].start(satellite, status);
        }
    }

    /**
     * Takes all that another solution holds, but for its level and the fields of its own service.
     *
     * @since 0.2.0
     */
    protected final void copyFrom(Solution other) {
        start(other.timeNanos);
        reason = other.reason;
        if (other.hasPosition()) {
            place.moveTo(other.position());
        }
        velocity.set(other.velocity);
        deviations.set(other.deviations());
        setProtectionLevels(other.hplMetres, other.vplMetres);
        gpsClockMetres = other.gpsClockMetres;
        galileoClockMetres = other.galileoClockMetres;
        residualStatistic = other.residualStatistic;
        residualThreshold = other.residualThreshold;
        satellitesUsed = other.satellitesUsed;
        for (; satelliteCount < other.satelliteCount; satelliteCount++) {
            reports[satelliteCount].copyFrom(other.reports[satelliteCount]);
            reported[reports[satelliteCount].satellite().index()] = true;
        }
    }

    /**
     * Gives only the fields that another solution's service adds.
     *
     * @since 0.2.0
     */
    protected static void writeServiceFieldsOf(Solution other, FieldSink sink) {
        other.writeServiceFields(sink);
    }

    /**
     * Gives only the fields that a service adds to a satellite's report.
     *
     * @since 0.2.0
     */
    protected static void writeServiceFieldsOf(SatelliteReport report, FieldSink sink) {
        report.writeServiceFields(sink);
    }
}
