package dev.overbound.core.solution;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.status.SatelliteStatus;
import dev.overbound.core.status.Status;

/**
 * One satellite on its way through one epoch's solution. A service extends it with its own error terms, fills
 * {@link #state()} and calls {@link #measure}; the solver adds the geometry, and the service's model the weight.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
public strictfp class Range {
    private final SatelliteState state = new SatelliteState();
    private final Vector3 lineOfSight = new Vector3();
    private final Vector3 direction = new Vector3();
    private final Vector3 gain = new Vector3();
    private Satellite satellite = Satellite.UNKNOWN;
    private Status rejection;
    private boolean belowMask;
    private boolean slipped;
    private double metres;
    private double carrierChangeMetres;
    private double pathMetres;
    private double elevationDegrees;
    private double delayMetres;
    private double variance;
    private double residualMetres;

    final void start(Satellite measured) {
        satellite = measured;
        rejection = null;
        slipped = false;
        metres = Double.NaN;
        carrierChangeMetres = Double.NaN;
        variance = Double.NaN;
        forgetGeometry();
        forgetFit();
    }

    public final Satellite satellite() {
        return satellite;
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
     * @param carrierChange since the last epoch, in metres, or NaN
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
        variance = varianceSquareMetres;
        if (!(variance > 0 && Elementary.isFinite(variance + delay))) {
            reject(SatelliteStatus.NOT_FINITE);
        }
    }

    /** In square metres. */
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

    /** Whether it can take part in the velocity: unbroken, and above the mask. It need not be used. */
    final boolean hasCarrier() {
        return !slipped && !belowMask && !Double.isNaN(carrierChangeMetres + elevationDegrees);
    }

    final boolean isMeasured() {
        return Elementary.isFinite(metres) && state.position().isFinite();
    }

    final boolean isRejected() {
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
    final void sightFrom(LocalFrame site, double maskDegrees) {
        sightFrom(site.origin());
        elevationDegrees = LocalFrame.elevationDegrees(site.toLocal(direction.set(lineOfSight)));
        belowMask = !(elevationDegrees >= maskDegrees);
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
