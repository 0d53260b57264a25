package dev.overbound.sbas.internal.grid;

import dev.overbound.core.math.Elementary;

/** The four grid points round a pierce point, in order round the cell, with their weights. Mutable and reused. */
// [impl->req~l1.grid-weights~1]
final strictfp class GridCell {
    static final int CORNERS = 4;

    private static final int NONE = -1;

    private final int[] latitudes = new int[CORNERS];
    private final int[] longitudes = new int[CORNERS];
    private final double[] weights = new double[CORNERS];
    private boolean divisible;
    private int dropped;

    /** Becomes the rectangle with this south-west corner. */
    void setRectangle(double latitude, double longitude, int south, int west, int height, int width) {
        setRows(south, west, width, south + height, west, width);
        double x = (longitude - west) / width;
        weigh(x, x, (latitude - south) / height, true);
    }

    /** Becomes two points at 75° and two at 85°. Virtual points at 85°, 10° apart, come to the same as this. */
    void setNearPole(double latitude, double longitude, int spacing) {
        int sign = latitude > 0 ? 1 : -1;
        int west = below(longitude, 10);
        int farWest = polarWest(sign, longitude, spacing);
        setRows(sign * 75, west, 10, sign * GridBands.POLAR_LATITUDE, farWest, spacing);
        weigh((longitude - west) / 10, (longitude - farWest) / spacing, (Math.abs(latitude) - 75) / 10, false);
    }

    /** Becomes the four points at 85° that are 90° apart. */
    void setOverPole(double latitude, double longitude) {
        int sign = latitude > 0 ? 1 : -1;
        int west = polarWest(sign, longitude, 90);
        setRows(sign * GridBands.POLAR_LATITUDE, west, 90, sign * GridBands.POLAR_LATITUDE, west + 270, -90);
        double y = (Math.abs(latitude) - GridBands.POLAR_LATITUDE) / 10;
        double x = (longitude - west) / 90 * (1 - 2 * y) + y;
        weigh(x, x, y, false);
    }

    /**
     * Does without a corner: its weight is added to its neighbours' and taken from its opposite's, which gives the
     * triangle's plane. Returns false if the cell cannot spare it, or the triangle does not hold the pierce point.
     */
    boolean drop(int corner) {
        if (!divisible || dropped != NONE) {
            return false;
        }
        double weight = weights[corner];
        for (int i = 0; i < CORNERS; i++) {
            weights[i] += (i + corner) % 2 == 0 ? -weight : weight;
        }
        dropped = corner;
        return weights[(corner + 2) % CORNERS] >= 0;
    }

    boolean has(int corner) {
        return corner != dropped;
    }

    int latitude(int corner) {
        return latitudes[corner];
    }

    int longitude(int corner) {
        return longitudes[corner];
    }

    double weight(int corner) {
        return weights[corner];
    }

    /** Returns the sum of the squared weights, which is least when the pierce point is at the centre. */
    double eccentricity() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight * weight;
        }
        return sum;
    }

    /** Returns the multiple of the step that is at or below an angle. */
    static int below(double degrees, int step) {
        return step * (int) Elementary.floor(degrees / step);
    }

    private void setRows(int nearLatitude, int nearWest, int nearWidth, int farLatitude, int farWest, int farWidth) {
        latitudes[0] = nearLatitude;
        latitudes[1] = nearLatitude;
        latitudes[2] = farLatitude;
        latitudes[3] = farLatitude;
        longitudes[0] = nearWest;
        longitudes[1] = nearWest + nearWidth;
        longitudes[2] = farWest + farWidth;
        longitudes[3] = farWest;
    }

    private void weigh(double nearX, double farX, double y, boolean threeWillDo) {
        weights[0] = (1 - nearX) * (1 - y);
        weights[1] = nearX * (1 - y);
        weights[2] = farX * y;
        weights[3] = (1 - farX) * y;
        divisible = threeWillDo;
        dropped = NONE;
    }

    private static int polarWest(int sign, double longitude, int spacing) {
        int origin = GridBands.polarOrigin(sign);
        return origin + below(longitude - origin, spacing);
    }
}
