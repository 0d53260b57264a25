package dev.overbound.verification.gradients;

import dev.overbound.verification.slant.Overlap;
import dev.overbound.verification.slant.Station;
import dev.overbound.verification.slant.TimeGrid;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Tells an ionospheric event from a receiver's fault (Wang et al. 2017, section 3.2), which the paper does by eye. A
 * fault at one station shows in every pair that has that station and in no other; so an event is confirmed only if,
 * for each of its two stations, some nearby pair without that station saw it too.
 */
final class CrossCheck {
    /** Multipath is taken to be independent after this long. */
    private static final double CORRELATION_SECONDS = 300;

    private static final double SIGMAS = 3;

    private final List<StationPair> pairs;
    private final StudyOptions limits;
    private final TimeGrid grid;

    /**
     * A candidate with its verdict and the evidence.
     *
     * @param l1Share how much of the change between the stations L1 code minus carrier saw: 1 for the ionosphere
     * @param witnesses the nearby pairs that saw a large gradient
     * @param nearby the nearby pairs that tracked the satellite
     */
    record Finding(
            Candidate candidate,
            Verdict verdict,
            double l1Share,
            double l1ShareSigma,
            List<StationPair> witnesses,
            List<StationPair> nearby) {}

    CrossCheck(List<StationPair> pairs, StudyOptions limits, TimeGrid grid) {
        this.pairs = pairs;
        this.limits = limits;
        this.grid = grid;
    }

    Finding of(Candidate candidate) {
        SimpleRegression l1 = divergenceOnDelay(candidate);
        double l1Sigma = l1.getSlopeStdErr() * Math.sqrt(CORRELATION_SECONDS / grid.intervalSeconds());
        boolean steady = isSteady(candidate);
        // A steady offset is what a wrong level looks like, so it needs stronger witnesses.
        double telling = steady ? limits.threshold() : limits.threshold() / 2;
        List<StationPair> nearby = pairs.stream()
                .filter(pair -> pair != candidate.pair() && isNear(pair, candidate.pair()))
                .filter(pair -> !Double.isNaN(steepest(pair, candidate)))
                .toList();
        List<StationPair> witnesses = nearby.stream()
                .filter(pair -> steepest(pair, candidate) >= telling)
                .toList();
        Verdict verdict;
        if (1 - l1.getSlope() > Math.max(0.5, SIGMAS * l1Sigma)) {
            verdict = Verdict.RECEIVER_FAULT;
        } else if (steady && isWithinLevelling(candidate)) {
            verdict = Verdict.LEVELLING_ERROR;
        } else if (clearsBoth(witnesses, candidate.pair())) {
            verdict = Verdict.IONOSPHERE;
        } else if (steady && clearsBoth(nearby, candidate.pair())) {
            verdict = Verdict.LEVELLING_ERROR;
        } else {
            verdict = Verdict.UNCONFIRMED;
        }
        return new Finding(candidate, verdict, l1.getSlope(), l1Sigma, witnesses, nearby);
    }

    private static SimpleRegression divergenceOnDelay(Candidate candidate) {
        Overlap arcs = candidate.arcs();
        SimpleRegression regression = new SimpleRegression();
        candidate
                .epochsOf(arcs)
                .forEach(epoch -> regression.addData(
                        arcs.delayDifferenceMetres(epoch),
                        arcs.to().divergenceMetres(epoch) - arcs.from().divergenceMetres(epoch)));
        return regression;
    }

    /** Whether the gradient never falls to half of its peak while the two arcs last. */
    private static boolean isSteady(Candidate candidate) {
        Overlap arcs = candidate.arcs();
        DoubleSummaryStatistics range = IntStream.rangeClosed(arcs.first(), arcs.last())
                .filter(arcs::has)
                .mapToDouble(epoch -> candidate.pair().slantGradient(arcs, epoch))
                .summaryStatistics();
        return range.getMax() - range.getMin() < candidate.gradient() / 2;
    }

    private boolean isWithinLevelling(Candidate candidate) {
        return candidate.gradient() - SIGMAS * candidate.pair().levellingSigma(candidate.arcs()) < limits.threshold();
    }

    private boolean isNear(StationPair pair, StationPair event) {
        return isNear(pair.from(), event) || isNear(pair.to(), event);
    }

    private boolean isNear(Station station, StationPair event) {
        return Math.min(station.kilometresTo(event.from()), station.kilometresTo(event.to()))
                <= limits.longestKilometres();
    }

    /** NaN if the pair did not track the satellite then. */
    private static double steepest(StationPair pair, Candidate candidate) {
        return pair.overlaps().stream()
                .filter(arcs -> arcs.from().satellite() == candidate.satellite())
                .flatMapToDouble(arcs ->
                        candidate.epochsOf(arcs).mapToDouble(epoch -> Math.abs(pair.slantGradient(arcs, epoch))))
                .max()
                .orElse(Double.NaN);
    }

    private static boolean clearsBoth(List<StationPair> others, StationPair event) {
        return others.stream().anyMatch(pair -> !pair.has(event.from()))
                && others.stream().anyMatch(pair -> !pair.has(event.to()));
    }
}
