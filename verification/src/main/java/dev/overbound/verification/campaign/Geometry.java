package dev.overbound.verification.campaign;

import dev.overbound.core.math.Elementary;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.solution.SatelliteReport;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.SatelliteStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** How much each of a set of satellites weighs in the position, by weighted least squares. Immutable. */
final class Geometry {
    private static final int AXES = 3;
    private static final int UP = 2;

    private final List<Sight> sights;
    private final double[] weights;
    private final double[] sigmasMetres = new double[AXES];

    /** The direction is in east, north and up. */
    record Sight(Satellite satellite, double east, double north, double up, double sigmaMetres) {
        static Sight of(Satellite satellite, double azimuthDegrees, double elevationDegrees, double sigmaMetres) {
            double azimuth = azimuthDegrees * Elementary.RADIANS_PER_DEGREE;
            double elevation = elevationDegrees * Elementary.RADIANS_PER_DEGREE;
            double level = Elementary.cos(elevation);
            return new Sight(
                    satellite,
                    level * Elementary.sin(azimuth),
                    level * Elementary.cos(azimuth),
                    Elementary.sin(elevation),
                    sigmaMetres);
        }
    }

    Geometry(List<Sight> sights) {
        this.sights = List.copyOf(sights);
        weights = new double[sights.size()];
        weigh();
    }

    /** Of the satellites in use, or if there are none, of all that are tracked, which then weigh alike. */
    static Geometry of(Solution solution) {
        List<Sight> sights = new ArrayList<>();
        for (int i = 0; i < solution.satelliteCount(); i++) {
            SatelliteReport seen = solution.satellite(i);
            if (seen.status() == SatelliteStatus.USED) {
                sights.add(
                        Sight.of(seen.satellite(), seen.azimuthDegrees(), seen.elevationDegrees(), seen.sigmaMetres()));
            } else if (solution.satellitesUsed() == 0) {
                sights.add(Sight.of(seen.satellite(), 0, 90, 1));
            }
        }
        return new Geometry(sights);
    }

    Geometry only(List<Satellite> kept) {
        return new Geometry(
                sights.stream().filter(one -> kept.contains(one.satellite())).toList());
    }

    List<Satellite> satellites() {
        return sights.stream().map(Sight::satellite).toList();
    }

    /** How far a metre in the satellite's range moves the position, in σ of the position, on the worst axis. */
    double weight(Satellite satellite) {
        return weights[satellites().indexOf(satellite)];
    }

    /** Infinite if the satellites give no position. */
    double verticalSigmaMetres() {
        return sigmaMetres(UP);
    }

    /** Likewise, for east, north or up, counted from 0. */
    double sigmaMetres(int axis) {
        return sigmasMetres[axis];
    }

    private void weigh() {
        Arrays.fill(sigmasMetres, Double.POSITIVE_INFINITY);
        Arrays.fill(weights, 1);
        List<Constellation> clocks = sights.stream()
                .map(one -> one.satellite().constellation())
                .distinct()
                .toList();
        if (sights.size() < AXES + Math.max(1, clocks.size())) {
            return;
        }
        RealMatrix design = MatrixUtils.createRealMatrix(sights.size(), AXES + clocks.size());
        for (int i = 0; i < sights.size(); i++) {
            Sight one = sights.get(i);
            double[] row = Arrays.copyOf(new double[] {one.east(), one.north(), one.up()}, AXES + clocks.size());
            row[AXES + clocks.indexOf(one.satellite().constellation())] = 1;
            design.setRow(i, Arrays.stream(row).map(x -> x / one.sigmaMetres()).toArray());
        }
        DecompositionSolver normal = new LUDecomposition(design.transposeMultiply(design)).getSolver();
        if (!normal.isNonSingular()) {
            return;
        }
        RealMatrix covariance = normal.getInverse();
        RealMatrix gains = covariance.multiplyTransposed(design);
        Arrays.setAll(
                weights,
                i -> IntStream.range(0, AXES)
                                .mapToDouble(axis ->
                                        Math.abs(gains.getEntry(axis, i)) / Math.sqrt(covariance.getEntry(axis, axis)))
                                .max()
                                .orElseThrow()
                        / sights.get(i).sigmaMetres());
        Arrays.setAll(sigmasMetres, axis -> Math.sqrt(covariance.getEntry(axis, axis)));
    }
}
