package dev.overbound.verification.models;

import dev.overbound.verification.models.bias.Drift;
import dev.overbound.verification.models.bias.DriftWatch;
import dev.overbound.verification.models.reference.Prediction;
import dev.overbound.verification.models.reference.Reference;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Both tests, for every model that has its input.
 *
 * @param ranking the best first: on the samples that all share, or on each one's own if those are too few
 * @param notTested what each of the other models needs
 * @param sharedSamples 0 if they are too few
 */
record ModelStudy(
        Network network,
        boolean simulated,
        Reference reference,
        List<Score> ranking,
        Map<Model, String> notTested,
        long sharedSamples,
        DriftWatch watch) {

    /** With fewer, the constants would take up most of any model's error. */
    private static final int LEAST_SAMPLES_PER_CONSTANT = 2;

    /** The sampling of the reference, and the departure of a receiver's bias that raises an alert. */
    record Choices(int stepSeconds, double driftMetres) {}

    static ModelStudy of(Network network, boolean simulated, ModelInputs sources, Choices choices, Progress progress) {
        Reference reference = Reference.of(network, choices.stepSeconds(), progress);
        Map<Model, Prediction> tested = new EnumMap<>(Model.class);
        Map<Model, String> notTested = new EnumMap<>(Model.class);
        sources.predict(reference, progress).forEach((model, prediction) -> {
            if (!prediction.exists()) {
                notTested.put(model, prediction.obstacle());
            } else if (!areEnough(reference, prediction::has)) {
                notTested.put(model, "it covers " + prediction.count() + " samples, too few to fit the constants");
            } else {
                tested.put(model, prediction);
            }
        });
        IntPredicate inAll = place -> tested.values().stream().allMatch(model -> model.has(place));
        IntPredicate shared = !tested.isEmpty() && areEnough(reference, inAll) ? inAll : place -> false;
        List<Score> ranking = progress
                .map(
                        "scoring models",
                        List.copyOf(tested.keySet()),
                        model -> Score.of(model, tested.get(model), reference, shared))
                .stream()
                .sorted(Comparator.comparingDouble(Score::sharedTecu).thenComparingDouble(Score::rmsTecu))
                .toList();
        return new ModelStudy(
                network.with(reference.stations()),
                simulated,
                reference,
                ranking,
                notTested,
                places(reference, shared).length,
                new DriftWatch(reference, choices.driftMetres()));
    }

    private static boolean areEnough(Reference reference, IntPredicate chosen) {
        int[] places = places(reference, chosen);
        long constants = IntStream.concat(
                        Arrays.stream(places)
                                .map(i -> reference.samples().get(i).station())
                                .distinct(),
                        Arrays.stream(places)
                                .map(i -> reference.samples().get(i).transmitter())
                                .distinct())
                .count();
        return places.length > LEAST_SAMPLES_PER_CONSTANT * constants;
    }

    private static int[] places(Reference reference, IntPredicate chosen) {
        return IntStream.range(0, reference.samples().size()).filter(chosen).toArray();
    }

    String stationOf(Drift drift) {
        return reference.stations().get(drift.station()).name();
    }
}
