package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.overbound.hil.chip.internal.Logs;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file is told what it lacks for the service that runs, and nothing else. */
class LackingInputsTest {
    // Where the simulator's rows have each carrier: 14 columns, and then the loss-of-lock digit.
    private static final int L1_CARRIER = 19;
    private static final int L5_CARRIER = 67;

    @TempDir
    static Path files;

    @TempDir
    Path out;

    @BeforeAll
    static void simulate() {
        Results.of(files, "simulate --write-sbf --with duration_s=4");
    }

    @Test
    void carriersThatAreAllHalfACycleInDoubtAreNamed() throws IOException {
        Path flagged = withCarriers(L1_CARRIER, field -> field.substring(0, 14) + "2");

        assertThat(lacks(flagged)).allMatch(service -> service.toString().contains("a usable L1 carrier"));
        assertThat(warnings("--obs {} --nav {}/broadcast.nav --sbas emulate", flagged, files))
                .contains("half a cycle");
        assertThat(lacks(files.resolve("aircraft.obs"))).isNotEmpty().allMatch(JsonNode::isEmpty);
    }

    @Test
    void aCarrierWithTheWrongSignIsNamedWhereItsBandIsUsed() throws IOException {
        UnaryOperator<String> negated = field ->
                String.format(Locale.ROOT, "%14.3f", -Double.parseDouble(field.substring(0, 14))) + field.charAt(14);
        assertThat(lacks(withCarriers(L1_CARRIER, negated)))
                .allMatch(service -> service.toString().contains("an L1 carrier with the code's sign"));

        Path l5 = withCarriers(L5_CARRIER, negated);
        assertThat(lacks(l5).get("sbas").toString()).contains("an L5 carrier with the code's sign");
        assertThat(lacks(l5).get("gbas")).isEmpty();
        assertThat(warnings("--obs {} --nav {}/broadcast.nav", l5, files)).contains("falls as the code grows");
    }

    @Test
    void aServiceOnGpsAloneHearsNothingOfGalileo() throws IOException {
        // A record's sixth line has its sources in the second field: 258 for F/NAV, and 517 for I/NAV.
        String text = Files.readString(files.resolve("broadcast.nav"));
        Path inav = Files.writeString(out.resolve("inav.nav"), text.replaceAll("2\\.58(0+[ED]\\+0?2)", "5.17$1"));
        Path log = Files.write(
                out.resolve("gps.sbf"), Logs.sbfWithout(Files.readAllBytes(files.resolve("aircraft.sbf")), 4022));
        String gbas = " --gast c --reference {}/aircraft.obs";

        assertThat(warnings("--obs {}/aircraft.obs --nav {}", files, inav)).contains("F/NAV");
        assertThat(warnings("--obs {}", log)).contains("F/NAV");
        assertThat(warnings("--obs {}/aircraft.obs --nav {}" + gbas, files, inav, files))
                .doesNotContain("F/NAV");
        assertThat(warnings("--obs {}/aircraft.obs --nav {}" + gbas, files, log, files))
                .doesNotContain("ephemeris");
        assertThat(warnings("--obs {}" + gbas, log, files)).doesNotContain("F/NAV");
    }

    private Path withCarriers(int column, UnaryOperator<String> change) throws IOException {
        List<String> lines = Files.readAllLines(files.resolve("aircraft.obs")).stream()
                .map(line -> line.matches("[GE]\\d\\d .*")
                        ? line.substring(0, column)
                                + change.apply(line.substring(column, column + 15))
                                + line.substring(column + 15)
                        : line)
                .toList();
        return Files.write(out.resolve("changed.obs"), lines);
    }

    private String warnings(String line, Object... values) {
        Invocation run =
                Results.of(out.resolve("run"), "replay " + line, values).invocation();
        assertThat(run.status()).as(run.err()).isZero();
        return run.err();
    }

    private static JsonNode lacks(Path file) throws IOException {
        return new ObjectMapper()
                .readTree(Invocation.of(Main.program(), "inspect", file).out())
                .get("lacks");
    }
}
