package dev.overbound.verification.montecarlo;

import java.util.Map;
import java.util.TreeMap;

/** How often a receiver lost its service, and apart from that, how often it dropped a satellite. */
final class Continuity {
    /** The most losses of service for each 15 s that Annex 10 allows a precision approach. */
    static final double LIMIT = 8e-6;

    private static final double EXPOSURE_SECONDS = 15;

    /** By reason: losses in which a monitor had a part, by its own trip or by keeping a satellite out. */
    final Map<String, Long> alertLosses = new TreeMap<>();

    /** By reason: losses with no monitor tripped, because the satellites in view were too few or badly placed. */
    final Map<String, Long> geometryLosses = new TreeMap<>();

    /** By the satellite's status. */
    final Map<String, Long> drops = new TreeMap<>();

    static void count(Map<String, Long> counts, String name) {
        counts.merge(name, 1L, Long::sum);
    }

    static long total(Map<String, Long> counts) {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** For each 15 s of a service that was given for so many seconds; NaN if it never was. */
    static double rate(Map<String, Long> losses, long servingSeconds) {
        return total(losses) * EXPOSURE_SECONDS / servingSeconds;
    }

    void add(Continuity other) {
        other.alertLosses.forEach((name, count) -> alertLosses.merge(name, count, Long::sum));
        other.geometryLosses.forEach((name, count) -> geometryLosses.merge(name, count, Long::sum));
        other.drops.forEach((name, count) -> drops.merge(name, count, Long::sum));
    }
}
