package dev.overbound.verification.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What some worlds gave. Not thread-safe. */
final class Results {
    private final Map<String, Tally> byService = new LinkedHashMap<>();
    private final Map<String, Map<Threat, Tally>> byThreat = new LinkedHashMap<>();
    private final Map<String, Extreme> closest = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** A run with two threats counts under each. */
    void add(int number, World world, Run run, Outcome outcome) {
        String service = world.service().name();
        closest.merge(
                service,
                new Extreme(number, world, run, outcome.worstRatio(), outcome.worstSeconds()),
                Extreme::greater);
        byService.merge(service, Tally.of(outcome), Tally::plus);
        run.threats().stream().distinct().forEach(threat -> add(service, threat, Tally.of(outcome)));
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    void add(Results other) {
        other.byService.forEach((service, tally) -> byService.merge(service, tally, Tally::plus));
        other.byThreat.forEach((service, tallies) -> tallies.forEach((threat, tally) -> add(service, threat, tally)));
        other.closest.forEach((service, run) -> closest.merge(service, run, Extreme::greater));
        findings.addAll(other.findings);
    }

    void replace(Finding found, Finding simpler) {
        Collections.replaceAll(findings, found, simpler);
    }

    private void add(String service, Threat threat, Tally tally) {
        byThreat.computeIfAbsent(service, any -> new EnumMap<>(Threat.class)).merge(threat, tally, Tally::plus);
    }

    Tally total() {
        return byService.values().stream().reduce(Tally.NONE, Tally::plus);
    }

    Map<String, Tally> byService() {
        return byService;
    }

    Map<Threat, Tally> byThreat(String service) {
        return byThreat.getOrDefault(service, Map.of());
    }

    /** For each service, the run whose error came nearest to its protection level. */
    Map<String, Extreme> closest() {
        return closest;
    }

    /** In the order of the runs. */
    List<Finding> findings() {
        return findings;
    }

    Map<String, List<Finding>> findingsByKind() {
        Map<String, List<Finding>> kinds = new TreeMap<>();
        findings.forEach(finding ->
                kinds.computeIfAbsent(finding.kind(), any -> new ArrayList<>()).add(finding));
        return kinds;
    }
}
