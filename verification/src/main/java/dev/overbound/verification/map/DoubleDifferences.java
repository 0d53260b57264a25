package dev.overbound.verification.map;

import dev.overbound.verification.slant.Arc;
import dev.overbound.verification.slant.Network;
import dev.overbound.verification.slant.ambiguity.Ambiguities;
import dev.overbound.verification.slant.ambiguity.Baseline;
import dev.overbound.verification.slant.ambiguity.Baseline.SingleDifference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One epoch's double differences of slant delay, from the carriers whose ambiguities are fixed. */
final class DoubleDifferences {
    /** Eq. 25, with the paper's 1.6 and 2 cm. */
    static final double DELAY_VARIANCE = Math.pow(Network.PAIR.delayFromCarriers(Math.hypot(0.016, 0.02), 0), 2);

    private static final int[] SIGNS = {1, -1, -1, 1};

    private final List<Difference> differences = new ArrayList<>();

    /** Its four rays go with {@link #SIGNS}. */
    private record Difference(Sounding[] rays, double metres) {}

    /** Each baseline takes its highest satellite as the reference. With the full covariance the choice is immaterial. */
    DoubleDifferences(Ambiguities ambiguities, int epoch) {
        for (Baseline baseline : ambiguities.baselines()) {
            List<SingleDifference> singles = baseline.fixedAt(epoch);
            if (singles.size() > 1) {
                add(baseline, singles, epoch);
            }
        }
    }

    private void add(Baseline baseline, List<SingleDifference> singles, int epoch) {
        SingleDifference reference = Collections.max(
                singles, Comparator.comparingDouble(one -> one.arcs().elevationDegrees(epoch)));
        Sounding auxiliary = Sounding.of(baseline.auxiliary(), reference.arcs().to(), epoch);
        Sounding master = Sounding.of(baseline.master(), reference.arcs().from(), epoch);
        for (SingleDifference single : singles) {
            if (single != reference) {
                Sounding[] rays = {
                    Sounding.of(baseline.auxiliary(), single.arcs().to(), epoch),
                    Sounding.of(baseline.master(), single.arcs().from(), epoch),
                    auxiliary,
                    master
                };
                differences.add(new Difference(rays, single.metres() - reference.metres()));
            }
        }
    }

    /** Eq. 13. */
    ObservationEquations rows(Harmonics basis) {
        if (differences.isEmpty()) {
            return ObservationEquations.NONE;
        }
        double[][] design = new double[differences.size()][basis.size()];
        for (int i = 0; i < design.length; i++) {
            for (int term = 0; term < SIGNS.length; term++) {
                Sounding ray = differences.get(i).rays()[term];
                double[] functions = basis.at(ray.point(), SIGNS[term] * ray.obliquity());
                for (int k = 0; k < functions.length; k++) {
                    design[i][k] += functions[k];
                }
            }
        }
        return ObservationEquations.whitened(
                design, differences.stream().mapToDouble(Difference::metres).toArray(), covariance());
    }

    /** Eq. 21 to 24: two differences share the variance of each ray that both have. */
    double[][] covariance() {
        double[][] covariance = new double[differences.size()][differences.size()];
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = DELAY_VARIANCE
                        * shared(differences.get(i).rays(), differences.get(j).rays());
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    private static int shared(Sounding[] these, Sounding[] those) {
        int sum = 0;
        for (int a = 0; a < SIGNS.length; a++) {
            Arc arc = these[a].arc();
            for (int b = 0; b < SIGNS.length; b++) {
                sum += arc == those[b].arc() ? SIGNS[a] * SIGNS[b] : 0;
            }
        }
        return sum;
    }
}
