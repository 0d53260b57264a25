package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.status.SatelliteStatus;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocitySolverTest {
    private Rig rig = new Rig(TestSky.spread(9, 0), new PlainSettings());

    private int[] slipped() {
        return IntStream.range(0, rig.ranges.size())
                .filter(i -> rig.ranges.get(i).hasSlipped())
                .toArray();
    }

    // [utest->req~core.slip-among-carriers~2]
    @Test
    void fourCyclesOnAnyCarrierAreFoundAndLeaveTheVelocityTrue() {
        for (int faulty = 0; faulty < 9; faulty++) {
            rig.slipMetres[faulty] = 0.76;
            rig.measure().solve();
            assertThat(slipped()).containsExactly(faulty);
            assertThat(rig.solver.velocity().length()).isLessThan(1e-3);
            rig.slipMetres[faulty] = 0;
        }
        rig.measure().solve();
        assertThat(slipped()).isEmpty();
    }

    /** Two carriers at the zenith that only check each other have residuals of ±b / 2, whose squares sum to b² / 2. */
    // [utest->req~core.slip-among-carriers~2]
    @ParameterizedTest
    @CsvSource({"1,0.210,0", "1,0.214,2", "10,0.845,0", "10,0.852,2"})
    void theLimitIsATenthOfAMetreAndFiveCentimetresASecond(double interval, double slipMetres, int marked) {
        rig = new Rig(twinsAtTheZenith(), new PlainSettings());
        rig.intervalSeconds = interval;
        rig.slipMetres[0] = slipMetres;
        rig.measure().solve();
        assertThat(slipped()).hasSize(marked);
    }

    // [utest->req~core.slip-among-carriers~2]
    @Test
    void twoSlipsAtOnceCostThoseTwoAndThreeCostAll() {
        rig.slipMetres[1] = 4;
        rig.slipMetres[5] = -3;
        rig.measure().solve();
        assertThat(slipped()).containsExactly(1, 5);
        assertThat(rig.solver.velocity().length()).isLessThan(1e-3);

        rig.slipMetres[6] = 7;
        rig.measure().solve();
        assertThat(slipped()).hasSize(9);
        assertThat(rig.solver.velocity().isFinite()).isFalse();
    }

    // [utest->req~core.slip-among-carriers~2]
    @Test
    void aSettlingCarrierIsTestedAndSoIsOneBelowTheMask() {
        rig = new Rig(TestSky.spread(8, 0).add(Satellite.gps(9), 70, 4), new PlainSettings());
        rig.slipMetres[3] = 2;
        rig.slipMetres[8] = 5;
        rig.measure().ranges.get(3).reject(SatelliteStatus.SETTLING);
        rig.solve();
        assertThat(slipped()).containsExactly(3, 8);
    }

    @Test
    void aLongMoveIsNoSlip() {
        rig.sky.site().toEcef(rig.ecefVelocity.set(new Vector3(1000, 0, 0)));
        rig.intervalSeconds = 30;
        rig.measure().solve();
        assertThat(slipped()).isEmpty();
    }

    // [utest->req~core.velocity~1]
    @Test
    void aSatellitesClockDriftIsNoMotion() {
        rig.sky.ephemerides().get(4).clockDrift = 1e-10;
        rig.measure().solve();
        assertThat(rig.solver.velocity().length()).isLessThan(1e-3);
    }

    /** The limit is 0.1 m + 0.05 m/s, and a slip on one of two twins shows from √2 times that, whatever the interval. */
    // [utest->req~core.slip-among-carriers~2]
    @ParameterizedTest
    @ValueSource(doubles = {1.0 / 15, 1.0 / 8, 1.0 / 3, 0.999, 1.001})
    void anIntervalThatIsNotRoundLeavesTheLimitAsItIs(double interval) {
        rig = new Rig(twinsAtTheZenith(), new PlainSettings());
        rig.intervalSeconds = interval;
        rig.slipMetres[0] = 1.02 * Math.sqrt(2) * (0.1 + 0.05 * interval);
        rig.measure().solve();
        assertThat(slipped()).hasSize(2);
    }

    private static TestSky twinsAtTheZenith() {
        TestSky sky = new TestSky(45, 10, 0).add(Satellite.gps(1), 0, 90).add(Satellite.gps(2), 0, 90);
        for (int prn = 3; prn <= 5; prn++) {
            sky.add(Satellite.gps(prn), 120 * prn, 20);
        }
        return sky;
    }
}
