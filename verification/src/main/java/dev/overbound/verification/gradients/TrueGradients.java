package dev.overbound.verification.gradients;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.Ray;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Overlap;
import dev.overbound.verification.slant.TimeGrid;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * What a faultless method would find in the simulated case: the true ionosphere along the network's own rays. It is not
 * quite what was planted, since one region on one day is a small sample of the random field, and that field's gradient
 * adds to the front's.
 *
 * @param sigma of the vertical gradients above 30°, without the front
 * @param steepest the slant gradient, with the front
 */
record TrueGradients(double sigma, double steepest) {
    private static final double SIGMA_STEP_SECONDS = 600;

    static TrueGradients of(SimulatedProvince province, Network network, StudyOptions limits) {
        List<StationPair> pairs = StationPair.within(network, limits);
        TimeGrid grid = network.grid();
        Ionosphere nominal = province.nominal();
        Ionosphere whole = province.ionosphere();
        int step = grid.epochsIn(SIGMA_STEP_SECONDS);
        int front = grid.epochsIn(GpsTime.seconds(SimulatedProvince.FRONT_NANOS));
        int reach = grid.epochsIn(SimulatedProvince.FRONT_SECONDS);

        double[] vertical = gradients(
                        pairs,
                        (arcs, epoch) ->
                                epoch % step == 0 && arcs.elevationDegrees(epoch) >= NominalGradients.MASK_DEGREES,
                        (ray, epoch) -> nominal.slantDelayMetres(grid.timeNanos(epoch), ray)
                                / ray.piercePoint().obliquity())
                .toArray();
        DoubleStream slant = gradients(
                pairs,
                (arcs, epoch) -> Math.abs(epoch - front) <= reach,
                (ray, epoch) -> whole.slantDelayMetres(grid.timeNanos(epoch), ray));
        return new TrueGradients(
                Math.sqrt(StatUtils.variance(vertical)),
                slant.map(Math::abs).max().orElse(Double.NaN));
    }

    private static DoubleStream gradients(
            List<StationPair> pairs, BiPredicate<Overlap, Integer> wanted, ToDoubleBiFunction<Ray, Integer> metres) {
        return pairs.parallelStream()
                .flatMapToDouble(pair -> pair.overlaps().stream()
                        .flatMapToDouble(arcs -> IntStream.rangeClosed(arcs.first(), arcs.last())
                                .filter(epoch -> arcs.has(epoch) && wanted.test(arcs, epoch))
                                .mapToDouble(epoch -> pair.gradientOf(metres.applyAsDouble(
                                                pair.to().ray(arcs.to(), epoch), epoch)
                                        - metres.applyAsDouble(pair.from().ray(arcs.from(), epoch), epoch)))));
    }
}
