package dev.overbound.core.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeStepsTest {
    private static final double RESTART_METRES = 5;

    private final CodeSteps steps = new CodeSteps();

    private boolean isStep(double changeMetres, double spanSeconds, double gapRatio) {
        steps.nextEpoch();
        steps.take(changeMetres, spanSeconds, gapRatio, RESTART_METRES);
        steps.explain(0, 0);
        assertThat(steps.changeMetres()).isEqualTo(changeMetres);
        assertThat(steps.steppedNow()).isEqualTo(steps.isStep());
        return steps.isStep();
    }

    private void learn(int samples, double noiseMetres, double gapRatio) {
        for (int i = 0; i < samples; i++) {
            assertThat(isStep(i % 2 == 0 ? noiseMetres : -noiseMetres, 5, gapRatio))
                    .isFalse();
        }
    }

    /** The limit is 6 σ, with a variance that grows with a gap up to ninefold, and at least 1 m + 0.1 m/s × 5 s. */
    // [utest->req~core.code-step~1]
    @ParameterizedTest
    @CsvSource({
        // The samples before, their noise and their gaps; this sample's gap; and the largest change that is no step.
        "7, 0, 1, 1, 5",
        "8, 0, 1, 1, 1.5",
        "8, 0.5, 1, 1, 3",
        "8, 0.5, 1, 0.5, 3",
        "8, 0.5, 1, 4, 6",
        "8, 0.5, 1, 100, 9",
        "8, 1, 4, 1, 3"
    })
    void theLimitFollowsTheNoise(int samples, double noiseMetres, double earlierGap, double gap, double limitMetres) {
        learn(samples, noiseMetres, earlierGap);
        assertThat(isStep(limitMetres, 5, gap)).isFalse();

        steps.clear();
        learn(samples, noiseMetres, earlierGap);
        assertThat(isStep(-1.001 * limitMetres, 5, gap)).isTrue();
    }

    /** It counts as half of its limit of 3 m, which makes the next limit 6 × sqrt((8 × 0.25 + 2.25) / 9) = 4.12 m. */
    @ParameterizedTest
    @CsvSource({"4.1, false", "4.15, true"})
    void aStepHardlyHidesTheNext(double nextMetres, boolean found) {
        learn(8, 0.5, 1);
        assertThat(isStep(100, 5, 1)).isTrue();
        assertThat(isStep(nextMetres, 5, 1)).isEqualTo(found);
    }
}
