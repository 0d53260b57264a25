package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.math.Vector3;
import java.util.Random;
import java.util.stream.IntStream;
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

    /** Twelve carriers with no noise, of which the first ones have slipped by these lengths. */
    private static LeastSquares slipped(double... metres) {
        LeastSquares fit = new LeastSquares(12);
        fit.clear();
        for (int i = 0; i < 12; i++) {
            Vector3 sight = new Vector3(Math.sin(2.4 * i), Math.cos(2.4 * i), 0.2 + 0.3 * (i * i % 5));
            fit.add(sight.scale(1 / sight.length()), 0, 1, i < metres.length ? metres[i] : 0);
        }
        assertThat(fit.solve()).isTrue();
        return fit;
    }

    // [utest->req~core.slip-among-carriers~2]
    @Test
    void oneOrTwoSlipsCostTheirOwnCarriersAndMoreCostAll() {
        SlipSuspects suspects = new SlipSuspects(12);
        assertThat(suspects.search(slipped(3), 0.01)).isTrue();
        assertThat(IntStream.range(0, 12).filter(suspects::isSuspect)).containsExactly(0);
        assertThat(IntStream.range(0, 12).filter(suspects::isDistrusted)).isEmpty();

        assertThat(suspects.search(slipped(3, -2), 0.01)).isFalse();
        assertThat(IntStream.range(0, 12).filter(suspects::isSuspect)).containsExactly(0, 1);
        assertThat(IntStream.range(0, 12).filter(suspects::isDistrusted)).containsExactly(0, 1);

        assertThat(suspects.search(slipped(3, -2, 4, 7), 0.01)).isFalse();
        assertThat(IntStream.range(0, 12).filter(suspects::isSuspect)).hasSize(12);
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
