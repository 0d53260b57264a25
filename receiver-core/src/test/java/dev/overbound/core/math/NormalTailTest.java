package dev.overbound.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.internal.NormalTail;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

class NormalTailTest {
    private static double reference(double sigmas) {
        return Erf.erfc(sigmas / Math.sqrt(2)) / 2;
    }

    // [utest->req~autonomous.normal-tail~1]
    @Test
    void theTailAgreesWithHipparchus() {
        for (int step = 0; step < 810; step++) {
            double sigmas = 0.037 * step;
            assertThat(NormalTail.beyond(sigmas) / reference(sigmas)).isCloseTo(1, within(1e-10));
        }
        assertThat(NormalTail.beyond(Double.NaN)).isNaN();
    }

    // [utest->req~autonomous.normal-tail~1]
    @Test
    void theInverseFindsEachProbabilityAgain() {
        for (double probability = 0.4; probability > 1e-30; probability /= 7) {
            assertThat(reference(NormalTail.sigmasFor(probability)) / probability)
                    .isCloseTo(1, within(1e-9));
        }
    }
}
