package dev.overbound.verification.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.verification.campaign.Geometry.Sight;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeometryTest {
    /**
     * The height is the zenith's range less the mean of three on the horizon, so its σ is √(1 + 1/3). North takes 2/3 of
     * the northern range and 1/3 of each other, so its σ is √(2/3).
     */
    @Test
    void oneSatelliteOverheadAndThreeOnTheHorizon() {
        Geometry sky = new Geometry(List.of(
                Sight.of(Satellite.gps(1), 0, 90, 1),
                Sight.of(Satellite.gps(2), 0, 0, 1),
                Sight.of(Satellite.gps(3), 120, 0, 1),
                Sight.of(Satellite.gps(4), 240, 0, 1)));

        assertThat(sky.verticalSigmaMetres()).isCloseTo(Math.sqrt(4.0 / 3), within(1e-9));
        assertThat(sky.weight(Satellite.gps(1))).isCloseTo(Math.sqrt(3.0 / 4), within(1e-9));
        assertThat(sky.weight(Satellite.gps(2))).isCloseTo(Math.sqrt(2.0 / 3), within(1e-9));
        assertThat(sky.only(sky.satellites().subList(0, 3)).verticalSigmaMetres())
                .isInfinite();
    }
}
