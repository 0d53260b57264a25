package dev.overbound.verification.uire;

import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.uire.Derivation.Curve;
import dev.overbound.verification.uire.ray.Profile;
import dev.overbound.verification.uire.ray.Sight;
import dev.overbound.verification.uire.ray.TracedPair;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * At each elevation, the largest error that any profile in the paper's ranges gives anywhere on Earth. It is searched
 * for, and so depends on no seed. The thin layer, which is outside those ranges, is tried too.
 */
record WorstRays(List<Worst> rays) {
    /** Close together where the error changes quickly. */
    static final List<Integer> ELEVATIONS = IntStream.iterate(
                    3, at -> at <= 90, at -> at + (at < 10 ? 1 : at < 30 ? 2 : 5))
            .boxed()
            .toList();

    /** Where the content of a low profile, as the worst ones are, may count the most. The middle one comes first. */
    private static final List<Integer> SHELL_KILOMETRES = List.of(300, 200, 250, 350);

    // Places among the fractions of Profile.within.
    private static final int F1_SHARE = 1;
    private static final int E_SHARE = 2;
    private static final int E_PEAK = 8;

    record Worst(int elevationDegrees, double metres) {
        /** Of the published curve. */
        double marginMetres() {
            return Derivation.flightBoundMetres(elevationDegrees) - metres;
        }
    }

    static WorstRays search(Assumptions assumed, List<Integer> elevations, Progress progress) {
        List<StrongestField> shells = SHELL_KILOMETRES.stream()
                .map(kilometres -> new StrongestField(assumed.field(), kilometres))
                .toList();
        return new WorstRays(progress.map("searching for the worst rays", elevations, degrees -> {
            List<Sight> sights =
                    shells.stream().map(shell -> shell.sightAt(degrees)).toList();
            return new Worst(degrees, worstMetres(assumed, sights));
        }));
    }

    /** The error has one summit with no E layer, and another with a full one close under F1, so there are two starts. */
    private static double worstMetres(Assumptions assumed, List<Sight> sights) {
        double[] inF2 = new double[Profile.FREEDOMS];
        double[] lower = inF2.clone();
        lower[F1_SHARE] = 1;
        lower[E_SHARE] = 1;
        lower[E_PEAK] = 1;
        return Stream.of(
                        climb(assumed, inF2, sights.get(0)),
                        climb(assumed, lower, sights.get(0)),
                        Survey.thinProfile(assumed))
                .flatMapToDouble(profile -> sights.stream().mapToDouble(sight -> errorMetres(assumed, profile, sight)))
                .max()
                .orElseThrow();
    }

    /** Moves one value at a time to the other end of its range, until no such move adds to the error. */
    private static Profile climb(Assumptions assumed, double[] start, Sight sight) {
        double[] best = start;
        double metres = errorMetres(assumed, best, sight);
        for (int i = 0, failures = 0; failures < best.length; i = (i + 1) % best.length) {
            double[] trial = best.clone();
            trial[i] = 1 - trial[i];
            double tried = errorMetres(assumed, trial, sight);
            failures++;
            if (tried > metres) {
                best = trial;
                metres = tried;
                failures = 1;
            }
        }
        return Profile.within(assumed.verticalTecu(), assumed.mostSunDegrees(), best);
    }

    static double errorMetres(Assumptions assumed, double[] fractions, Sight sight) {
        return errorMetres(assumed, Profile.within(assumed.verticalTecu(), assumed.mostSunDegrees(), fractions), sight);
    }

    private static double errorMetres(Assumptions assumed, Profile profile, Sight sight) {
        return TracedPair.of(assumed.pair(), profile, sight).worstCodeMetres();
    }

    Worst tightest() {
        return rays.stream()
                .min(Comparator.comparingDouble(Worst::marginMetres))
                .orElseThrow();
    }

    /**
     * Of the curves of the paper's form that are nowhere under these rays, the one with the least mean from 3° to 90°.
     * Its a and b have the digits that a user would type, and its c is rounded up.
     */
    Curve smallestBound() {
        double b = Math.rint(leastAt(trial -> meanMetres(lowest(bestA(trial), trial)), 10, 5000));
        Curve curve = lowest(Math.rint(10 * bestA(b)) / 10, b);
        return new Curve(curve.a(), b, Math.ceil(1e4 * curve.c()) / 1e4);
    }

    private double bestA(double b) {
        double mostSigmaMetres = rays.stream().mapToDouble(Worst::metres).max().orElseThrow() / Derivation.SIGMAS;
        return leastAt(a -> meanMetres(lowest(a, b)), 0, 2 * b * mostSigmaMetres);
    }

    /** The curve with the least c that bounds every ray. */
    private Curve lowest(double a, double b) {
        Curve bare = new Curve(a, b, 0);
        double lackMetres = rays.stream()
                .mapToDouble(ray -> ray.metres() - bare.boundMetres(ray.elevationDegrees()))
                .max()
                .orElseThrow();
        return new Curve(a, b, Math.max(0, lackMetres) / Derivation.SIGMAS);
    }

    private static double meanMetres(Curve curve) {
        return Arrays.stream(Derivation.boundedElevations())
                .map(curve::boundMetres)
                .average()
                .orElseThrow();
    }

    private static double leastAt(DoubleUnaryOperator cost, double from, double to) {
        return new BrentOptimizer(1e-7, 1e-7)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getPoint();
    }
}
