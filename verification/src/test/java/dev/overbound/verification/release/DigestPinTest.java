package dev.overbound.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** With {@code -Doverbound.repin=true} it first writes today's digests as the corrected ones. */
class DigestPinTest {
    private static final String CORRECTED = "corrected-digests.txt";

    // [utest->sys~determinism~1]
    @Test
    void theFaultFreeScenariosGiveThePinnedBits() throws IOException {
        Map<String, Set<String>> pinned = Pins.read("digests.txt");
        Map<String, Set<String>> found = new LinkedHashMap<>();
        Digests.PINNED.forEach(name -> found.put(name, Set.of(Digests.of(Digests.scenario(name)))));
        if (Boolean.getBoolean("overbound.repin")) {
            Map<String, Set<String>> changed = new LinkedHashMap<>(found);
            changed.entrySet().removeAll(pinned.entrySet());
            Pins.write(CORRECTED, changed);
        }
        Map<String, Set<String>> corrected = Pins.read(CORRECTED);
        pinned.putAll(corrected);

        assertThat(found).as("docs/upgrading.md says how to change a pin").isEqualTo(pinned);
        String changes =
                Files.readString(Pins.ROOT.resolve("docs/upgrading.md")).split("\n## ")[1];
        for (String name : corrected.keySet()) {
            assertThat(changes).as("the corrected results in docs/upgrading.md").contains("`" + name + "`");
        }
    }

    @Test
    void aMicrometreChangesADigest() {
        assertThat(Digests.of(Digests.scenario("link-sbas", "satellite_error_m=1.000001")))
                .isNotEqualTo(Digests.of(Digests.scenario("link-sbas")));
    }
}
