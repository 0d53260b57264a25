package dev.overbound.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamePinTest {
    @Test
    void everyStatusOptionSettingAndColumnIsAsReleased(@TempDir Path scratch)
            throws IOException, ReflectiveOperationException {
        Map<String, Set<String>> pinned = Pins.read("names.txt");
        Map<String, Set<String>> found = Names.of(Pins.read("signatures.txt").keySet(), scratch);
        assertThat(Pins.missing(pinned, found)).isEmpty();

        // The pin holds each kind of name, so that the loss of any would be seen.
        Map<String, String> losses = Map.of(
                "labels of dev.overbound.core.status.Reason", "NONE none 32",
                "options of hil replay", "--nav VALUE...",
                "options of verify soak", "--hours VALUE",
                "parameters of the fault slip", "l5",
                "GBAS settings", "settle_s = 200.0, from 0.0 to 3600.0",
                "columns of satellites.csv for sbas", "dfrei",
                "keys of summary.json for gbas", "digest");
        losses.forEach((heading, line) -> found.get(heading).remove(line));
        assertThat(Pins.missing(pinned, found)).hasSameSizeAs(losses.keySet());
    }
}
