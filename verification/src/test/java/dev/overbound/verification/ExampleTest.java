package dev.overbound.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.Receiver;
import dev.overbound.sbas.DfmcReceiver;
import dev.overbound.verification.host.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleTest {
    private static final Path MAIN = Host.root().resolve("example/src/main");
    private static final Path LOG = MAIN.resolve("resources/example/simulated.sbf");
    private static final String FLIGHT =
            Host.codeOf(Receiver.class) + File.pathSeparator + Host.codeOf(DfmcReceiver.class);

    private static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void itCompilesForJava8OnTheFlightModulesAlone(@TempDir Path into) {
        classes = into;
        List<String> options = new ArrayList<>(List.of("--release", "8", "-encoding", "UTF-8", "-proc:none"));
        options.addAll(List.of("-Xlint:all,-options", "-Werror", "-cp", FLIGHT, "-d", classes.toString()));
        options.addAll(List.of("-sourcepath", MAIN.resolve("java").toString()));
        options.add(MAIN.resolve("java/example/Main.java").toString());
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)))
                .isZero();
    }

    /** Returns all that it wrote. */
    private String run(boolean succeeds, Path... arguments) throws IOException {
        String path = String.join(
                File.pathSeparator,
                classes.toString(),
                MAIN.resolve("resources").toString(),
                FLIGHT);
        List<String> command = new ArrayList<>(List.of(Host.java(), "-cp", path, "example.Main"));
        Stream.of(arguments).map(Path::toString).forEach(command::add);
        Path output = Files.createTempFile(folder, "output", "");
        assertThat(Host.run(command, folder, output)).isEqualTo(succeeds);
        return Files.readString(output);
    }

    @Test
    void withNoArgumentItReachesLpv200OnTheSimulatorsLog() throws IOException {
        String output = run(true);
        assertThat(output).startsWith("cold start").contains("20 epochs; the last gave lpv_200 from dfmc");
        // The scenario starts at 06:00:00 GPS time, which is 18 s ahead of UTC, some 50 km from 43.6° N, 1.4° E.
        assertThat(output.lines().filter(line -> line.startsWith("GGA,", 3)))
                .hasSize(20)
                .last(InstanceOfAssertFactories.STRING)
                .matches("\\$G.GGA,06000[01]\\.\\d+,43\\d\\d\\.\\d+,N,001\\d\\d\\.\\d+,E,2,.*");
    }

    @Tag("long")
    @Test
    void afterAWarmStartItNeedsNeitherPagesNorCorrections() throws IOException {
        byte[] log = Files.readAllBytes(LOG);
        int cut = log.length - 3000;
        Path first = Files.write(folder.resolve("first.sbf"), Arrays.copyOf(log, cut));
        Path rest = Files.write(folder.resolve("rest.sbf"), Arrays.copyOfRange(log, cut, log.length));
        Path flash = folder.resolve("flash");

        assertThat(run(true, rest)).contains("the last gave no service");
        run(true, first, flash);
        assertThat(run(true, rest, flash)).startsWith("warm start").containsPattern("the last gave lpv\\w* from dfmc");
        assertThat(run(false, rest, first)).contains("holds something other than a warm start");
        assertThat(first).hasSize(cut);
    }
}
