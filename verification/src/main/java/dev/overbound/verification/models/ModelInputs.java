package dev.overbound.verification.models;

import static dev.overbound.core.atmosphere.HigherOrder.L1_METRES_PER_TECU;

import dev.overbound.hil.format.ionex.Ionex;
import dev.overbound.hil.simulation.Ionosphere;
import dev.overbound.hil.simulation.PiercePoint;
import dev.overbound.verification.models.broadcast.Klobuchar;
import dev.overbound.verification.models.broadcast.NeQuickG;
import dev.overbound.verification.models.grid.SbasGrid;
import dev.overbound.verification.models.layers.LayerModel;
import dev.overbound.verification.models.reference.Prediction;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.models.world.SimulatedWorld;
import dev.overbound.verification.slant.Progress;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;

/**
 * What the models need besides the observations.
 *
 * @param klobuchar the coefficients at a time; empty at every time or at none
 * @param neQuick likewise
 */
record ModelInputs(
        LongFunction<Optional<double[]>> klobuchar,
        LongFunction<Optional<double[]>> neQuick,
        Optional<Ionex> maps,
        Optional<SbasGrid> grid) {

    static ModelInputs simulated(SimulatedWorld world) {
        return new ModelInputs(
                time -> Optional.of(SimulatedWorld.klobuchar()),
                time -> Optional.of(SimulatedWorld.neQuick()),
                Optional.of(world.maps()),
                Optional.empty());
    }

    /** For every model, even one that cannot be tested. */
    Map<Model, Prediction> predict(Reference reference, Progress progress) {
        Map<Model, Prediction> all = new EnumMap<>(Model.class);
        progress.show("evaluating the broadcast models");
        all.put(Model.KLOBUCHAR, broadcast(reference, klobuchar, Klobuchar::new, "GPS's (ION ALPHA or GPSA)"));
        all.put(Model.NEQUICK_G, broadcast(reference, neQuick, NeQuickG::new, "Galileo's (GAL, in RINEX 3 or 4)"));
        all.put(
                Model.IONEX,
                maps.map(ionex -> mapped(reference, ionex))
                        .orElse(Prediction.none("it needs an IONEX file of the same day (--ionex)")));
        all.put(
                Model.SBAS_GRID,
                grid.map(frames -> frames.predict(reference))
                        .orElse(Prediction.none(
                                "it needs an EMS file of the same time, with L1 types 18 and 26 (--sbas)")));
        all.put(Model.ONE_LAYER, LayerModel.oneLayer(reference, progress).smoothed());
        LayerModel two = LayerModel.twoLayers(reference, progress);
        all.put(Model.TWO_LAYER, two.smoothed());
        all.put(Model.TWO_LAYER_REAL_TIME, two.realTime());
        return all;
    }

    private static Prediction broadcast(
            Reference reference,
            LongFunction<Optional<double[]>> sets,
            Function<LongFunction<double[]>, Ionosphere> model,
            String whose) {
        if (sets.apply(reference.firstNanos()).isEmpty()) {
            return Prediction.none("it needs a navigation file with ionosphere coefficients: " + whose);
        }
        return Prediction.of(
                reference, model.apply(time -> sets.apply(time).orElseThrow()), "its coefficients give no delay");
    }

    private static Prediction mapped(Reference reference, Ionex ionex) {
        Ionosphere shell = (timeNanos, ray) -> {
            PiercePoint point = ray.piercePoint(ionex.heightMetres());
            double tecu = ionex.verticalTecu(timeNanos, point.latitudeDegrees(), point.longitudeDegrees());
            return point.obliquity() * tecu * L1_METRES_PER_TECU;
        };
        return reference
                .apartFrom("the maps", ionex.firstNanos(), ionex.lastNanos())
                .map(Prediction::none)
                .orElseGet(() -> Prediction.of(reference, shell, "outside the span or the grid of the maps"));
    }
}
