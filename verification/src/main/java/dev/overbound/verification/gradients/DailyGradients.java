package dev.overbound.verification.gradients;

import java.time.LocalDate;
import java.util.Arrays;

/**
 * One day's nominal vertical gradients, summed up.
 *
 * @param tailRatio of {@link GaussianBound#worstTailRatio}, for the inflated σ
 * @param checkedTailRatio the same for {@link StudyOptions#checkedSigma}
 * @param density of the gradient less its mean, in σ, on bins of {@link #BIN_SIGMAS} that are centred on 0
 */
record DailyGradients(
        LocalDate date, int samples, GaussianBound bound, double tailRatio, double checkedTailRatio, double[] density) {
    static final double BIN_SIGMAS = 0.2;

    /** Fewer cannot show a tail. */
    static final int LEAST_SAMPLES = 100;

    private static final double ROUNDING = 1e-6;

    static DailyGradients of(LocalDate date, double[] gradients, double checkedSigma) {
        GaussianBound bound = GaussianBound.of(gradients);
        int[] bins = Arrays.stream(gradients)
                .mapToInt(gradient -> (int) Math.round((gradient - bound.mean()) / bound.sigma() / BIN_SIGMAS))
                .toArray();
        int half = Arrays.stream(bins).map(Math::abs).max().orElseThrow();
        double[] density = new double[2 * half + 1];
        Arrays.stream(bins).forEach(bin -> density[half + bin] += 1 / (BIN_SIGMAS * gradients.length));
        return new DailyGradients(
                date,
                gradients.length,
                bound,
                GaussianBound.worstTailRatio(gradients, bound.inflatedSigma()),
                GaussianBound.worstTailRatio(gradients, checkedSigma),
                density);
    }

    boolean isBounded() {
        return tailRatio <= 1 + ROUNDING;
    }

    boolean isBoundedByChecked() {
        return checkedTailRatio <= 1;
    }
}
