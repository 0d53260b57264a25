package dev.overbound.core.solution;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;

/**
 * The dilutions of precision and the error ellipse of any {@link Solution}. They are worked out on demand from the
 * directions and the σ of the satellites that it used, with one clock for each constellation, so an epoch that does not
 * ask pays nothing. The σ are those of the protection levels, so the ellipse overstates the usual error.
 *
 * <p>Every value is NaN if the solution has no position. It allocates only when it is built, and is not thread-safe.
 *
 * @since 0.2.0
 */
// [impl->req~output.precision~1]
public final strictfp class Precision {
    private final LeastSquares fit = new LeastSquares(Satellite.COUNT);
    private final Vector3 scratch = new Vector3();
    private double horizontalDilution;
    private double verticalDilution;
    private double rangeSigmaMetres;

    // The covariance of the last fit, in square metres.
    private double east;
    private double north;
    private double up;
    private double eastNorth;

    /** Creates one with every value unknown. */
    public Precision() {
        take(null);
    }

    /** Works out every value for a solution. With null they are all unknown. */
    public void take(Solution solution) {
        fit(solution, false);
        horizontalDilution = Math.sqrt(east + north);
        verticalDilution = Math.sqrt(up);
        fit(solution, true);
    }

    /** Returns the horizontal dilution of precision. */
    public double hdop() {
        return horizontalDilution;
    }

    /** Returns the vertical dilution of precision. */
    public double vdop() {
        return verticalDilution;
    }

    /** Returns the dilution of precision in all three dimensions. */
    public double pdop() {
        return Math.sqrt(horizontalDilution * horizontalDilution + verticalDilution * verticalDilution);
    }

    /** Returns the root mean square of the used ranges' σ. */
    public double rangeSigmaMetres() {
        return rangeSigmaMetres;
    }

    /** Returns the σ of the position's error to the east. */
    public double eastSigmaMetres() {
        return Math.sqrt(east);
    }

    /** Returns the σ of the position's error to the north. */
    public double northSigmaMetres() {
        return Math.sqrt(north);
    }

    /** Returns the σ of the height's error. */
    public double upSigmaMetres() {
        return Math.sqrt(up);
    }

    /** Returns the semi-major axis of the horizontal error ellipse, at one σ. */
    public double majorSigmaMetres() {
        return Double.isNaN(east) ? Double.NaN : fit.covariance().majorSigmaMetres();
    }

    /** Returns the semi-minor axis of the horizontal error ellipse, at one σ. */
    public double minorSigmaMetres() {
        return Math.sqrt(east * north - eastNorth * eastNorth) / majorSigmaMetres();
    }

    /** Returns the direction of the ellipse's major axis, clockwise from true north, from 0 to 180. */
    public double majorAxisDegrees() {
        double degrees = Elementary.atan2(2 * eastNorth, north - east) / 2 * Elementary.DEGREES_PER_RADIAN;
        return degrees < 0 ? degrees + 180 : degrees;
    }

    private void fit(Solution solution, boolean weighted) {
        fit.clear();
        double variances = 0;
        int used = 0;
        for (int i = 0; solution != null && i < solution.satelliteCount(); i++) {
            SatelliteReport report = solution.satellite(i);
            if (report.status() == SatelliteStatus.USED) {
                double variance = report.sigmaMetres() * report.sigmaMetres();
                int clock = report.satellite().constellation().ordinal();
                fit.add(direction(report), clock, weighted ? 1 / variance : 1, 0);
                variances += variance;
                used++;
            }
        }
        double known = fit.solve() ? 1 : Double.NaN;
        rangeSigmaMetres = known * Math.sqrt(variances / used);
        // The covariance times a unit vector is one of its columns.
        east = fit.covariance().apply(scratch.set(known, 0, 0)).x();
        eastNorth = scratch.y();
        north = fit.covariance().apply(scratch.set(0, known, 0)).y();
        up = fit.covariance().apply(scratch.set(0, 0, known)).z();
    }

    private Vector3 direction(SatelliteReport report) {
        double azimuth = report.azimuthDegrees() * Elementary.RADIANS_PER_DEGREE;
        double elevation = report.elevationDegrees() * Elementary.RADIANS_PER_DEGREE;
        double level = Elementary.cos(elevation);
        return scratch.set(level * Elementary.sin(azimuth), level * Elementary.cos(azimuth), Elementary.sin(elevation));
    }
}
