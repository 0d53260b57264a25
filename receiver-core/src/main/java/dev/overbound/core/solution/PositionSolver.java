package dev.overbound.core.solution;

import dev.overbound.core.bits.SavedState;
import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Holds;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.time.GpsTime;

/**
 * Turns one epoch's corrected ranges into a position, its covariance and a velocity, and tests the residuals.
 *
 * <p>It starts from where the last epoch's velocity leads, so one pass is usually enough, and from the Earth's centre
 * when that fails. The results hold after {@link #solve} or {@link #predict} has returned {@link Reason#NONE}, or
 * {@link #refit} true. Not thread-safe.
 *
 * @param <R> the service's kind of range
 * @hidden Public only to cross packages; no part of the API.
 */
public final strictfp class PositionSolver<R extends Range> {
    private static final int MOST_PASSES = 5;

    /** Over this, neither the geometry nor the troposphere changes a range by more than 3 mm. */
    private static final double DONE_METRES = 1;

    /** From this pass on a satellite below the mask stays there, or one right at it could come and go for ever. */
    private static final int STEADY_PASS = 2;

    private static final double LOWEST_METRES = -5_000;
    private static final double HIGHEST_METRES = 100_000;

    private final Ranges<R> ranges;
    private final RangeModel<R> model;
    private final double maskDegrees;
    private final LeastSquares fit;
    private final LeastSquares sideFit;
    private final ResidualTest residualTest;
    private final Holds exclusions;
    private final CrossCheck crossCheck;
    private final VelocitySolver velocity;
    private final LocalFrame site = new LocalFrame();
    private final Vector3 position = new Vector3().setUnknown();
    private final Vector3 withSuspects = new Vector3();
    private final Vector3 scratch = new Vector3();
    private boolean restartedFilters;

    public PositionSolver(Settings settings, Ranges<R> ranges, RangeModel<R> model) {
        this(settings, ranges, model, new Workspace(ranges.capacity()));
    }

    /**
     * Makes a solver that works in rows which others may share. They must have room for all the ranges.
     *
     * @since 0.2.0
     */
    public PositionSolver(Settings settings, Ranges<R> ranges, RangeModel<R> model, Workspace workspace) {
        this.ranges = ranges;
        this.model = model;
        maskDegrees = settings.get(CommonSettings.ELEVATION_MASK_DEGREES);
        fit = workspace.fit;
        sideFit = workspace.sideFit;
        residualTest = new ResidualTest(ranges.capacity(), settings.get(CommonSettings.RESIDUAL_FALSE_ALERT));
        exclusions = new Holds(settings.get(CommonSettings.EXCLUSION_HOLD_SECONDS));
        crossCheck = new CrossCheck(ranges, fit, exclusions, settings.get(CommonSettings.MONITOR_HOLD_SECONDS));
        velocity = new VelocitySolver(settings.get(CommonSettings.SLIP_CARRIERS_METRES), ranges.capacity());
        // Loads the class, which later would allocate.
        ColdStart.locate(ranges, true, sideFit, scratch);
    }

    /**
     * Solves from the ranges as they now stand.
     *
     * @param intervalSeconds since the last epoch
     * @return {@link Reason#NONE}, or why there is no position
     */
    public Reason solve(long timeNanos, double intervalSeconds) {
        if (velocity.metresPerSecond().isFinite()) {
            position.addScaled(site.toEcef(scratch.set(velocity.metresPerSecond())), intervalSeconds);
        }
        return checkCarriers(fix(timeNanos), intervalSeconds);
    }

    /**
     * Solves the same epoch again, from the same smoothers with other corrections. If the carriers have been checked
     * from a place, they are checked again only when there is now a position.
     *
     * @since 0.2.0
     */
    public Reason solveAgain(long timeNanos, double intervalSeconds) {
        boolean checked = position.isFinite() && !restartedFilters;
        Reason reason = fix(timeNanos);
        return checked && reason != Reason.NONE ? reason : checkCarriers(reason, intervalSeconds);
    }

    private Reason fix(long timeNanos) {
        residualTest.startEpoch(timeNanos);
        screen(timeNanos);
        Reason reason = locate();
        if (reason == Reason.NONE && !passesResidualTest()) {
            reason = exclude(timeNanos);
        }
        if (reason == Reason.NONE && crossCheck.holdsRelapsed(timeNanos)) {
            reason = convergeAgain();
        }
        if (reason == Reason.NONE && !isAtPossibleHeight()) {
            reason = Reason.NOT_CONVERGED;
        }
        if (!isNearEarth()) {
            forgetPlace();
        }
        return reason;
    }

    /** The velocity's fit also finds slips, and says how much each range is in doubt. */
    private Reason checkCarriers(Reason fixed, double intervalSeconds) {
        restartedFilters = velocity.solve(ranges, site, intervalSeconds, sideFit);
        Reason reason = fixed;
        if (reason == Reason.NONE && !restartedFilters && isAnyWeighedTooWell()) {
            reason = convergeAgain();
        }
        if (reason == Reason.NONE) {
            takeGains();
            crossCheck.dismissCodeSteps();
        }
        return reason;
    }

    /**
     * Whether the last {@link #solve} found a slip and restarted a filter. Its results are then void: the caller must
     * make the ranges again from the channels, and solve once more.
     *
     * @since 0.2.0
     */
    public boolean hasRestartedFilters() {
        return restartedFilters;
    }

    /**
     * Finds the position again after ranges have been rejected or readmitted, however far that moves it. It has no
     * residual test, and leaves the velocity and the channels as {@link #solve} left them.
     *
     * @since 0.2.0
     */
    public Reason relocate() {
        // The model may have had no answer at a position that a gross fault gave.
        for (int i = 0; i < ranges.size; i++) {
            ranges.get(i).readmit(SatelliteStatus.NOT_FINITE);
        }
        rejectUnmeasured();
        if (position.isFinite()) {
            // The linear step from the last pass brings the position near, which usually saves a pass.
            fitPosition();
        }
        Reason reason = locate();
        if (reason != Reason.NONE) {
            return reason;
        }
        takeGains();
        return isAtPossibleHeight() ? Reason.NONE : Reason.NOT_CONVERGED;
    }

    /** The geometry and covariance that a user at this ECEF position would have. No range's value is used. */
    public Reason predict(Vector3 ecefMetres) {
        position.set(ecefMetres);
        velocity.metresPerSecond().setUnknown();
        rejectUnmeasured();
        weighAtPosition(false);
        boolean fixed = refit();
        position.set(ecefMetres);
        fit.forgetClocks();
        residualTest.startEpoch(GpsTime.NEVER);
        residualTest.skip();
        for (int i = 0; i < ranges.size; i++) {
            ranges.get(i).setResidual(Double.NaN);
        }
        return fixed ? Reason.NONE : whyNoFit();
    }

    /**
     * Fits again with the weights and geometry of the last pass, after ranges that were used in it have been rejected
     * or readmitted. Returns false if those left do not fix a position.
     */
    public boolean refit() {
        if (!fitPosition()) {
            return false;
        }
        residualTest.take(ranges, fit);
        takeGains();
        return true;
    }

    /** Only bounds need the gains, so they wait until there is a position. */
    private void takeGains() {
        int row = 0;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.isUsed()) {
                fit.gain(row++, range.gain());
            }
        }
    }

    /** Without the residuals, which only the last pass needs. */
    private boolean fitPosition() {
        fit.clear();
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.isUsed()) {
                fit.add(range.direction(), range.clock(), 1 / range.variance(), range.misclosureMetres());
            }
        }
        if (!fit.solve()) {
            return false;
        }
        position.set(site.origin()).add(site.toEcef(scratch.set(fit.displacement())));
        return true;
    }

    /** ECEF metres. Read it only, like the other objects that this returns. */
    public Vector3 position() {
        return position;
    }

    /** Where the last pass was made. Its axes are those of the directions, the gains and the velocity. */
    public LocalFrame site() {
        return site;
    }

    public Covariance covariance() {
        return fit.covariance();
    }

    /** The receiver's clock against this constellation's; NaN if none of its satellites is used. */
    public double clockMetres(Constellation constellation) {
        return fit.clock(constellation.ordinal());
    }

    /**
     * In east, north and up, and metres a second; NaN if too few carriers were unbroken. During a pass it is still the
     * last epoch's. It is kept up while satellites settle, so that the first position has one.
     */
    public Vector3 velocity() {
        return velocity.metresPerSecond();
    }

    /** The weighted sum of squared residuals; NaN when there is no range to spare. After a trip, the sum that tripped. */
    double residualStatistic() {
        return residualTest.shownStatistic();
    }

    double residualThreshold() {
        return residualTest.shownThreshold();
    }

    /** Of the last fit. With no range to spare there is no test, and it passes. */
    public boolean passesResidualTest() {
        return residualTest.passes();
    }

    /**
     * Saves or restores which satellites the residual test holds out or on probation.
     *
     * @since 0.2.0
     */
    public void keep(SavedState state) {
        exclusions.keep(state);
    }

    private void screen(long timeNanos) {
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            SatelliteStatus held = exclusions.cause(range.satellite(), timeNanos);
            if (held != null) {
                range.reject(held);
            }
            range.checkMeasured();
        }
        residualTest.skip();
    }

    // [impl->req~core.not-finite~1]
    private void rejectUnmeasured() {
        for (int i = 0; i < ranges.size; i++) {
            ranges.get(i).checkMeasured();
        }
    }

    private Reason locate() {
        return position.isFinite() && converge() == Reason.NONE ? Reason.NONE : startCold();
    }

    private boolean isAtPossibleHeight() {
        return site.heightMetres() >= LOWEST_METRES && site.heightMetres() <= HIGHEST_METRES;
    }

    private Reason startCold() {
        if (ColdStart.locate(ranges, false, fit, position)) {
            Reason reason = converge();
            // Seen from a false place, satellites that are up may seem to be below the mask.
            return reason == Reason.NONE || isNearEarth() ? reason : Reason.NOT_CONVERGED;
        }
        boolean tooFew = fit.degreesOfFreedom() < 0;
        if (ColdStart.locate(ranges, true, sideFit, position)) {
            weighAtPosition(false);
        } else {
            forgetPlace();
        }
        return tooFew ? whyTooFew() : Reason.SINGULAR_GEOMETRY;
    }

    /** Four ranges fit two places. In a poor geometry the search can find the false one, far above or below ground. */
    // [impl->req~core.false-place~1]
    private boolean isNearEarth() {
        return Math.abs(site.heightMetres()) <= HIGHEST_METRES;
    }

    private void forgetPlace() {
        position.setUnknown();
        for (int i = 0; i < ranges.size; i++) {
            ranges.get(i).forgetGeometry();
        }
    }

    private Reason converge() {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            weighAtPosition(pass >= STEADY_PASS);
            if (!fitPosition()) {
                return whyNoFit();
            }
            if (fit.displacement().length() < DONE_METRES) {
                residualTest.take(ranges, fit);
                return Reason.NONE;
            }
        }
        return Reason.NOT_CONVERGED;
    }

    private Reason convergeAgain() {
        Reason reason = converge();
        return reason != Reason.NONE || passesResidualTest() ? reason : Reason.RESIDUAL_TEST;
    }

    // [impl->req~core.steady-mask~1]
    private void weighAtPosition(boolean stayBelowMask) {
        model.moveTo(site.moveTo(position));
        for (int i = 0; i < ranges.size; i++) {
            ranges.get(i).sightFrom(site, maskDegrees, stayBelowMask);
        }
        // Each step waits for the one before, so a processor overlaps the satellites only if the loops are short.
        for (int i = 0; i < ranges.size; i++) {
            R range = ranges.get(i);
            if (range.isUsed()) {
                model.weigh(range);
            }
        }
    }

    private boolean isAnyWeighedTooWell() {
        for (int i = 0; i < ranges.size; i++) {
            if (ranges.get(i).isUsed() && ranges.get(i).isWeighedTooWell()) {
                return true;
            }
        }
        return false;
    }

    /** Leaves out every suspect at once. The exclusion stands only if the rest can still be tested, and pass. */
    // [impl->req~core.exclusion~1]
    private Reason exclude(long timeNanos) {
        double statistic = residualTest.statistic();
        double threshold = residualTest.threshold();
        residualTest.noteTrip();
        withSuspects.set(position);
        int soleSuspect = residualTest.rejectSuspects(ranges, fit);
        // The linear step brings the position near, so that one pass usually ends the search.
        boolean hopeless = soleSuspect != ResidualTest.SEVERAL && mustFailWithout(soleSuspect)
                || fitPosition()
                        && residualTest.mustFail(
                                fit, nonlinearMetres(fit.displacement().length()));
        boolean cleared = !hopeless && converge() == Reason.NONE && fit.degreesOfFreedom() > 0 && residualTest.passes();
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (residualTest.wasSuspect(i) && cleared) {
                exclusions.hold(range.satellite(), SatelliteStatus.EXCLUDED, timeNanos);
            } else if (residualTest.wasSuspect(i)) {
                range.readmit(SatelliteStatus.EXCLUDED);
            }
        }
        if (cleared) {
            return Reason.NONE;
        }
        position.set(withSuspects);
        residualTest.set(statistic, threshold);
        return Reason.RESIDUAL_TEST;
    }

    /** What one row's absence does follows from the fit that has it, so a second gross fault shows without a new fit. */
    private boolean mustFailWithout(int row) {
        double awayMetres = fit.displacementWithout(row, scratch).length();
        return residualTest.mustFailWithout(fit, row, nonlinearMetres(awayMetres));
    }

    /**
     * The most by which a range can differ from its linear model, this far from the site. The troposphere changes with
     * height by under 0.5 mm a metre at the zenith and 23 times that at the horizon, and no satellite is nearer than
     * 18,000 km.
     */
    private static double nonlinearMetres(double awayMetres) {
        return awayMetres * (0.012 + awayMetres / 18e6);
    }

    private Reason whyNoFit() {
        return fit.degreesOfFreedom() < 0 ? whyTooFew() : Reason.SINGULAR_GEOMETRY;
    }

    private Reason whyTooFew() {
        sideFit.clear();
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.isUsed() || range.status() == SatelliteStatus.SETTLING) {
                sideFit.add(range.direction(), range.clock(), 1, 0);
            }
        }
        return sideFit.degreesOfFreedom() < 0 ? Reason.TOO_FEW_SATELLITES : Reason.SETTLING;
    }
}
