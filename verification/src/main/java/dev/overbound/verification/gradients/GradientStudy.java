package dev.overbound.verification.gradients;

import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Times;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.output.Decimals;
import dev.overbound.verification.gradients.CrossCheck.Finding;
import dev.overbound.verification.slant.Arc;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.NetworkReport;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.slant.Station;
import dev.overbound.verification.slant.ambiguity.TiedNetwork;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Takes a network's days in turn, and gathers what they show. It keeps none of their samples. */
final class GradientStudy {
    private final StudyOptions limits;
    private final Warnings warnings;
    private final Progress progress;
    private final NetworkReport stations = new NetworkReport();
    private final List<DailyGradients> days = new ArrayList<>();
    private final List<PairDay> pairDays = new ArrayList<>();
    private final List<Anomaly> anomalies = new ArrayList<>();
    private final Map<Verdict, EventCharts> steepestEvents = new EnumMap<>(Verdict.class);
    private final ThreatModel threat = new ThreatModel();
    private double closestKilometres = Double.POSITIVE_INFINITY;
    private boolean paired;
    private long allEpochs;
    private long tiedEpochs;

    /** One pair's nominal vertical gradients on one day. */
    record PairDay(LocalDate date, String from, String to, double kilometres, int samples, int excluded, double rms) {}

    GradientStudy(StudyOptions limits, Warnings warnings, Progress progress) {
        this.limits = limits;
        this.warnings = warnings;
        this.progress = progress;
    }

    void add(TiedNetwork tied) {
        for (Station station : tied.network().stations()) {
            for (Arc arc : station.arcs()) {
                int epochs = arc.last() - arc.first() + 1;
                allEpochs += epochs;
                tiedEpochs += tied.isTied(arc) ? epochs : 0;
            }
        }
        add(tied.network());
    }

    /** The share of the arcs' time that rests on fixed ambiguities. */
    double tiedShare() {
        return allEpochs == 0 ? 0 : tiedEpochs / (double) allEpochs;
    }

    void add(Network network) {
        stations.add(network);
        noteClosest(network.stations());
        List<StationPair> pairs = StationPair.within(network, limits);
        if (pairs.isEmpty()) {
            return;
        }
        paired = true;
        List<Finding> findings = crossCheck(pairs, network);
        Exclusions exclusions = new Exclusions(findings, network.first());
        progress.map("threat model", pairs, pair -> ThreatModel.of(pair, exclusions))
                .forEach(threat::add);
        findings.stream()
                .sorted(Comparator.comparingDouble(
                        finding -> -finding.candidate().gradient()))
                .forEach(finding -> record(finding, exclusions, network));
        long end = network.grid().timeNanos(network.last());
        for (long midnight = network.midnightNanos(); midnight < end; midnight += GpsTime.DAY) {
            addDay(midnight, pairs, exclusions, network);
        }
    }

    private List<Finding> crossCheck(List<StationPair> pairs, Network network) {
        CrossCheck check = new CrossCheck(pairs, limits, network.grid());
        List<Candidate> candidates = pairs.parallelStream()
                .flatMap(pair -> Candidate.find(pair, limits.threshold(), network.grid()).stream())
                .toList();
        return progress.map("checking candidates", candidates, check::of);
    }

    private void record(Finding finding, Exclusions exclusions, Network network) {
        Anomaly anomaly = Anomaly.of(finding, exclusions, network.grid());
        anomalies.add(anomaly);
        // An arc that is spoilt at one time may hold a real event at another.
        if (anomaly.verdict().isThreat()) {
            threat.add(anomaly.elevationDegrees(), anomaly.gradient());
        }
        EventCharts steepest = steepestEvents.get(anomaly.verdict());
        if (steepest == null || anomaly.gradient() > steepest.anomaly().gradient()) {
            steepestEvents.put(anomaly.verdict(), EventCharts.of(anomaly, finding, network));
        }
    }

    private void addDay(long midnightNanos, List<StationPair> pairs, Exclusions exclusions, Network network) {
        LocalDate date = Times.calendar(midnightNanos).toLocalDate();
        int first = network.grid().epochsIn(GpsTime.seconds(midnightNanos));
        int last = network.grid().epochsIn(GpsTime.seconds(midnightNanos + GpsTime.DAY)) - 1;
        List<NominalGradients> nominal =
                progress.map("σ_vig", pairs, pair -> NominalGradients.of(pair, first, last, exclusions));
        for (int i = 0; i < pairs.size(); i++) {
            StationPair pair = pairs.get(i);
            NominalGradients own = nominal.get(i);
            pairDays.add(new PairDay(
                    date,
                    pair.from().name(),
                    pair.to().name(),
                    pair.kilometres(),
                    own.gradients().length,
                    own.excluded(),
                    own.rms()));
        }
        NominalGradients.sum(date, nominal, limits.checkedSigma())
                .ifPresentOrElse(
                        days::add,
                        () -> warnings.warn(date + ": no σ_vig, with under " + DailyGradients.LEAST_SAMPLES
                                + " nominal samples above 30°"));
    }

    private void noteClosest(List<Station> all) {
        for (int i = 0; i < all.size(); i++) {
            for (Station other : all.subList(i + 1, all.size())) {
                closestKilometres = Math.min(closestKilometres, all.get(i).kilometresTo(other));
            }
        }
    }

    /** Refuses a network in which no two stations are at a usable distance. */
    void requirePairs() {
        if (!paired) {
            throw new InputException("too few stations: no two that share a satellite are "
                    + Decimals.plain(limits.shortestKilometres()) + " to " + Decimals.plain(limits.longestKilometres())
                    + " km apart (the closest: " + Decimals.significant(closestKilometres, 4)
                    + " km); see --min-baseline and --max-baseline");
        }
    }

    StudyOptions limits() {
        return limits;
    }

    NetworkReport stations() {
        return stations;
    }

    List<DailyGradients> days() {
        return Collections.unmodifiableList(days);
    }

    /** The day with the largest inflated σ, which is the one to broadcast. */
    Optional<DailyGradients> worstDay() {
        return days.stream().max(Comparator.comparingDouble(day -> day.bound().inflatedSigma()));
    }

    /** A figure of the worst day; NaN if no day has a σ_vig. */
    double ofWorstDay(ToDoubleFunction<GaussianBound> figure) {
        return worstDay().map(day -> figure.applyAsDouble(day.bound())).orElse(Double.NaN);
    }

    double sigmaVig() {
        return ofWorstDay(GaussianBound::inflatedSigma);
    }

    boolean isBounded() {
        return days.stream().allMatch(DailyGradients::isBounded);
    }

    /** Whether {@link StudyOptions#checkedSigma} bounds every day. With no day, nothing shows that it does. */
    boolean isBoundedByChecked() {
        return !days.isEmpty() && days.stream().allMatch(DailyGradients::isBoundedByChecked);
    }

    List<PairDay> pairDays() {
        return Collections.unmodifiableList(pairDays);
    }

    long pairs() {
        return pairDays.stream()
                .map(day -> List.of(day.from(), day.to()))
                .distinct()
                .count();
    }

    /** Of the samples above 30°, the share that anomalies and faults kept out of σ_vig. */
    double excludedShare() {
        return pairDays.stream().mapToDouble(PairDay::excluded).sum()
                / pairDays.stream()
                        .mapToDouble(day -> day.excluded() + day.samples())
                        .sum();
    }

    /** The steepest first. */
    List<Anomaly> anomalies() {
        return anomalies.stream()
                .sorted(Comparator.comparingDouble(anomaly -> -anomaly.gradient()))
                .toList();
    }

    List<Anomaly> anomalies(Verdict verdict) {
        return anomalies().stream()
                .filter(anomaly -> anomaly.verdict() == verdict)
                .toList();
    }

    /** The steepest of each verdict. */
    List<EventCharts> events() {
        return List.copyOf(steepestEvents.values());
    }

    ThreatModel threat() {
        return threat;
    }
}
