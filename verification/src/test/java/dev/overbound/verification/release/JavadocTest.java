package dev.overbound.verification.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavadocTest {
    private static final List<String> MODULES =
            List.of("receiver-core", "sbas-dfmc", "gbas-airborne", "hil-harness", "verification");

    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Pins.ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void theFlightApiIsDocumentedAndAllNewApiIsDated() throws Exception {
        List<String> faults = JavadocCheck.faults(
                sources(), Pins.read("signatures.txt"), name -> name.matches("dev.overbound.(core|sbas|gbas)\\..*"));
        assertThat(String.join("\n", faults)).isEmpty();
    }

    @Test
    void eachKindOfFaultIsFound() throws Exception {
        String name = PoorlyDocumented.class.getName();
        Path source = Pins.ROOT.resolve("verification/src/test/java/" + name.replace('.', '/') + ".java");
        Map<String, Set<String>> released = Map.of(
                name,
                Set.of(
                        "public static final STALE: Setting",
                        "public static final SOUND: Setting",
                        "protected bare(int...): void",
                        "public fragment(): void"),
                name + "$Crossing",
                Set.of());

        assertThat(JavadocCheck.faults(List.of(source), released, any -> true))
                .map(fault -> fault.substring(name.length() + 1))
                .containsExactlyInAnyOrder(
                        "STALE: does not give its key, wait_s",
                        "STALE: does not give its default, 5.0",
                        "STALE: does not give its range, 0.0 to 60.0",
                        "bare(int[]) has no comment",
                        "fragment() has a comment that is not in whole sentences",
                        "fragment(java.util.Map$Entry) is new, and has no @since",
                        "Undated is new, and has no @since",
                        "Undated BARE: has no comment",
                        "Misplaced is new and hidden, and so belongs in a package named internal");
    }
}
