package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.SatelliteStatus;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualTestTest {
    private Rig rig = new Rig(TestSky.spread(8, 6), new PlainSettings());

    private int[] excluded() {
        return IntStream.range(0, rig.ranges.size())
                .filter(i -> rig.ranges.get(i).status() == SatelliteStatus.EXCLUDED)
                .toArray();
    }

    // [utest->req~core.residual-test~1]
    @Test
    void thresholdsAreTheDistributionsQuantiles() {
        for (int degrees : new int[] {1, 2, 3, 8, 35, 70}) {
            for (double probability : new double[] {1e-2, 1e-6}) {
                assertThat(ChiSquare.threshold(degrees, probability))
                        .isCloseTo(
                                new ChiSquaredDistribution(degrees).inverseCumulativeProbability(1 - probability),
                                within(1e-5));
            }
        }
    }

    // [utest->req~core.residual-test~1]
    @Test
    void itTripsJustOverItsThresholdAndNotJustUnder() {
        rig.errorMetres[3] = 1;
        rig.measure().solve();
        double limitMetres = Math.sqrt(44.8109 / rig.solver.residualStatistic());
        assertThat(rig.solver.residualThreshold()).isCloseTo(44.8109, within(1e-3));

        rig.errorMetres[3] = 0.999 * limitMetres;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(excluded()).isEmpty();
        rig.errorMetres[3] = 1.001 * limitMetres;
        rig.measure().solve();
        assertThat(excluded()).containsExactly(3);
    }

    // [utest->req~core.exclusion~1]
    @ParameterizedTest
    @ValueSource(doubles = {-20, 1000, 299_792})
    void aFaultOnAnySatelliteIsExcluded(double faultMetres) {
        for (int faulty = 0; faulty < 14; faulty++) {
            rig = new Rig(rig.sky, new PlainSettings());
            rig.errorMetres[faulty] = faultMetres;
            assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
            assertThat(excluded()).containsExactly(faulty);
            assertThat(rig.missMetres()).isLessThan(1e-3);
        }
    }

    /** Seen from the false place, the sound ranges disagree by many σ. That must not make the exclusion look hopeless. */
    // [utest->req~core.exclusion~1]
    @ParameterizedTest
    @ValueSource(doubles = {3e3, -3e4, 3e5})
    void aFaultThatMovesTheTroposphereIsStillExcluded(double faultMetres) {
        rig.delayPerMetre = 5e-4;
        Arrays.fill(rig.sigmaFactor, 0.01);
        rig.errorMetres[3] = faultMetres;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(excluded()).containsExactly(3);
    }

    @Test
    void twoGrossFaultsCostNoPassBeyondThoseThatShowThem() {
        rig.errorMetres[3] = 3000;
        rig.errorMetres[6] = -2000;
        assertThat(rig.measure().solve()).isEqualTo(Reason.RESIDUAL_TEST);

        rig.passes = 0;
        assertThat(rig.solver.solveAgain(TestSky.timeNanos(1), 1)).isEqualTo(Reason.RESIDUAL_TEST);
        assertThat(rig.passes).isEqualTo(1);
        assertThat(excluded()).isEmpty();
    }

    /** A constellation's only two ranges are always suspects together, which takes a new fit but still no pass. */
    @Test
    void aGrossFaultBesideTwoSuspectsCostsNoPassEither() {
        rig = new Rig(TestSky.spread(8, 2), new PlainSettings());
        rig.errorMetres[9] = 3000;
        rig.errorMetres[3] = 500;
        assertThat(rig.measure().solve()).isEqualTo(Reason.RESIDUAL_TEST);

        rig.passes = 0;
        assertThat(rig.solver.solveAgain(TestSky.timeNanos(1), 1)).isEqualTo(Reason.RESIDUAL_TEST);
        assertThat(rig.passes).isEqualTo(1);
        assertThat(excluded()).isEmpty();
    }

    @Test
    void aSecondTryThatGivesAPositionTakesItsVelocityFromThere() {
        rig.errorMetres[3] = 30_000;
        rig.errorMetres[6] = -20_000;
        rig.measure().solve();
        assertThat(rig.solver.velocity().length() < 1e-3).isFalse();

        Arrays.fill(rig.errorMetres, 0);
        rig.seconds = 0;
        rig.measure();
        assertThat(rig.solver.solveAgain(TestSky.timeNanos(1), 1)).isEqualTo(Reason.NONE);
        assertThat(rig.solver.velocity().length()).isLessThan(1e-3);
    }

    // [utest->req~core.exclusion~1]
    // [utest->req~core.exclusion-hold~1]
    @Test
    void anExclusionLastsAMinute() {
        rig.errorMetres[2] = 50;
        rig.measure().solve();
        rig.errorMetres[2] = 0;
        rig.intervalSeconds = 30;
        rig.measure().measure().solve();
        assertThat(excluded()).containsExactly(2);
        rig.intervalSeconds = 1;
        rig.measure().solve();
        assertThat(excluded()).isEmpty();
    }

    // [utest->req~core.exclusion~1]
    @Test
    void twoRangesThatCannotBeToldApartBothGo() {
        rig = new Rig(TestSky.spread(8, 2), new PlainSettings());
        rig.errorMetres[9] = 50;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(excluded()).containsExactly(8, 9);
    }

    // [utest->req~core.exclusion~1]
    @Test
    void withOneRangeToSpareThePositionIsWithheld() {
        rig = new Rig(TestSky.spread(5, 1), new PlainSettings());
        rig.errorMetres[1] = 50;
        assertThat(rig.measure().solve()).isEqualTo(Reason.RESIDUAL_TEST);
        assertThat(rig.solver.residualStatistic()).isGreaterThan(rig.solver.residualThreshold());
        assertThat(excluded()).isEmpty();

        rig.errorMetres[1] = 0;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(rig.ranges.usedCount()).isEqualTo(6);
    }

    // [utest->req~core.exclusion~1]
    @Test
    void twoFaultsAtOnceWithholdThePosition() {
        rig.errorMetres[1] = 80;
        rig.errorMetres[10] = -40;
        assertThat(rig.measure().solve()).isEqualTo(Reason.RESIDUAL_TEST);
    }

    @Test
    void aProbabilityOfZeroTurnsItOff() {
        rig = new Rig(rig.sky, new PlainSettings().with(CommonSettings.RESIDUAL_FALSE_ALERT, 0));
        rig.errorMetres[1] = 80;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(excluded()).isEmpty();
    }

    /** The fault that alone gives this statistic. */
    private double faultMetres(int index, double statistic) {
        Rig probe = new Rig(rig.sky, new PlainSettings());
        probe.errorMetres[index] = 1;
        probe.measure().solve();
        return Math.sqrt(statistic / probe.solver.residualStatistic());
    }

    // [utest->req~core.probation~1]
    @ParameterizedTest
    @CsvSource({"61,10.7,false", "61,10.95,true", "1260,40,true", "1261,40,false"})
    void anExcludedRangeComesBackOnProbation(int later, double statistic, boolean heldAgain) {
        rig.errorMetres[2] = 50;
        rig.measure().solve();
        rig.seconds += later - 1;
        rig.errorMetres[2] = faultMetres(2, statistic);
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(excluded()).hasSize(heldAgain ? 1 : 0);
        assertThat(rig.missMetres() < 1e-3).isEqualTo(heldAgain);

        rig.errorMetres[2] = 0;
        rig.measure().solve();
        assertThat(excluded()).hasSize(heldAgain ? 1 : 0);
    }

    // [utest->req~core.probation~1]
    @Test
    void aRangeOnProbationIsNotBlamedForAnothersFault() {
        rig.errorMetres[2] = 50;
        rig.measure().solve();
        rig.seconds += 60;
        rig.errorMetres[2] = 0;
        rig.errorMetres[1] = 500;
        assertThat(rig.measure().solve()).isEqualTo(Reason.NONE);
        assertThat(excluded()).containsExactly(1);
    }

    // [utest->req~core.exclusion~1]
    @Test
    void anExclusionThatLeavesNothingToTestDoesNotStand() {
        // Two Galileo ranges along one line of sight check only each other. Both go, and four ranges are left.
        TestSky sky = TestSky.spread(4, 0).add(Satellite.galileo(1), 200, 30).add(Satellite.galileo(2), 200, 30);
        rig = new Rig(sky, new PlainSettings());
        rig.errorMetres[5] = 500;
        assertThat(rig.measure().solve()).isEqualTo(Reason.RESIDUAL_TEST);
    }

    @Test
    void aWithheldPositionReportsTheStatisticOfEveryRange() {
        Rig untested = new Rig(rig.sky, new PlainSettings().with(CommonSettings.RESIDUAL_FALSE_ALERT, 0));
        for (Rig each : new Rig[] {rig, untested}) {
            each.errorMetres[1] = 80;
            each.errorMetres[10] = -40;
            each.measure().solve();
        }
        assertThat(rig.solver.residualStatistic()).isEqualTo(untested.solver.residualStatistic());

        rig.sky.ephemerides().subList(3, 14).clear();
        assertThat(rig.measure().solve()).isEqualTo(Reason.TOO_FEW_SATELLITES);
        assertThat(rig.solver.residualStatistic()).isNaN();
    }
}
