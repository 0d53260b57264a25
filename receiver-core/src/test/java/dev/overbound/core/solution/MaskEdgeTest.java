package dev.overbound.core.solution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.PlainSettings;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.setting.CommonSettings;
import dev.overbound.core.setting.Settings;
import dev.overbound.core.status.Reason;
import org.junit.jupiter.api.Test;

class MaskEdgeTest {
    /**
     * A low satellite whose range is long pushes the position away from itself, and so sinks; without it the position
     * comes back, and it rises again. Somewhere in this sweep it stands right at the mask.
     */
    // [utest->req~core.steady-mask~1]
    @Test
    void aSatelliteRightAtTheMaskDoesNotKeepTheSolverGoingRound() {
        Settings settings = new PlainSettings().with(CommonSettings.RESIDUAL_FALSE_ALERT, 0);
        int used = 0;
        for (int step = -20; step <= 20; step++) {
            Rig rig = new Rig(TestSky.spread(5, 0).add(Satellite.gps(9), 70, 5 + step * 1e-4), settings);
            rig.intervalSeconds = 1e-6;
            rig.errorMetres[5] = 200;
            for (int epoch = 0; epoch < 3; epoch++) {
                assertThat(rig.measure().solve()).as("step " + step).isEqualTo(Reason.NONE);
            }
            used += rig.ranges.get(5).isUsed() ? 1 : 0;
        }
        assertThat(used).isBetween(1, 40);
    }
}
