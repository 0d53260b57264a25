package dev.overbound.verification.map;

import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.ambiguity.Ambiguities;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Makes each epoch's four maps from one set of reference stations, and from that epoch alone. Immutable. */
final class Mapper {
    /** Fewer leave the map's shape to chance. */
    private static final int LEAST_SATELLITES = 4;

    /** Loose. It settles only what the rays leave open, such as the hole in the sky toward the pole. */
    private static final double COEFFICIENT_SIGMA_METRES = 3;

    private final Network references;
    private final Ambiguities ambiguities;
    private final SmoothedCodes codes;
    private final Harmonics basis;
    private final double gridDegrees;

    /**
     * What the user may choose.
     *
     * @param degree of the harmonics
     * @param gridDegrees the step of the grid for inverse distance and kriging, or 0 for none
     * @param stepSeconds between the maps that are scored
     */
    record Choices(int degree, double gridDegrees, int stepSeconds) {}

    Mapper(Network references, SmoothedCodes codes, Choices choices, Progress progress) {
        this.references = references;
        this.codes = codes;
        ambiguities = Ambiguities.resolve(references, progress);
        basis = new Harmonics(Region.of(references.stations()), choices.degree());
        gridDegrees = choices.gridDegrees();
    }

    Network references() {
        return references;
    }

    Ambiguities ambiguities() {
        return ambiguities;
    }

    Region region() {
        return basis.region();
    }

    List<Sounding> raysAt(int epoch) {
        return references.stations().stream()
                .flatMap(station -> Sounding.allAt(station, epoch, Network.MASK_DEGREES).stream())
                .toList();
    }

    /** Empty if too few satellites are in view. The maps are for one thread. */
    Map<Method, VerticalMap> mapsAt(int epoch) {
        List<Sounding> rays = raysAt(epoch);
        Map<Method, VerticalMap> maps = new EnumMap<>(Method.class);
        if (rays.stream().map(ray -> ray.arc().satellite()).distinct().count() < LEAST_SATELLITES) {
            return maps;
        }
        double[] slants = rays.stream().mapToDouble(codes::slantMetres).toArray();
        double[][] covariance = codes.covariance(rays);
        maps.put(Method.IDW, GridMap.of(new InverseDistance(rays, slants), gridDegrees));
        maps.put(Method.KRIGING, GridMap.of(new Kriging(region(), rays, slants, covariance), gridDegrees));

        double[][] design =
                rays.stream().map(ray -> basis.at(ray.point(), ray.obliquity())).toArray(double[][]::new);
        ObservationEquations code = ObservationEquations.whitened(design, slants.clone(), covariance);
        ObservationEquations carrier = new DoubleDifferences(ambiguities, epoch).rows(basis);
        ObservationEquations prior = ObservationEquations.flat(basis.size(), COEFFICIENT_SIGMA_METRES);
        maps.put(Method.HARMONICS_CODE, basis.map(ObservationEquations.solve(List.of(code, prior))));
        maps.put(Method.HARMONICS_CODE_CARRIER, basis.map(ObservationEquations.solve(List.of(carrier, code, prior))));
        return maps;
    }
}
