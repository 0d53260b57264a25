package dev.overbound.core.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With a limit of 2 m for one epoch, an edge is over 0.8 m and a step over 1.1 m. */
class FaintStepTest {
    private final FaintStep faint = new FaintStep();

    @BeforeEach
    void beStill() {
        found(new double[200]);
    }

    private double[] found(double... changesMetres) {
        return Arrays.stream(changesMetres).map(change -> faint.take(change, 2)).toArray();
    }

    @ParameterizedTest
    @CsvSource({"1.11,1.11", "-1.5,-1.5", "1.09,0"})
    void aStepIsGivenOnceWithItsFifthSample(double stepMetres, double expectedMetres) {
        assertThat(found(0, stepMetres, 0, 0, 0, 0, 0, 0))
                .containsExactly(new double[] {0, 0, 0, 0, 0, expectedMetres, 0, 0}, within(1e-12));
    }

    // [utest->req~core.faint-code-step~1]
    @Test
    void noiseOnTheEdgeDoesNotHideAStep() {
        assertThat(found(0.81, 0.5, 0, 0, 0)[4]).isCloseTo(1.21, within(1e-12));
        assertThat(found(0.79, 0.5, 0, 0, 0)).containsOnly(0);
    }

    /** The sample before the edge is 0.5 m up, and makes 0.3 of the mean before. */
    @Test
    void aStepIsMeasuredFromTheMeanBeforeIt() {
        assertThat(found(0.5, 1, 0, 0, 0, 0)[5]).isCloseTo(1.35, within(1e-12));
    }

    @Test
    void aLargerEdgeStartsTheCountAgainAndASmallerOneDoesNot() {
        assertThat(found(0.9, -0.9, 0, 1.5, 0, 0, 0, 0))
                .containsExactly(new double[] {0, 0, 0, 0, 0, 0, 0, 1.5}, within(1e-12));
    }

    /** A steady drift of r a sample makes a wander of r / 0.3, and the limit is 8.5 times that. */
    @ParameterizedTest
    @CsvSource({"1.29,0", "1.31,1.427"})
    void theLimitRisesWithTheWander(double edgeMetres, double expectedMetres) {
        double[] drift = new double[2000];
        Arrays.fill(drift, 0.05);
        found(drift);
        assertThat(found(edgeMetres, 0, 0, 0, 0)[4]).isCloseTo(expectedMetres, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"29,0", "30,1.5"})
    void aNewSatelliteMustFirstShowItsWander(int samples, double expectedMetres) {
        found(1.9, 0.7);
        faint.clear();
        found(new double[samples]);
        assertThat(found(1.5, 0, 0, 0, 0)[4]).isEqualTo(expectedMetres);
    }

    @Test
    void oneWildSampleIsNoStep() {
        assertThat(found(1.9, -1.9, 0, 0, 0, 0)).containsOnly(0);
    }

    /** The mean after lies two changes beyond the edge. */
    @ParameterizedTest
    @CsvSource({"0.44,1.78", "0.46,0"})
    void aRampIsNoStep(double changeMetres, double expectedMetres) {
        assertThat(found(0.9, changeMetres, changeMetres, changeMetres, changeMetres)[4])
                .isCloseTo(expectedMetres, within(1e-12));
    }

    @Test
    void whereTheSamplesBreakOffThoseSoFarDecide() {
        found(1.5, -0.2);
        assertThat(faint.conclude()).isCloseTo(1.4, within(1e-12));
        assertThat(faint.conclude()).isZero();
    }
}
