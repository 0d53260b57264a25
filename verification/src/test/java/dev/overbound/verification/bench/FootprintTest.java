package dev.overbound.verification.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.service.internal.Profiles;
import org.junit.jupiter.api.Test;

class FootprintTest {
    // [utest->sys~footprint~1]
    @Test
    void everyServiceTogetherFitsItsMemory() {
        assertThat(Footprint.receiverKib(Profiles.AUTO)).isBetween(Footprint.receiverKib(Profiles.DFMC), 256.0);
    }
}
