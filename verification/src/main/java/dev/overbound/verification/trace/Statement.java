package dev.overbound.verification.trace;

import java.util.List;

/**
 * A requirement as it is written.
 *
 * @param place its file and line
 * @param parents the IDs under its {@code Covers:}
 * @param rationale why it exists; one that is tagged as derived must say
 * @param needsCode whether a place in the code must be linked to it
 */
record Statement(
        String id,
        String place,
        String title,
        String text,
        String method,
        String source,
        List<String> parents,
        boolean isDerived,
        String rationale,
        boolean needsCode) {
    boolean isSystemLevel() {
        return id.startsWith("sys~");
    }

    boolean isRecalled() {
        return source.contains("model-recalled");
    }

    /** As {@code sbas} in {@code req~sbas.time-out~1}; the type if the name has no such part. */
    String area() {
        return id.matches("[^.]*") ? id.replaceFirst("~.*", "") : id.replaceFirst("^\\w+~([^.]*).*", "$1");
    }
}
