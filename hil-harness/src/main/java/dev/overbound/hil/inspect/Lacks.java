package dev.overbound.hil.inspect;

import dev.overbound.hil.output.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** What a file does not have that one service needs of a file of its kind. An empty list means that it will do. */
final class Lacks {
    private final List<String> missing = new ArrayList<>();

    Lacks(JsonObject lacks, String service) {
        lacks.put(service, missing);
    }

    Lacks all(List<String> more) {
        missing.addAll(more);
        return this;
    }

    Lacks unless(boolean present, String what) {
        if (!present) {
            missing.add(what);
        }
        return this;
    }
}
