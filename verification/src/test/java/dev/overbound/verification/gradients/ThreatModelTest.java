package dev.overbound.verification.gradients;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.ground.GroundSettings;
import org.junit.jupiter.api.Test;

class ThreatModelTest {
    @Test
    void aScreeningStationGetsTheLowestLineThatBoundsEveryBand() {
        ThreatModel threat = new ThreatModel();
        threat.add(8, 50);
        threat.add(42, 149.9);
        threat.add(80, 199.2);
        GroundSettings station = threat.screening();
        assertThat(station.isOn(GroundSettings.SCREENING)).isTrue();
        assertThat(station.get(GroundSettings.THREAT_HIGH_MM_PER_KM)).isEqualTo(200);
        // The band from 40° lies halfway from 15° to 65°.
        assertThat(station.get(GroundSettings.THREAT_LOW_MM_PER_KM)).isEqualTo(100);
    }
}
