package dev.overbound.hil.report;

import dev.overbound.core.status.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How often each status was seen. */
final class StatusCounts {
    private final Map<Status, long[]> counts = new LinkedHashMap<>();

    void add(Status status) {
        counts.computeIfAbsent(status, first -> new long[1])[0]++;
    }

    private long count(Status status) {
        return counts.get(status)[0];
    }

    List<Status> commonestFirst() {
        List<Status> sorted = new ArrayList<>(counts.keySet());
        sorted.sort((a, b) -> Long.compare(count(b), count(a)));
        return sorted;
    }

    /** The commonest first. */
    Map<String, Long> byLabel() {
        Map<String, Long> labelled = new LinkedHashMap<>();
        for (Status status : commonestFirst()) {
            labelled.put(status.label(), labelled.getOrDefault(status.label(), 0L) + count(status));
        }
        return labelled;
    }
}
