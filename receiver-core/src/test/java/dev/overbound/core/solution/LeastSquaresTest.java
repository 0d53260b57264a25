package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastSquaresTest {
    private static final int ROWS = 8;
    private static final Vector3 MOVE = new Vector3(30, -20, 50);

    private static Vector3 direction(int row) {
        Vector3 direction = new Vector3(Math.sin(2.4 * row), Math.cos(2.4 * row), 0.2 + row * row % 5);
        return direction.scale(1 / direction.length());
    }

    /** Of a large move and clocks of 7 and -2, with errors of up to this size, and without one row. */
    private static LeastSquares fit(double errorMetres, int without) {
        LeastSquares fit = new LeastSquares(ROWS);
        fit.clear();
        for (int i = 0; i < ROWS; i++) {
            Vector3 direction = direction(i);
            double value = (i < 5 ? 7 : -2) - direction.dot(MOVE) + errorMetres * Math.sin(i * i);
            if (i != without) {
                fit.add(direction, i < 5 ? 0 : 1, 1 + i, value);
            }
        }
        assertThat(fit.solve()).isTrue();
        return fit;
    }

    // [utest->req~core.least-squares~1]
    @Test
    void exactRowsGiveBackTheMoveAndTheClocks() {
        LeastSquares fit = fit(0, -1);
        assertThat(fit.displacement().distanceTo(MOVE)).isLessThan(1e-9);
        assertThat(fit.clock(0)).isCloseTo(7, within(1e-9));
        assertThat(fit.clock(1)).isCloseTo(-2, within(1e-9));
        assertThat(fit.sumOfSquares()).isLessThan(1e-18);
    }

    // [utest->req~core.exclusion~1]
    @Test
    void theFallWithoutARowIsWhatAFitWithoutItShows() {
        LeastSquares all = fit(3, -1);
        double largest = 0;
        for (int row = 0; row < ROWS; row++) {
            double fall = all.sumOfSquares() - fit(3, row).sumOfSquares();
            assertThat(all.fallWithout(row)).isCloseTo(fall, within(1e-8));
            largest = Math.max(largest, fall);
        }
        assertThat(all.leastSuspectFall(2)).isCloseTo(0.999_999 * largest - 2, within(1e-8));
    }

    // [utest->req~core.exclusion~1]
    @Test
    void theDisplacementWithoutARowIsThatOfAFitWithoutIt() {
        LeastSquares all = fit(3, -1);
        for (int row = 0; row < ROWS; row++) {
            Vector3 without = all.displacementWithout(row, new Vector3());
            assertThat(without.distanceTo(fit(3, row).displacement())).isLessThan(1e-9);
        }
    }

    /** A row's residual has the variance r / w in the fit, and its miss from a fit without it 1 / (r w). */
    @Test
    void whatTheOthersImplyForARowFollowsFromItsRedundancy() {
        LeastSquares all = fit(3, -1);
        for (int row = 0; row < ROWS; row++) {
            double weight = 1 + row;
            assertThat(fit(3, row).impliedVariance(direction(row), row < 5 ? 0 : 1) + 1 / weight)
                    .isCloseTo(1 / (all.redundancy(row) * weight), within(1e-8));
        }
    }

    /** The weights add up to 36, so a doubt of a metre on every row can take 6 from the root of the sum. */
    // [utest->req~core.exclusion~1]
    @Test
    void aFitMustFailWithoutARowOnlyIfNoDoubtCouldSaveIt() {
        LeastSquares all = fit(30, -1);
        all.leastSuspectFall(0);
        ResidualTest test = new ResidualTest(ROWS, 1e-6);
        test.set(all.sumOfSquares(), 25);
        double savingMetres = (Math.sqrt(fit(30, 2).sumOfSquares()) - 5) / 6;

        assertThat(savingMetres).isGreaterThan(1);
        assertThat(test.mustFailWithout(all, 2, 0.999 * savingMetres)).isTrue();
        assertThat(test.mustFailWithout(all, 2, 1.001 * savingMetres)).isFalse();
    }

    /** The three pivots are 2, 2 and 2 lift², and the limit is 1e-10 of their sum: a lift of 1.41e-5. */
    // [utest->req~core.least-squares~1]
    @ParameterizedTest
    @CsvSource({"1.5e-5,0,true", "1.3e-5,0,false", "1,NaN,false"})
    void aGeometryThatHardlyFixesTheHeightIsRefused(double lift, double value, boolean solved) {
        LeastSquares fit = new LeastSquares(6);
        fit.clear();
        for (int sign = -1; sign <= 1; sign += 2) {
            fit.add(new Vector3(sign, 0, 0), 0, 1, value);
            fit.add(new Vector3(0, sign, 0), 0, 1, 0);
            fit.add(new Vector3(0, 0, sign * lift), 0, 1, 0);
        }
        assertThat(fit.solve()).isEqualTo(solved);
    }
}
