package dev.overbound.verification.campaign;

import dev.overbound.core.math.Elementary;
import dev.overbound.hil.simulation.Draws;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The campaign's random choices, which are the same on every JVM. Not thread-safe. */
record Dice(Draws draws) {
    /** An independent sequence for each key. */
    Dice fork(long key) {
        return new Dice(draws.fork(key));
    }

    boolean chance(double probability) {
        return draws.uniform() < probability;
    }

    double between(double least, double most) {
        return draws.between(least, most);
    }

    /** Both ends may come. */
    int whole(int least, int most) {
        return (int) Math.floor(draws.between(least, most + 1.0));
    }

    /** Each decade is as likely as any other. */
    double magnitude(double least, double most) {
        return least * Elementary.exp(draws.uniform() * Elementary.log(most / least));
    }

    int sign() {
        return chance(0.5) ? 1 : -1;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(whole(0, choices.size() - 1));
    }

    /** Each with a probability in proportion to its weight. */
    <T> T oneOf(List<T> choices, ToDoubleFunction<T> weight) {
        double left = between(0, choices.stream().mapToDouble(weight).sum());
        for (T choice : choices) {
            left -= weight.applyAsDouble(choice);
            if (left < 0) {
                return choice;
            }
        }
        return choices.get(0);
    }

    /** So many of the choices, or all if there are fewer, in their own order. */
    <T> List<T> someOf(List<T> choices, int count) {
        List<T> kept = new ArrayList<>(choices);
        while (kept.size() > count) {
            kept.remove(whole(0, kept.size() - 1));
        }
        return kept;
    }
}
