package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import org.junit.jupiter.api.Test;

class PrecisionTest {
    private final Precision precision = new Precision();

    /** One satellite overhead and four at 30°, in two opposite pairs along an azimuth and across it. */
    private static PosedSolution cross(double azimuthDegrees) {
        TestSky sky = new TestSky(45, 10, 200).add(Satellite.gps(5), 0, 90);
        for (int i = 0; i < 4; i++) {
            sky.add(Satellite.gps(i + 1), azimuthDegrees + 90 * i, 30);
        }
        return new PosedSolution(sky);
    }

    // [utest->req~output.precision~1]
    @Test
    void aSymmetricSkyHasItsClosedForm() {
        precision.take(cross(0).at(0, 45, 10, 200));
        // Each level axis has two rows of cos 30°. The upward parts, 1 and four of 0.5, scatter by 0.2 about their
        // mean.
        assertThat(precision.hdop()).isCloseTo(Math.sqrt(2 / 1.5), within(1e-3));
        assertThat(precision.vdop()).isCloseTo(Math.sqrt(1 / 0.2), within(2e-3));
        assertThat(precision.pdop()).isCloseTo(Math.sqrt(2 / 1.5 + 5), within(2e-3));
    }

    // [utest->req~output.precision~1]
    @Test
    void theEllipseLiesAlongThePairWithTheLargerSigma() {
        double sigma = 0.5 + 5 / 30.0;
        double minor = sigma / Math.sqrt(1.5);
        for (double azimuth : new double[] {30, 150}) {
            PosedSolution solution = cross(azimuth);
            solution.rig.sigmaFactor[1] = 3;
            solution.rig.sigmaFactor[3] = 3;
            precision.take(solution.at(0, 45, 10, 200));

            assertThat(precision.majorAxisDegrees()).isCloseTo(azimuth, within(0.05));
            assertThat(precision.majorSigmaMetres()).isCloseTo(3 * minor, within(1e-3));
            assertThat(precision.minorSigmaMetres()).isCloseTo(minor, within(1e-3));
            assertThat(precision.northSigmaMetres()).isCloseTo(minor * Math.sqrt(9 * 0.75 + 0.25), within(1e-3));
            assertThat(precision.eastSigmaMetres()).isCloseTo(minor * Math.sqrt(9 * 0.25 + 0.75), within(1e-3));
            assertThat(precision.rangeSigmaMetres())
                    .isCloseTo(Math.sqrt((20 * sigma * sigma + 25 / 81.0) / 5), within(1e-3));
        }
    }

    @Test
    void withTwoClocksItIsTheSolversCovariance() {
        PosedSolution solution = new PosedSolution(TestSky.spread(6, 4)).at(0, 45, 10, 200, 2);
        precision.take(solution);
        Covariance covariance = solution.rig.solver.covariance();
        assertThat(precision.upSigmaMetres()).isCloseTo(covariance.verticalSigmaMetres(), within(1e-9));
        assertThat(precision.majorSigmaMetres()).isCloseTo(covariance.majorSigmaMetres(), within(1e-9));

        precision.take(new PosedSolution(TestSky.spread(6, 4)));
        assertThat(new double[] {
                    precision.pdop(), precision.rangeSigmaMetres(), precision.majorSigmaMetres(),
                    precision.minorSigmaMetres(), precision.majorAxisDegrees(), precision.upSigmaMetres()
                })
                .containsOnly(Double.NaN);
    }
}
