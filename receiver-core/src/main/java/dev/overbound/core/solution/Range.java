package dev.overbound.core.solution;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.smoothing.Channel;
import dev.overbound.core.smoothing.internal.CarrierCheck;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/**
 * One satellite on its way through one epoch's solution. A service extends it with its own error terms, fills
 * {@link #state()} and calls {@link #measure}; the solver adds the geometry, and the service's model the weight.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public strictfp class Range {
    /**
     * A bound of 5.33 σ has room for a bias of 2 σ beside noise of 3.3 σ, which is exceeded once in a thousand faults. It
     * has that room for any larger bias b, in any geometry, if b / √(5.33² - 3.3²) is added to the range's σ in squares.
     */
    private static final double HARMLESS_SIGMAS = 2;

    private static final double BIAS_PER_SIGMA = 4;
    private final SatelliteState state = new SatelliteState();
    private final Vector3 lineOfSight = new Vector3();
    private final Vector3 direction = new Vector3();
    private final Vector3 gain = new Vector3();
    private Satellite satellite = Satellite.UNKNOWN;
    private Channel channel;
    private int smoother;

    // What the channel last said of that smoother. A solution weighs a range many times, and asks only once.
    private double ageSeconds;
    private double youngSeconds = Double.POSITIVE_INFINITY;
    private double doubtMetres;

    private boolean measured;
    private Status rejection;
    private boolean belowMask;
    private boolean slipped;
    private boolean suspect;
    private double metres;
    private double carrierChangeMetres;
    private double pathMetres;
    private double elevationDegrees;
    private double delayMetres;
    private double variance;
    private double doubtVariance;
    private double residualMetres;

    final void start(Satellite measured) {
        satellite = measured;
        channel = null;
        ageSeconds = Double.POSITIVE_INFINITY;
        doubtMetres = 0;
        reopen();
    }

    /**
     * Forgets all but the satellite and the filter that it follows, so that it can be measured with other corrections.
     *
     * @since 0.2.0
     */
    public final void reopen() {
        rejection = null;
        slipped = false;
        doubtVariance = 0;
        metres = Double.NaN;
        carrierChangeMetres = Double.NaN;
        variance = Double.NaN;
        forgetGeometry();
        forgetFit();
    }

    public final Satellite satellite() {
        return satellite;
    }

    /**
     * Names the filter that the range comes from. The solver then checks its carrier against the others, restarts it if
     * it slipped, and widens its σ by what remains in doubt.
     *
     * @since 0.2.0
     */
    public final void follow(Channel from, int smootherNumber) {
        channel = from;
        smoother = smootherNumber;
        ageSeconds = from == null ? Double.POSITIVE_INFINITY : from.ageSeconds(smoother);
        youngSeconds = from == null ? Double.POSITIVE_INFINITY : from.youthSeconds(smoother);
        doubtMetres = from == null ? 0 : from.doubtMetres(smoother);
    }

    /**
     * The channel that it follows, or null.
     *
     * @since 0.2.0
     */
    public final Channel channel() {
        return channel;
    }

    /**
     * The time since its filter last started; infinite for a range that follows none, as in a prediction.
     *
     * @since 0.2.0
     */
    public final double filterAgeSeconds() {
        return ageSeconds;
    }

    /**
     * What multiplies the variance of the airborne noise, for a filter that counts as converged from this age.
     *
     * @since 0.2.0
     */
    public final double noiseFactor(double convergedSeconds) {
        return ageSeconds < convergedSeconds ? YoungFilter.noiseFactor(youngSeconds) : 1;
    }

    /**
     * By how many seconds of divergence such a filter may differ from one that has converged.
     *
     * @since 0.2.0
     */
    public final double missingLagSeconds(double convergedSeconds) {
        return ageSeconds < convergedSeconds ? YoungFilter.missingLagSeconds(youngSeconds) : 0;
    }

    /** At transmission, with the service's orbit correction. */
    public final SatelliteState state() {
        return state;
    }

    /**
     * Says that {@link #state()} is filled. Call it for a rejected range too, which then gets its place in the sky.
     *
     * @param correctedMetres the pseudorange with the satellite's clock and every correction added that does not depend
     *     on where the user is; in a prediction, any finite number
     * @param carrierChange since the last epoch, in metres, or NaN; a range that follows a channel takes it from there
     */
    public final void measure(double correctedMetres, double carrierChange) {
        metres = correctedMetres;
        carrierChangeMetres = carrierChange;
    }

    /** Keeps the range out, unless the status is {@link SatelliteStatus#USED}. The first reason stays. */
    public final void reject(Status status) {
        if (rejection == null && status != SatelliteStatus.USED) {
            rejection = status;
        }
    }

    /** Takes back a rejection for this reason, as a search among subsets must. */
    public final void readmit(Status status) {
        if (rejection == status) {
            rejection = null;
        }
    }

    public final boolean isUsed() {
        return rejection == null && !belowMask;
    }

    public final Status status() {
        return belowMask ? SatelliteStatus.BELOW_MASK : rejection == null ? SatelliteStatus.USED : rejection;
    }

    /** The ECEF unit vector to the satellite. Read it only, like the vectors below. */
    public final Vector3 lineOfSight() {
        return lineOfSight;
    }

    /** The unit vector to the satellite in east, north and up. Its z is the sine of the elevation. */
    public final Vector3 direction() {
        return direction;
    }

    /** NaN if the satellite or the user could not be placed. */
    public final double elevationDegrees() {
        return elevationDegrees;
    }

    /**
     * The model's answer, for the present geometry.
     *
     * @param delay in metres, which the solver takes from the range: the troposphere
     * @param varianceSquareMetres whose inverse is the weight
     */
    // [impl->req~core.not-finite~1]
    public final void weigh(double delay, double varianceSquareMetres) {
        delayMetres = delay;
        doubtVariance = doubtVarianceBeside(varianceSquareMetres);
        variance = varianceSquareMetres + doubtVariance;
        if (!(variance > 0 && Elementary.isFinite(variance + delay))) {
            reject(SatelliteStatus.NOT_FINITE);
        }
    }

    // [impl->req~core.code-step~1]
    // [impl->req~core.hidden-slip~1]
    private double doubtVarianceBeside(double modelVariance) {
        double square = doubtMetres * doubtMetres;
        return square <= HARMLESS_SIGMAS * HARMLESS_SIGMAS * modelVariance
                ? 0
                : square / (BIAS_PER_SIGMA * BIAS_PER_SIGMA);
    }

    /**
     * The part of {@link #variance()} that covers a step of the code, or a slip that could not be ruled out.
     *
     * @since 0.2.0
     */
    public final double doubtVariance() {
        return doubtVariance;
    }

    /** Whether the doubt has grown since the range was weighed. */
    final boolean isWeighedTooWell() {
        return doubtVarianceBeside(variance - doubtVariance) > doubtVariance;
    }

    /** In square metres: the model's, and the doubt's. */
    public final double variance() {
        return variance;
    }

    /** How far a metre on this range moves the position in east, north and up. Zero if it is not used. */
    public final Vector3 gain() {
        return gain;
    }

    /** After the fit. NaN if it is not used. */
    public final double residualMetres() {
        return residualMetres;
    }

    /** Whether its carrier changed by more than the other satellites' carriers can explain, or may have. */
    public final boolean hasSlipped() {
        return slipped;
    }

    final void markSlipped() {
        slipped = true;
    }

    /** Asks its channel for the carrier, which only the check among the carriers needs. */
    final void takeCarrier() {
        if (channel != null) {
            carrierChangeMetres = channel.changeToCheckMetres(smoother);
        }
        suspect = channel != null && channel.isSuspect();
    }

    /** Whether its carrier can be checked against the others. It need not be used. */
    final boolean hasCarrier() {
        return !Double.isNaN(carrierChangeMetres + elevationDegrees);
    }

    /** Whether its carrier can check the others too, and take part in the velocity. */
    final boolean hasSoundCarrier() {
        return !slipped && !belowMask && !suspect && hasCarrier();
    }

    /** Returns whether the check has restarted its filter. */
    final boolean onCarrierCheck(CarrierCheck check) {
        if (channel == null) {
            return false;
        }
        boolean restarted = channel.onCarrierCheck(smoother, check);
        if (restarted) {
            follow(channel, smoother);
        }
        // The satellite's own tests take any step for a slip. Only this check can tell that it was the code.
        if (rejection == SatelliteStatus.CYCLE_SLIP && channel.status(smoother) == SatelliteStatus.CODE_STEP) {
            rejection = SatelliteStatus.CODE_STEP;
        }
        doubtMetres = channel.doubtMetres(smoother);
        return restarted;
    }

    final double codeStepMetres() {
        return channel == null ? 0 : channel.codeStepMetres(smoother);
    }

    final void dismissCodeSteps() {
        channel.dismissCodeSteps(smoother);
        doubtMetres = channel.doubtMetres(smoother);
    }

    final boolean isMeasured() {
        return measured;
    }

    /** Rejects the range unless it and its satellite's position are numbers. */
    final void checkMeasured() {
        measured = Elementary.isFinite(metres) && state.position().isFinite();
        if (!measured) {
            reject(SatelliteStatus.NOT_FINITE);
        }
    }

    /**
     * Whether it is kept out for a reason other than the mask.
     *
     * @since 0.2.0
     */
    public final boolean isRejected() {
        return rejection != null;
    }

    final int clock() {
        return satellite.constellation().ordinal();
    }

    /** Sets only the line of sight, which a place with no horizon has too. Returns the range's excess over the path. */
    final double sightFrom(Vector3 antenna) {
        pathMetres = state.pathFrom(antenna, lineOfSight);
        return metres - pathMetres;
    }

    // [impl->req~core.elevation-mask~1]
    final void sightFrom(LocalFrame site, double maskDegrees, boolean stayBelow) {
        if (!measured) {
            return;
        }
        pathMetres = state.pathFrom(site.origin(), lineOfSight);
        elevationDegrees = LocalFrame.elevationDegrees(site.toLocal(direction.set(lineOfSight)));
        belowMask = !(elevationDegrees >= maskDegrees) || stayBelow && belowMask;
    }

    final void forgetGeometry() {
        direction.setUnknown();
        elevationDegrees = Double.NaN;
        belowMask = false;
    }

    final double misclosureMetres() {
        return metres - delayMetres - pathMetres;
    }

    final double pathMetres() {
        return pathMetres;
    }

    final double carrierChangeMetres() {
        return carrierChangeMetres;
    }

    final void setResidual(double residual) {
        residualMetres = residual;
    }

    final void forgetFit() {
        residualMetres = Double.NaN;
        gain.set(0, 0, 0);
    }
}
