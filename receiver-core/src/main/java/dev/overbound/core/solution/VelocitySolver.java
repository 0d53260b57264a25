package dev.overbound.core.solution;

import static dev.overbound.core.frames.Wgs84.LIGHT_METRES_PER_SECOND;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.smoothing.internal.CarrierCheck;

/**
 * The mean velocity since the last epoch, from the change of the carriers. Each satellite is run backward from its
 * present state, so a new ephemeris or correction in between does no harm.
 *
 * <p>The changes are good to centimetres, so their residuals show a slip of a few cycles on one frequency, which the
 * code is too noisy to show. Satellites that are not used take part too, since a slip while one settles biases it.
 * A step of the receiver's clock widens no limit: each satellite is placed at its own times of transmission.
 */
// [impl->req~core.velocity~1]
final strictfp class VelocitySolver {
    /** What the atmosphere may add to a change: twice the rate of the storm of 30 October 2003. */
    private static final double ATMOSPHERE_METRES_PER_SECOND = 0.05;

    /** A move is not quite straight to a satellite: the path gains up to its square over twice the least range. */
    private static final double CURVATURE_PER_METRE = 1 / 4e7;

    /** Beyond any aircraft. */
    private static final double MOST_METRES_PER_SECOND = 1200;

    /** A receiver steps its clock by no more than this. */
    private static final double MOST_STEP_SECONDS = 0.02;

    /** That of 1°, for a carrier that is checked although it is below the mask, or even the horizon. */
    private static final double LEAST_WEIGHT = 0.017;

    private final double slipFloorMetres;
    private final SlipSuspects suspects;
    private double lastIntervalSeconds;
    private final CarrierCheck check = new CarrierCheck();
    private final Vector3 velocity = new Vector3().setUnknown();
    private final SatelliteState earlier = new SatelliteState();
    private final Vector3 earlierSight = new Vector3();

    // By range, in an epoch with a slip: its size if this carrier alone had slipped, and whether it may be one of two.
    private final double[] aloneMetres;
    private final boolean[] distrusted;

    VelocitySolver(double slipFloorMetres, int capacity) {
        suspects = new SlipSuspects(capacity);
        aloneMetres = new double[capacity];
        distrusted = new boolean[capacity];
        this.slipFloorMetres = slipFloorMetres;
    }

    /** In east, north and up; NaN when unknown. */
    Vector3 metresPerSecond() {
        return velocity;
    }

    /** Also marks the carriers that slipped, and tells each channel its check. Returns whether a filter restarted. */
    // [impl->req~core.slip-among-carriers~2]
    boolean solve(Ranges<?> ranges, LocalFrame site, double taggedSeconds, LeastSquares fit) {
        for (int i = 0; i < ranges.size; i++) {
            ranges.get(i).takeCarrier();
        }
        boolean fitted = fitChanges(ranges, site, taggedSeconds, fit);
        boolean failed = fitted && !passes(fit, taggedSeconds);
        double intervalSeconds = failed ? bestInterval(ranges, site, taggedSeconds, fit) : taggedSeconds;
        lastIntervalSeconds = taggedSeconds;
        for (int i = 0; i < ranges.size; i++) {
            aloneMetres[i] = Double.NaN;
            distrusted[i] = intervalSeconds != taggedSeconds;
        }
        if (failed && !passes(fit, intervalSeconds)) {
            markSuspects(ranges, fit, intervalSeconds);
            fitted = fitChanges(ranges, site, intervalSeconds, fit);
            if (fitted && !passes(fit, intervalSeconds)) {
                markAll(ranges);
                fitted = false;
            }
        }
        if (fitted) {
            site.toLocal(velocity.set(fit.displacement()).scale(1 / intervalSeconds));
        } else {
            velocity.setUnknown();
        }

        boolean restarted = false;
        double limitMetres = limitMetres(intervalSeconds, fit);
        int row = 0;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            check.jumpMetres = aloneMetres[i];
            check.detectableMetres = Double.NaN;
            check.distrusted = distrusted[i];
            if (fitted && range.hasSoundCarrier()) {
                check.detectableMetres = limitMetres / Math.sqrt(fit.weight(row) * fit.redundancy(row++));
            } else if (fitted && range.hasCarrier()) {
                checkApart(range, excessMetres(range, site, intervalSeconds), limitMetres, fit);
            }
            check.slipped = range.hasSlipped();
            restarted |= range.onCarrierCheck(check);
        }
        return restarted;
    }

    /**
     * Some files show a step of the clock in their codes and not in their time tags, or the reverse. This tries both for
     * a fit that has failed, and leaves the fit of the interval that it returns. A slip could look the same, so where
     * one of them passes, the epoch vouches for no carrier.
     */
    // [impl->req~core.clock-step~2]
    private double bestInterval(Ranges<?> ranges, LocalFrame site, double taggedSeconds, LeastSquares fit) {
        double withCodeStep = taggedSeconds + fit.clock(0) * (1 / LIGHT_METRES_PER_SECOND);
        for (int trial = 0; trial < 2; trial++) {
            double seconds = trial == 0 ? withCodeStep : lastIntervalSeconds;
            if (Math.abs(seconds - taggedSeconds) <= MOST_STEP_SECONDS
                    && fitChanges(ranges, site, seconds, fit)
                    && passes(fit, seconds)) {
                return seconds;
            }
        }
        fitChanges(ranges, site, taggedSeconds, fit);
        return taggedSeconds;
    }

    /** For a carrier that is not in the fit, whose direction is in {@link #earlierSight}. */
    private void checkApart(Range range, double excessMetres, double limitMetres, LeastSquares fit) {
        double weight = Math.max(range.direction().z(), LEAST_WEIGHT);
        check.jumpMetres = excessMetres - fit.implied(earlierSight, 0);
        check.detectableMetres = limitMetres * Math.sqrt(1 / weight + fit.impliedVariance(earlierSight, 0));
        if (!(Math.abs(check.jumpMetres) <= check.detectableMetres)) {
            range.markSlipped();
        }
    }

    private boolean passes(LeastSquares fit, double intervalSeconds) {
        double limitMetres = limitMetres(intervalSeconds, fit);
        return fit.sumOfSquares() <= limitMetres * limitMetres;
    }

    private double limitMetres(double intervalSeconds, LeastSquares fit) {
        // A gross slip moves the fit too, and must not widen its own limit.
        double mostMetres = MOST_METRES_PER_SECOND * intervalSeconds;
        return slipFloorMetres
                + ATMOSPHERE_METRES_PER_SECOND * intervalSeconds
                + CURVATURE_PER_METRE * Math.min(fit.displacement().dot(fit.displacement()), mostMetres * mostMetres);
    }

    private boolean fitChanges(Ranges<?> ranges, LocalFrame site, double intervalSeconds, LeastSquares fit) {
        fit.clear();
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.hasSoundCarrier()) {
                double excessMetres = excessMetres(range, site, intervalSeconds);
                fit.add(earlierSight, 0, range.direction().z(), excessMetres);
            }
        }
        return fit.solve();
    }

    /** The carrier's change beyond that for a user at rest. It leaves the direction in {@link #earlierSight}. */
    // [impl->req~core.clock-step~2]
    private double excessMetres(Range range, LocalFrame site, double intervalSeconds) {
        double change = range.carrierChangeMetres();
        // The time between the two transmissions, which a step of the receiver's clock does not alter.
        earlier.rewind(range.state(), intervalSeconds - change * (1 / LIGHT_METRES_PER_SECOND));
        double atRest = range.pathMetres() - earlier.pathFrom(site.origin(), earlierSight);
        double clockChange = range.state().clockMetres() - earlier.clockMetres();
        return change + clockChange - atRest;
    }

    private void markSuspects(Ranges<?> ranges, LeastSquares fit, double intervalSeconds) {
        double limitMetres = limitMetres(intervalSeconds, fit);
        boolean single = suspects.search(fit, limitMetres * limitMetres);
        int row = 0;
        for (int i = 0; i < ranges.size; i++) {
            Range range = ranges.get(i);
            if (range.hasSoundCarrier()) {
                distrusted[i] = suspects.isDistrusted(row);
                if (suspects.isSuspect(row)) {
                    range.markSlipped();
                    aloneMetres[i] =
                            single && fit.redundancy(row) > 0 ? fit.residual(row) / fit.redundancy(row) : Double.NaN;
                }
                row++;
            }
        }
    }

    private static void markAll(Ranges<?> ranges) {
        for (int i = 0; i < ranges.size; i++) {
            if (ranges.get(i).hasSoundCarrier()) {
                ranges.get(i).markSlipped();
            }
        }
    }
}
