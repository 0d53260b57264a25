package dev.overbound.verification.models.layers;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.time.GpsTime;
import dev.overbound.verification.models.reference.Prediction;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.models.reference.Sample;
import dev.overbound.verification.slant.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A model that is estimated from the network. The stations are dealt into folds, and each fold's delays come from a
 * model of the other folds alone.
 *
 * @param realTime from the epochs up to each one
 * @param smoothed the mean of a backward pass and a second forward one
 */
public record LayerModel(Prediction realTime, Prediction smoothed) {
    public static final int FOLDS = 5;

    /** With no ray of the other folds this near at the time, a delay would be a guess. */
    private static final double REACH_METRES = 2000e3;

    private static final String GAP = "no other station has a pierce point within 2,000 km at the time";

    /** The paper's shells, at 270 and 1,600 km. */
    public static LayerModel twoLayers(Reference reference, Progress progress) {
        return estimate(reference, Layer.TWO, "two layers", progress);
    }

    /** The same estimator on one shell, at the 450 km of the IGS maps. */
    public static LayerModel oneLayer(Reference reference, Progress progress) {
        return estimate(reference, Layer.ONE, "one layer", progress);
    }

    private static LayerModel estimate(Reference reference, List<Layer> layers, String name, Progress progress) {
        int stations = reference.stations().size();
        if (stations < 2) {
            return none("too few stations: it needs two or more, to be scored at one that it did not see");
        }
        SortedMap<Long, int[]> steps = reference.periods(reference.stepSeconds() * GpsTime.SECOND);
        if (steps.values().stream().allMatch(places -> stationsIn(reference, places) < 2)) {
            return none("no common time span: it needs two stations or more that record at once");
        }
        DesignMatrix design = new DesignMatrix(reference, layers);
        double[] realTime = new double[reference.samples().size()];
        Arrays.fill(realTime, Double.NaN);
        double[] smoothed = realTime.clone();
        progress.map(
                "estimating " + name,
                IntStream.range(0, Math.min(FOLDS, stations)).boxed().toList(),
                fold -> {
                    List<Epoch> epochs = steps.values().stream()
                            .map(places -> split(reference.samples(), places, fold))
                            .toList();
                    predict(new Assimilation(reference, design), epochs, realTime, smoothed);
                    return fold;
                });
        return new LayerModel(Prediction.of(realTime, GAP), Prediction.of(smoothed, GAP));
    }

    private static LayerModel none(String obstacle) {
        return new LayerModel(Prediction.none(obstacle), Prediction.none(obstacle));
    }

    private static long stationsIn(Reference reference, int[] places) {
        return Arrays.stream(places)
                .map(place -> reference.samples().get(place).station())
                .distinct()
                .count();
    }

    /** The places of one epoch's samples: those that a fold's model is given, and those that it is asked for. */
    private record Epoch(long timeNanos, int[] seen, int[] unseen) {}

    private static Epoch split(List<Sample> samples, int[] places, int fold) {
        IntPredicate inFold = place -> samples.get(place).station() % FOLDS == fold;
        int[] seen = Arrays.stream(places).filter(inFold.negate()).toArray();
        int[] unseen = Arrays.stream(places)
                .filter(inFold.and(place -> isReached(samples, place, seen)))
                .toArray();
        return new Epoch(samples.get(places[0]).timeNanos(), seen, unseen);
    }

    /** Writes only the places of its own fold. */
    private static void predict(Assimilation model, List<Epoch> epochs, double[] realTime, double[] smoothed) {
        List<Epoch> backward = new ArrayList<>(epochs);
        Collections.reverse(backward);
        pass(model, epochs, place -> realTime[place] = model.slantTecu(place));
        pass(model, backward, place -> smoothed[place] = model.slantTecu(place) / 2);
        pass(model, epochs, place -> smoothed[place] += model.slantTecu(place) / 2);
    }

    private static void pass(Assimilation model, List<Epoch> epochs, IntConsumer onUnseen) {
        for (Epoch epoch : epochs) {
            model.update(epoch.timeNanos(), epoch.seen());
            Arrays.stream(epoch.unseen()).forEach(onUnseen);
        }
    }

    private static boolean isReached(List<Sample> samples, int place, int[] seen) {
        Vector3 point = samples.get(place).ray().piercePoint().position();
        for (int other : seen) {
            if (point.distanceTo(samples.get(other).ray().piercePoint().position()) <= REACH_METRES) {
                return true;
            }
        }
        return false;
    }
}
