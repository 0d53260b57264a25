package dev.overbound.sbas.internal.grid;

/** Chooses the cell round a pierce point. The mask alone chooses: where a cell has no data, no larger one is tried. */
// [impl->req~l1.grid-cells~1]
final strictfp class CellChoice {
    /** So many cells of 10° by 10°, with corners on the 5° grid, hold any point. */
    private static final int LARGE_CELLS = 4;

    private final GridCell cell = new GridCell();
    private IonosphereGrid grid;
    private boolean previousMasks;
    private long nowNanos;

    /** Returns the cell, which stays this object's, or null if the masks have no cell or triangle round the point. */
    GridCell around(IonosphereGrid masked, boolean previous, long timeNanos, double latitude, double longitude) {
        grid = masked;
        previousMasks = previous;
        nowNanos = timeNanos;
        double poleward = Math.abs(latitude);
        boolean found;
        if (poleward >= GridBands.POLAR_LATITUDE) {
            cell.setOverPole(latitude, longitude);
            found = fits(false);
        } else if (poleward >= 75) {
            found = fitsNearPole(latitude, longitude, 30) || fitsNearPole(latitude, longitude, 90);
        } else {
            int width = poleward < 60 ? 5 : 10;
            cell.setRectangle(
                    latitude, longitude, GridCell.below(latitude, 5), GridCell.below(longitude, width), 5, width);
            found = fits(true) || fitsLarge(latitude, longitude, false) || fitsLarge(latitude, longitude, true);
        }
        return found ? cell : null;
    }

    private boolean fitsNearPole(double latitude, double longitude, int spacing) {
        cell.setNearPole(latitude, longitude, spacing);
        return fits(false);
    }

    /** Takes the best centred of the large cells that fit. */
    private boolean fitsLarge(double latitude, double longitude, boolean asTriangle) {
        int best = LARGE_CELLS;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < LARGE_CELLS; i++) {
            setLarge(i, latitude, longitude);
            double eccentricity = cell.eccentricity();
            if (eccentricity < least && fits(asTriangle)) {
                best = i;
                least = eccentricity;
            }
        }
        if (best == LARGE_CELLS) {
            return false;
        }
        setLarge(best, latitude, longitude);
        return fits(asTriangle);
    }

    private void setLarge(int which, double latitude, double longitude) {
        int south = GridCell.below(latitude, 5) - 5 + which / 2 * 5;
        int west = GridCell.below(longitude, 5) - 5 + which % 2 * 5;
        cell.setRectangle(latitude, longitude, south, west, 10, 10);
    }

    /** Returns whether the masks hold the cell's corners, and drops the one that they lack if three will do. */
    private boolean fits(boolean threeWillDo) {
        for (int corner = 0; corner < GridCell.CORNERS; corner++) {
            if (!grid.isMasked(cell.latitude(corner), cell.longitude(corner), previousMasks, nowNanos)
                    && !(threeWillDo && cell.drop(corner))) {
                return false;
            }
        }
        return true;
    }
}
