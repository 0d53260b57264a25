package dev.overbound.verification.models.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.frames.LocalFrame;
import dev.overbound.core.measurement.FrequencyPair;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.simulation.Ray;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.ionosphere.KlobucharIonoModel;

class KlobucharAgainstOrekitTest {
    private static final double[] SET = {2.1e-8, 7.5e-9, -1.2e-7, 6e-8, 122_880, 16_384, -262_144, 196_608};

    // [utest->req~core.klobuchar~1]
    @Test
    void theFlightCodeAgreesEverywhere() {
        KlobucharIonoModel orekit =
                new KlobucharIonoModel(Arrays.copyOf(SET, 4), Arrays.copyOfRange(SET, 4, 8), OrekitTime.GPS);
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            long time = GpsTime.of(2300, random.nextInt(604_800));
            double latitude = random.nextDouble(-89, 89);
            double longitude = random.nextDouble(-180, 180);
            Ray ray = Ray.toward(
                    new LocalFrame().moveTo(latitude, longitude, 0), random.nextDouble(360), random.nextDouble(3, 90));
            double expected = orekit.pathDelay(
                    OrekitTime.date(time),
                    new GeodeticPoint(Math.toRadians(latitude), Math.toRadians(longitude), 0),
                    Math.toRadians(ray.elevationDegrees()),
                    Math.toRadians(ray.azimuthDegrees()),
                    FrequencyPair.L1_HERTZ,
                    new double[0]);
            assertThat(new Klobuchar(any -> SET).slantDelayMetres(time, ray)).isCloseTo(expected, within(1e-6));
        }
    }
}
