package dev.overbound.core.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.math.Vector3;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases that can be worked out by hand. The verification module compares the whole model with Orekit's. */
class KlobucharTest {
    private static final Vector3 ZENITH = new Vector3(0, 0, 1);

    /** The model's slant factor is not quite 1 at the zenith. */
    private static final double METRES_PER_NANOSECOND = 0.299792458 * (1 + 16 * 0.03 * 0.03 * 0.03);

    private static Klobuchar overhead(double latitudeDegrees, double hours, double amplitudeSeconds) {
        IonosphereUtc parameters = new IonosphereUtc();
        System.arraycopy(new double[] {amplitudeSeconds, 0, 0, 0, 0, 0, 0, 0}, 0, parameters.klobuchar, 0, 8);
        // On this meridian, 90° from the geomagnetic pole's, geomagnetic latitude is geographic latitude.
        double longitudeDegrees = 1.617 * 180 - 270;
        long time = GpsTime.of(2300, 86_400 + 3600 * (hours - longitudeDegrees / 15));
        return new Klobuchar()
                .evaluate(parameters, time, new LocalFrame().moveTo(latitudeDegrees, longitudeDegrees, 0), ZENITH);
    }

    // [utest->req~core.klobuchar~1]
    @ParameterizedTest
    @CsvSource({"14,20e-9,25", "2,20e-9,5", "14,-20e-9,5", "17.183099,20e-9,15.833333"})
    void theDelayIsAFloorAndHalfAWave(double hours, double amplitudeSeconds, double nanoseconds) {
        assertThat(overhead(40, hours, amplitudeSeconds).delayMetres())
                .isCloseTo(nanoseconds * METRES_PER_NANOSECOND, within(1e-5));
    }

    // [utest->req~core.klobuchar~1]
    @ParameterizedTest
    @CsvSource({"-19.9,0,9", "20.1,0,4.5", "-54.9,0,4.5", "55.1,0,6", "40,100e-9,6.2984"})
    void theBoundIsAFloorByLatitudeOrAFifthOfTheDelay(double latitude, double amplitudeSeconds, double sigmaMetres) {
        assertThat(overhead(latitude, 14, amplitudeSeconds).sigmaMetres()).isCloseTo(sigmaMetres, within(1e-4));
    }

    /** The delays were worked out apart from this code, with the pierce point taken from the azimuth's sine and cosine. */
    // [utest->req~core.klobuchar~1]
    @ParameterizedTest
    @CsvSource({"40,-100,210,20,74700,24.6836", "-25,135,70,8,20000,29.1695", "55,10,320,45,43200,12.4197"})
    void aSlantedRayTakesItsDelayFromItsPiercePoint(
            double latitude, double longitude, double azimuth, double elevation, double seconds, double metres) {
        IonosphereUtc parameters = new IonosphereUtc();
        double[] set = {3.82e-8, 1.49e-8, -1.79e-7, 1e-7, 1.43e5, 1e4, -3.28e5, 1.13e5};
        System.arraycopy(set, 0, parameters.klobuchar, 0, set.length);
        double level = Math.cos(Math.toRadians(elevation));
        Vector3 direction = new Vector3(
                level * Math.sin(Math.toRadians(azimuth)),
                level * Math.cos(Math.toRadians(azimuth)),
                Math.sin(Math.toRadians(elevation)));

        Klobuchar model = new Klobuchar()
                .evaluate(
                        parameters,
                        GpsTime.of(2300, seconds),
                        new LocalFrame().moveTo(latitude, longitude, 0),
                        direction);
        assertThat(model.delayMetres()).isCloseTo(metres, within(1e-4));
    }

    @Test
    void unknownCoefficientsGiveNoDelayEvenByNight() {
        assertThat(overhead(40, 2, Double.NaN).delayMetres()).isNaN();
        assertThat(overhead(40, 2, Double.NaN).sigmaMetres()).isNaN();
    }
}
