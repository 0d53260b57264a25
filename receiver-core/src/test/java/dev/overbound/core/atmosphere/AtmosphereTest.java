package dev.overbound.core.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtmosphereTest {
    // [utest->req~core.troposphere-low~1]
    @Test
    void theMappingHasAFurtherFactorOnlyBelowFourDegrees() {
        double[][] factorByElevation = {{2, 1.06}, {3, 1.015}, {3.9, 1.00015}, {4, 1}, {4.1, 1}, {6, 1}};
        for (double[] row : factorByElevation) {
            double sin = Math.sin(Math.toRadians(row[0]));
            assertThat(Troposphere.mapping(sin) * Math.sqrt(0.002001 + sin * sin) / 1.001)
                    .isCloseTo(row[1], within(1e-12));
        }
    }

    /** The delays were worked out from the model's tables by a separate script. */
    // [utest->req~core.troposphere~1]
    @ParameterizedTest
    @CsvSource({
        "3,0,1,2.5814799",
        "22,500,200,2.3945379",
        "-35.3,60,46,2.5233818",
        "52,11000,28,0.4745284",
        "68,-100,300,2.4279396",
        "-88,3000,150,1.5494907"
    })
    void zenithDelay(double latitudeDegrees, double heightMetres, int day, double expectedMetres) {
        assertThat(Troposphere.zenithDelayMetres(latitudeDegrees, heightMetres, day))
                .isCloseTo(expectedMetres, within(1e-6));
    }

    @Test
    void heightsOutsideTheModelGiveNoWildDelay() {
        assertThat(Troposphere.zenithDelayMetres(45, 80_000, 1)).isZero();
        assertThat(Troposphere.zenithDelayMetres(45, -300_000, 1))
                .isEqualTo(Troposphere.zenithDelayMetres(45, -1000, 1));
    }

    // [utest->req~core.troposphere~1]
    @Test
    void mappingAndSigma() {
        assertThat(Troposphere.mapping(1)).isCloseTo(1, within(1e-12));
        assertThat(Troposphere.sigmaMetres(Troposphere.mapping(Math.sin(Math.toRadians(5)))))
                .isCloseTo(1.2262, within(1e-4));
    }

    // [utest->req~core.shell~1]
    @Test
    void obliquityIsTheSecantOfTheZenithAngleAtTheShell() {
        double zenithAngle = Math.asin(6378.1363 / 6728.1363 * Math.cos(Math.toRadians(12)));
        assertThat(Shell.obliquity(Math.sin(Math.toRadians(12)))).isCloseTo(1 / Math.cos(zenithAngle), within(1e-12));
    }
}
