package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.math.Vector3;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlipSuspectsTest {
    private final Random random = new Random(1);

    private LeastSquares noisyFit(int size) {
        LeastSquares fit = new LeastSquares(size);
        fit.clear();
        for (int i = 0; i < size; i++) {
            Vector3 sight = new Vector3(random.nextGaussian(), random.nextGaussian(), 0.1 + random.nextDouble());
            sight.scale(1 / sight.length());
            fit.add(sight, 0, sight.z(), random.nextGaussian());
        }
        assertThat(fit.solve()).isTrue();
        return fit;
    }

    /** The share of the pairs that may reach this multiple of their true fall. */
    private double shareKept(int size, double multiple) {
        LeastSquares fit = noisyFit(size);
        SlipSuspects suspects = new SlipSuspects(size);
        suspects.search(fit, 0.01);
        int kept = 0;
        for (int row = 0; row < size; row++) {
            for (int other = 0; other < row; other++) {
                kept += suspects.mayFall(fit, row, other, multiple * fit.fallWithout(row, other)) ? 1 : 0;
            }
        }
        return 2.0 * kept / (size * (size - 1));
    }

    // [utest->req~core.slip-among-carriers~2]
    @ParameterizedTest
    @ValueSource(ints = {5, 6, 8, 12, 40})
    void noPairIsSparedThatCouldExplainTheFit(int size) {
        for (int sky = 0; sky < 20; sky++) {
            assertThat(shareKept(size, 1)).isOne();
        }
    }

    /** Forty rows share a leverage of 4, so a pair's correlation is seldom bounded above a half. */
    @Test
    void amongManySatellitesNearlyEveryOtherPairIs() {
        assertThat(shareKept(40, 2)).isLessThan(0.05);
    }
}
