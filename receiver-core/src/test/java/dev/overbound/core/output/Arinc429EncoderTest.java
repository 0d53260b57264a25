package dev.overbound.core.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.approach.PosedDeviations;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.solution.PosedSolution;
import dev.overbound.core.solution.Precision;
import dev.overbound.core.status.Level;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import org.junit.jupiter.api.Test;

class Arinc429EncoderTest {
    private static final double FOOT = 0.3048;
    private static final double KNOT = 1852 / 3600.0;
    private static final int NO_DATA = 1;
    private static final int TEST = 2;
    private static final long TIME = NmeaEncoderTest.gps("2025-12-31T23:48:55.25");

    private final Buses buses = new Buses(0);
    private final PosedSolution solution = new PosedSolution(TestSky.spread(12, 6));

    /** Bits are numbered from 1, as in the manuals. */
    private static int bits(int word, int high, int low) {
        return word << 32 - high >>> 31 - high + low;
    }

    private static double value(int word, double range) {
        return (word << 3 >> 13) * range / (1 << 18);
    }

    // [utest->req~output.arinc~1]
    @Test
    void theDeviationsAreAManualsExamples() {
        PosedDeviations.set(solution.at(TIME, 1, 2, 3).deviations(), 100 * FOOT, 216 * 0.4 / 4096, -9 * FOOT, -0.125);
        buses.take(solution);
        assertThat(buses.deviation("173")).isEqualTo(0xE0D800DE);
        assertThat(buses.deviation("174")).isEqualTo(0xFD80003E);
        assertThat(value(buses.deviation("116"), 24_000)).isCloseTo(100, within(0.05));
        assertThat(value(buses.deviation("117"), 1024)).isEqualTo(-9);

        PosedDeviations.set(solution.deviations(), 1e5, -7, Double.NaN, Double.NaN);
        buses.take(solution);
        assertThat(value(buses.deviation("173"), 0.4)).isCloseTo(-0.4, within(1e-4));
        assertThat(value(buses.deviation("116"), 24_000)).isCloseTo(24_000, within(0.1));
        assertThat(bits(buses.deviation("174"), 31, 11)).isEqualTo(NO_DATA << 19);
    }

    // [utest->req~output.arinc~1]
    @Test
    void thePositionAndTheVelocityReadBack() {
        buses.fix.setGeoidHeightMetres(-20);
        buses.take(solution.moving(-30 * KNOT, -40 * KNOT, -700 * FOOT / 60)
                .at(TIME, -33.123_456_7, 179.999_999_999, 900));

        double latitude =
                (buses.gnss("110") << 3 >> 11) * 180.0 / (1 << 20) + value(buses.gnss("120"), 180.0 / (1 << 20));
        assertThat(latitude).isCloseTo(-33.123_456_7, within(5e-8));
        assertThat(bits(buses.gnss("111"), 29, 9)).as("180° east is 180° west").isEqualTo(1 << 20);
        assertThat(bits(buses.gnss("121"), 29, 9)).isZero();
        assertThat(bits(buses.gnss("076"), 29, 9) * FOOT / 8).isCloseTo(920, within(0.02));
        assertThat(bits(buses.gnss("370"), 29, 9) * FOOT / 8).isCloseTo(900, within(0.02));
        assertThat(value(buses.gnss("103"), 180)).isCloseTo(-143.13, within(0.01));
        assertThat(value(buses.gnss("112"), 4096)).isEqualTo(50);
        assertThat(value(buses.gnss("165"), 32_768)).isEqualTo(-700);
        assertThat(value(buses.gnss("166"), 4096)).isEqualTo(-40);
        assertThat(value(buses.gnss("174"), 4096)).isEqualTo(-30);

        Precision p = new Precision();
        p.take(solution);
        assertThat(value(buses.gnss("101"), 1024)).isCloseTo(p.hdop(), within(1 / 64.0));
        assertThat(value(buses.gnss("102"), 1024)).isCloseTo(p.vdop(), within(1 / 64.0));
        double merit = 2 * Math.hypot(p.eastSigmaMetres(), p.northSigmaMetres());
        assertThat(value(buses.gnss("247"), 16 * 1852)).isBetween(merit, merit + 0.114);
        assertThat(value(buses.gnss("136"), 32_768 * FOOT) - 2 * p.upSigmaMetres())
                .isBetween(0.0, 0.039);
    }

    // [utest->req~output.limits~1]
    @Test
    void limitsAreRoundedUpAndOneThatIsUnknownIsTheLargest() {
        solution.at(TIME, 1, 2, 3);
        for (double metres = 0.01; metres < 9000; metres *= 1.37) {
            buses.take(solution.bounded(metres, metres));
            assertThat(value(buses.gnss("130"), 16 * 1852) - metres).isBetween(0.0, 0.2262);
            assertThat(value(buses.gnss("133"), 32_768 * FOOT) - metres).isBetween(0.0, 0.0763);
            assertThat(bits(buses.gnss("130") | buses.gnss("133"), 11, 11)).isZero();
        }
        for (double vplMetres : new double[] {Double.NaN, 10_000, -1}) {
            buses.take(solution.bounded(1, vplMetres));
            assertThat(bits(buses.gnss("133"), 31, 12)).isEqualTo(NO_DATA << 18 | (1 << 17) - 1);
        }
    }

    // [utest->req~output.utc~1]
    @Test
    void theTimeIsTheTagLessTheClocksError() {
        buses.take(solution.at(TIME, 1, 2, 3));
        int time = buses.gnss("150");
        assertThat(new int[] {bits(time, 28, 24), bits(time, 23, 18), bits(time, 17, 12)})
                .containsExactly(23, 48, 37);
        double fraction = (bits(buses.gnss("140"), 28, 9) + bits(buses.gnss("141"), 28, 19) / 1024.0) / (1 << 20);
        assertThat(fraction).isCloseTo(0.25 - 10e-9, within(1e-9));
        assertThat(bits(buses.gnss("125"), 31, 11)).isEqualTo(0x23486);
        assertThat(bits(buses.gnss("260"), 31, 11)).isEqualTo(0b11_0001_1_0010_0010_0101);
    }

    // [utest->req~output.validity~1]
    @Test
    void whatIsWithheldOrUnknownIsNotComputedAndTestModeIsMarked() {
        PosedDeviations.set(
                solution.moving(3, 0, 200).at(TIME, 1, 2, 3).bounded(9, 9).deviations(), 1, 0.1, 1, 0.1);
        buses.take(solution);
        assertThat(buses.labelsWithStatus(NO_DATA))
                .as("no geoid, slow, and too fast upward")
                .containsOnly("076", "103", "165");
        assertThat(buses.labelsWithStatus(0)).containsOnly("125", "260", "273");

        solution.testMode = true;
        assertThat(buses.take(solution).labelsWithStatus(TEST)).hasSize(27 - 3);

        solution.withheld(Reason.RESIDUAL_TEST).testMode = false;
        assertThat(buses.take(solution).labelsWithStatus(NO_DATA)).hasSize(27 - 1);
        assertThat(bits(buses.gnss("130"), 11, 11)).isOne();
        assertThat(bits(buses.take(null).gnss("130"), 11, 11)).isZero();
        assertThat(bits(buses.gnss("273"), 31, 11)).isEqualTo(0b01000 << 13 | 0b1000);
    }

    // [utest->req~output.arinc~1]
    @Test
    void theStatusHasTheModeAndBothCounts() {
        int status = buses.take(solution.at(TIME, 1, 2, 3, 0)).gnss("273");
        assertThat(bits(status, 28, 24)).isEqualTo(0b01100);
        assertThat(16 * bits(status, 29, 29) + bits(status, 23, 20)).isEqualTo(17);
        assertThat(16 * bits(status, 11, 11) + bits(status, 19, 16)).isEqualTo(18);

        solution.source = PositionSource.L1_SBAS;
        assertThat(bits(buses.take(solution).gnss("273"), 28, 24)).isEqualTo(0b01101);
        solution.level = Level.LPV;
        assertThat(bits(buses.take(solution).gnss("273"), 28, 24)).isEqualTo(0b01111);
    }

    @Test
    void theSourceGoesOnlyWhereThereIsRoom() {
        Buses third = new Buses(3).take(solution.at(TIME, 1, 2, 3));
        assertThat(third.gnss("110")).isEqualTo(buses.take(solution).gnss("110"));
        assertThat(third.gnss("130") ^ buses.gnss("130")).isEqualTo(0x300);
    }

    @Test
    void badArgumentsAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Arinc429Encoder(4));
        assertThatIllegalArgumentException().isThrownBy(() -> new Arinc429Encoder(-1));
        Arinc429Encoder encoder = new Arinc429Encoder(0);
        assertThat(encoder.gnssWords(null, new int[99])).isZero();
        assertThat(encoder.gnssWords(buses.fix, new int[22])).isZero();
        assertThat(encoder.deviationWords(buses.fix, null)).isZero();
    }
}
