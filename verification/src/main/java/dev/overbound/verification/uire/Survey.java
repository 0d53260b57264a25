package dev.overbound.verification.uire;

import dev.overbound.core.atmosphere.HigherOrderCorrection;
import dev.overbound.hil.simulation.Draws;
import dev.overbound.verification.slant.Progress;
import dev.overbound.verification.uire.ray.ChapmanLayer;
import dev.overbound.verification.uire.ray.Profile;
import dev.overbound.verification.uire.ray.Sight;
import dev.overbound.verification.uire.ray.TracedPair;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Profiles traced at each elevation, and held against the flight code's σ_UIRE. */
record Survey(List<Profile> profiles, List<Fan> fans) {
    /** The rays of one elevation, one pair for each profile. */
    record Fan(Sight sight, List<TracedPair> rays) {
        double elevationDegrees() {
            return sight.elevationDegrees();
        }

        boolean isBounded() {
            return elevationDegrees() >= Assumptions.LEAST_BOUNDED_DEGREES;
        }

        DoubleSummaryStatistics spread(ToDoubleFunction<TracedPair> value) {
            return rays.stream().mapToDouble(value).summaryStatistics();
        }

        double rms(ToDoubleFunction<TracedPair> value) {
            return Math.sqrt(
                    spread(ray -> Math.pow(value.applyAsDouble(ray), 2)).getAverage());
        }

        double worstMetres() {
            return spread(TracedPair::worstCodeMetres).getMax();
        }

        double boundMetres() {
            return Derivation.flightBoundMetres(elevationDegrees());
        }

        double marginMetres() {
            return boundMetres() - worstMetres();
        }

        long raysOverBound() {
            double bound = boundMetres();
            return rays.stream().filter(ray -> ray.worstCodeMetres() > bound).count();
        }

        /** Each ray has a profile of its own, so those of one elevation are independent. */
        Share shareOverBound() {
            return new Share(raysOverBound(), rays.size());
        }

        /** The code's error once a receiver with no bias has applied the flight code's correction. */
        double correctedMetres(TracedPair ray) {
            return ray.codeErrorMetres()
                    - new HigherOrderCorrection(ray.pair())
                            .estimate(
                                    sight.pointAt(0), sight.direction(), elevationDegrees(), ray.measuredDelayMetres())
                            .codeErrorMetres();
        }
    }

    static Survey drawn(Assumptions assumed, double mostSunDegrees, Progress progress) {
        return of(assumed, assumed.elevations(), draw(assumed, mostSunDegrees, assumed.seed()), progress);
    }

    /** The margin that each of the next seeds leaves at one elevation. */
    static double[] marginsOfNextSeeds(Assumptions assumed, int seeds, double elevationDegrees, Progress progress) {
        return LongStream.rangeClosed(1, seeds)
                .mapToObj(step -> draw(assumed, assumed.mostSunDegrees(), assumed.seed() + step))
                .map(profiles -> of(assumed, List.of(elevationDegrees), profiles, progress))
                .mapToDouble(survey -> survey.tightest().marginMetres())
                .toArray();
    }

    /** The seed and a profile's number fix it, whatever the number of profiles or of cores. */
    private static List<Profile> draw(Assumptions assumed, double mostSunDegrees, long seed) {
        return IntStream.range(0, assumed.profiles())
                .parallel()
                .mapToObj(i -> Profile.drawn(assumed.verticalTecu(), mostSunDegrees, new Draws(seed).fork(i)))
                .toList();
    }

    static Survey thinLayer(Assumptions assumed) {
        return of(assumed, assumed.elevations(), List.of(thinProfile(assumed)), Progress.NONE);
    }

    /** All the content in one F2 layer, as low and as thin as the draws allow. */
    static Profile thinProfile(Assumptions assumed) {
        return new Profile(List.of(ChapmanLayer.holding(assumed.verticalTecu(), 250, 60)), 0);
    }

    private static Survey of(Assumptions assumed, List<Double> elevations, List<Profile> profiles, Progress progress) {
        List<Sight> sights = elevations.stream()
                .map(elevation -> new Sight(assumed.site(), assumed.azimuthDegrees(), elevation, assumed.field()))
                .toList();
        List<List<TracedPair>> byProfile = progress.map(
                "tracing profiles",
                profiles,
                profile -> sights.stream()
                        .map(sight -> TracedPair.of(assumed.pair(), profile, sight))
                        .toList());
        List<Fan> fans = IntStream.range(0, sights.size())
                .mapToObj(i -> new Fan(
                        sights.get(i),
                        byProfile.stream().map(rays -> rays.get(i)).toList()))
                .toList();
        return new Survey(profiles, fans);
    }

    /** Lines of sight; each is traced on both frequencies. */
    int rays() {
        return profiles.size() * fans.size();
    }

    /** The elevation with the least margin, from 3° up. */
    Fan tightest() {
        return fans.stream()
                .filter(Fan::isBounded)
                .min(Comparator.comparingDouble(Fan::marginMetres))
                .orElseThrow();
    }

    /** From 3° up. */
    long raysOverBound() {
        return fans.stream()
                .filter(Fan::isBounded)
                .mapToLong(Fan::raysOverBound)
                .sum();
    }

    /** Over every ray. */
    DoubleSummaryStatistics spread(ToDoubleFunction<TracedPair> value) {
        return fans.stream()
                .flatMap(fan -> fan.rays().stream())
                .mapToDouble(value)
                .summaryStatistics();
    }

    /** A value for each elevation. */
    double[] each(ToDoubleFunction<Fan> value) {
        return fans.stream().mapToDouble(value).toArray();
    }

    double[] elevations() {
        return each(Fan::elevationDegrees);
    }
}
