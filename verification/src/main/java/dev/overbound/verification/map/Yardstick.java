package dev.overbound.verification.map;

import dev.overbound.verification.slant.Arc;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.ambiguity.Ambiguities;
import dev.overbound.verification.slant.ambiguity.TiedNetwork;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What a user's ray is measured against.
 *
 * @param scoredMetres the delay that the maps are scored on
 * @param levelledMetres the user's own levelled carrier, less its biases
 * @param bestMetres the best that is known of the delay without a map
 */
record Yardstick(
        ToDoubleFunction<Sounding> scoredMetres,
        ToDoubleFunction<Sounding> levelledMetres,
        ToDoubleFunction<Sounding> bestMetres) {
    private static final ToDoubleFunction<Sounding> LEVELLED = ray -> ray.arc().delayMetres(ray.epoch());

    /** The maps are scored on the truth. */
    static Yardstick simulated(ToDoubleFunction<Sounding> trueMetres) {
        return new Yardstick(trueMetres, LEVELLED, trueMetres);
    }

    /**
     * The maps are scored on the levelled carrier. The best delay is that carrier with each arc levelled again by the
     * network's fixed ambiguities. Those say nothing of the biases, which stay as they are.
     */
    static Yardstick recorded(Network network, Progress progress) {
        Network tied = new TiedNetwork(network, Ambiguities.resolve(network, progress)).network();
        Map<Arc, Double> shiftsMetres = new HashMap<>();
        for (int i = 0; i < network.stations().size(); i++) {
            List<Arc> own = network.stations().get(i).arcs();
            for (int j = 0; j < own.size(); j++) {
                Arc arc = own.get(j);
                Arc shifted = tied.stations().get(i).arcs().get(j);
                shiftsMetres.put(arc, shifted.levelledMetres(arc.first()) - arc.levelledMetres(arc.first()));
            }
        }
        return new Yardstick(LEVELLED, LEVELLED, ray -> LEVELLED.applyAsDouble(ray) + shiftsMetres.get(ray.arc()));
    }
}
