package dev.overbound.hil.link.internal;

import dev.overbound.core.solution.Field;
import dev.overbound.core.solution.FieldSink;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Some fields of a solution and some of each of its satellites, by name and in order. Immutable. */
public final class FieldNames {
    public static final FieldNames NONE = new FieldNames(Collections.emptyList(), Collections.emptyList());

    private final List<String> solution;
    private final List<String> satellite;

    public FieldNames(List<String> solution, List<String> satellite) {
        this.solution = Collections.unmodifiableList(new ArrayList<>(solution));
        this.satellite = Collections.unmodifiableList(new ArrayList<>(satellite));
    }

    /** Returns every field that solutions of this kind give. */
    public static FieldNames of(Solution sample) {
        return new FieldNames(names(sample::writeTo), names(sample.satellite(0)::writeTo));
    }

    public List<String> solution() {
        return solution;
    }

    public List<String> satellite() {
        return satellite;
    }

    public int solutionCount() {
        return solution.size();
    }

    public int satelliteCount() {
        return satellite.size();
    }

    public boolean isEmpty() {
        return solution.isEmpty() && satellite.isEmpty();
    }

    public FieldNames followedBy(FieldNames other) {
        return combined(other, List::addAll);
    }

    public FieldNames without(FieldNames other) {
        return combined(other, List::removeAll);
    }

    public FieldNames alsoIn(FieldNames other) {
        return combined(other, List::retainAll);
    }

    @Override
    public String toString() {
        List<String> all = new ArrayList<>(solution);
        satellite.forEach(name -> all.add("each satellite's " + name));
        return String.join(", ", all);
    }

    private FieldNames combined(FieldNames other, BiConsumer<List<String>, List<String>> change) {
        List<String> ofSolution = new ArrayList<>(solution);
        List<String> ofSatellite = new ArrayList<>(satellite);
        change.accept(ofSolution, other.solution);
        change.accept(ofSatellite, other.satellite);
        return new FieldNames(ofSolution, ofSatellite);
    }

    private static List<String> names(Consumer<FieldSink> source) {
        List<String> names = new ArrayList<>();
        source.accept(new FieldSink() {
            @Override
            public void number(Field field, double value) {
                names.add(field.name());
            }

            @Override
            public void whole(Field field, int value) {
                names.add(field.name());
            }

            @Override
            public void status(Field field, Status value) {
                names.add(field.name());
            }
        });
        return names;
    }
}
