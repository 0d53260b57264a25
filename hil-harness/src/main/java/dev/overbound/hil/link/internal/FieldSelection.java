package dev.overbound.hil.link.internal;

import dev.overbound.core.solution.Solution;
import java.util.ArrayList;
import java.util.List;

/**
 * The fields that the solutions of one run carry: the frozen ones, and then the later ones that both ends know. They are
 * found by name, so a receiver may give a new field anywhere among its others. Immutable.
 */
// [impl->req~link.later-fields~1]
public final class FieldSelection {
    private final FieldNames given;
    private final FieldNames sent;
    private final FieldNames digested;

    /**
     * Selects from solutions of the sample's kind.
     *
     * @throws IllegalArgumentException if they lack a field
     */
    public FieldSelection(Solution sample, Frozen frozen, FieldNames later) {
        given = FieldNames.of(sample);
        sent = frozen.fields().followedBy(later);
        digested = frozen == Frozen.NOTHING ? sent : frozen.fields();
        FieldNames lacking = sent.without(given);
        if (!lacking.isEmpty()) {
            throw new IllegalArgumentException("the solution lacks " + lacking);
        }
    }

    public static FieldSelection everything(Solution sample) {
        Frozen frozen = Frozen.of(sample);
        return new FieldSelection(sample, frozen, FieldNames.of(sample).without(frozen.fields()));
    }

    public FieldNames sent() {
        return sent;
    }

    /** Returns the first of the fields sent: the frozen ones, or for a later service all. */
    public FieldNames digested() {
        return digested;
    }

    public boolean isAllDigested() {
        return sent.solutionCount() == digested.solutionCount() && sent.satelliteCount() == digested.satelliteCount();
    }

    /** Returns, for each field that a solution gives, its place among those sent, or -1. */
    public int[] solutionPlaces() {
        return places(given.solution(), sent.solution());
    }

    /** Returns, for each field that a satellite gives, its place among those sent, or -1. */
    public int[] satellitePlaces() {
        return places(given.satellite(), sent.satellite());
    }

    private static int[] places(List<String> given, List<String> sent) {
        List<String> free = new ArrayList<>(sent);
        int[] places = new int[given.size()];
        for (int i = 0; i < places.length; i++) {
            places[i] = free.indexOf(given.get(i));
            if (places[i] >= 0) {
                // Nothing stops a solution from giving two fields one name.
                free.set(places[i], null);
            }
        }
        return places;
    }
}
