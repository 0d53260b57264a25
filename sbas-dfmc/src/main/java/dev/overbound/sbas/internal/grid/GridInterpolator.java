package dev.overbound.sbas.internal.grid;

import dev.overbound.sbas.status.L1Status;

/** Works out the vertical delay at a pierce point, and its variance. It holds the last result. Not thread-safe. */
public final strictfp class GridInterpolator {
    private final CellChoice choice = new CellChoice();
    private final GridPoint point = new GridPoint();
    private final double[] delaysMetres = new double[GridCell.CORNERS];
    private final double[] variances = new double[GridCell.CORNERS];
    private double delayMetres;
    private double variance;

    /** Interpolates at a latitude and longitude in degrees. Returns null, or why there is no correction there. */
    // [impl->req~l1.grid-issues~1]
    public L1Status interpolate(
            IonosphereGrid grid, GridDegradation degradation, long nowNanos, double latitude, double longitude) {
        boolean onEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;
        GridCell cell = onEarth ? choice.around(grid, false, nowNanos, latitude, longitude) : null;
        if (cell == null) {
            return grid.hasEveryMask(nowNanos) ? L1Status.OUTSIDE_GRID : L1Status.NO_GRID_MASK;
        }
        L1Status fault = blend(cell, grid, degradation, nowNanos);
        if (fault != L1Status.NO_GRID_DELAY) {
            return fault;
        }
        // A new issue may have added points whose delays are still to come.
        cell = choice.around(grid, true, nowNanos, latitude, longitude);
        return cell == null ? fault : blend(cell, grid, degradation, nowNanos);
    }

    /** Returns the vertical delay on L1, after an interpolation that succeeded. */
    public double delayMetres() {
        return delayMetres;
    }

    /** Returns σ²_UIVE in square metres, after an interpolation that succeeded. */
    public double variance() {
        return variance;
    }

    // [impl->req~l1.grid-data~1]
    private L1Status blend(GridCell cell, IonosphereGrid grid, GridDegradation degradation, long nowNanos) {
        L1Status worst = null;
        boolean enough = true;
        for (int corner = 0; corner < GridCell.CORNERS; corner++) {
            if (cell.has(corner)) {
                L1Status fault = grid.read(cell.latitude(corner), cell.longitude(corner), nowNanos, point)
                        .fault(nowNanos);
                if (fault == null) {
                    delaysMetres[corner] = point.delayMetres();
                    variances[corner] = degradation.variance(point.sigmaMetres(), point.ageSeconds(nowNanos));
                } else {
                    worst = worst == null || fault.ordinal() > worst.ordinal() ? fault : worst;
                    enough &= fault != L1Status.GRID_DO_NOT_USE && cell.drop(corner);
                }
            }
        }
        // [impl->req~l1.sigma-uire~1]
        delayMetres = 0;
        variance = 0;
        for (int corner = 0; corner < GridCell.CORNERS; corner++) {
            delayMetres += cell.has(corner) ? cell.weight(corner) * delaysMetres[corner] : 0;
            variance += cell.has(corner) ? cell.weight(corner) * variances[corner] : 0;
        }
        return enough ? null : worst;
    }
}
