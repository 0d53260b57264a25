package dev.overbound.hil.simulation.internal;

import dev.overbound.core.math.Elementary;
import dev.overbound.hil.simulation.Ray;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The skyline as it is seen from the runway: elevations at some azimuths, with straight lines between them. It sinks
 * as an antenna climbs toward the height of the ridges, but does not change along the ground. Immutable.
 */
public final class Terrain {
    /** It hides nothing. */
    public static final Terrain FLAT = new Terrain(Map.of(0.0, 0.0), 0, Double.POSITIVE_INFINITY);

    private final NavigableMap<Double, Double> skyline = new TreeMap<>();
    private final double floorMetres;
    private final double ridgeMetres;

    /**
     * @param elevationByAzimuth in degrees, with at least one azimuth, and each from 0 up to 360
     * @param floorMetres the runway's height above the ellipsoid
     * @param ridgeMetres the height of the ridges above the runway; infinite for a skyline that never sinks
     */
    public Terrain(Map<Double, Double> elevationByAzimuth, double floorMetres, double ridgeMetres) {
        this.floorMetres = floorMetres;
        this.ridgeMetres = ridgeMetres;
        elevationByAzimuth.forEach((azimuth, elevation) -> {
            for (int turns = -1; turns <= 2; turns++) {
                skyline.put(azimuth + 360 * turns, elevation);
            }
        });
    }

    boolean hides(Ray ray) {
        double azimuth = ray.azimuthDegrees();
        Map.Entry<Double, Double> before = skyline.floorEntry(azimuth);
        Map.Entry<Double, Double> after = skyline.higherEntry(azimuth);
        double share = (azimuth - before.getKey()) / (after.getKey() - before.getKey());
        double fromFloor = before.getValue() + share * (after.getValue() - before.getValue());
        double stillAbove = 1 - (ray.antenna().heightMetres() - floorMetres) / ridgeMetres;
        return tangent(ray.elevationDegrees()) < tangent(fromFloor) * stillAbove;
    }

    private static double tangent(double degrees) {
        return Elementary.tan(degrees * Elementary.RADIANS_PER_DEGREE);
    }
}
