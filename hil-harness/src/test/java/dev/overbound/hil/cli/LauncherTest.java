package dev.overbound.hil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.command.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scripts in {@code bin/}, with stand-ins for Java and Maven that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final List<String> MODULES = List.of("receiver-core", "sbas-dfmc", "gbas-airborne", "hil-harness");
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    @TempDir
    Path temporary;

    private Path home;
    private Path link;

    @BeforeEach
    void install() throws IOException {
        home = temporary.toRealPath().resolve("my home");
        Path bin = Files.createDirectories(home.resolve("bin"));
        for (String script : List.of("hil", "launch.sh")) {
            Files.copy(
                    SharedData.projectRoot().resolve("bin").resolve(script),
                    bin.resolve(script),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        link = Files.createSymbolicLink(temporary.resolve("hil"), Path.of("my home/bin/hil"));
        standIn("java", "printf '%s\\n' \"$@\"; exit 1");
        standIn(
                "mvn",
                "echo \"$*\" >>builds; for m in " + String.join(" ", MODULES)
                        + "; do mkdir -p $m/target; : >$m/target/$m-1.0.jar; done");
    }

    @Test
    void runsAnUnpackedArchiveThroughALink() throws Exception {
        Path lib = Files.createDirectory(home.resolve("lib"));
        for (String module : MODULES) {
            Files.createFile(lib.resolve(module + "-1.0.jar"));
            Files.createFile(lib.resolve(module + "-1.0-sources.jar"));
        }

        Invocation run = launch();

        assertThat(run.status()).isOne();
        assertThat(run.out())
                .contains(lib + "/receiver-core-1.0.jar:")
                .doesNotContain("sources")
                .endsWith("dev.overbound.hil.cli.Main\ninspect\na *.obs\n");
    }

    @Test
    void buildsOnlyWhenAJarIsMissingOrOlderThanASource() throws Exception {
        Path source = checkOut();

        assertThat(launch().out()).contains(home + "/hil-harness/target/hil-harness-1.0.jar");
        assertThat(launch().err()).isEmpty();
        assertThat(Files.readAllLines(home.resolve("builds")))
                .singleElement()
                .asString()
                .contains("-pl hil-harness -am");

        Files.setLastModifiedTime(home.resolve("sbas-dfmc/target/sbas-dfmc-1.0.jar"), LONG_AGO);
        Files.setLastModifiedTime(source, FileTime.fromMillis(LONG_AGO.toMillis() + 5000));
        launch();
        assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(2);
    }

    @Test
    void stopsWhenTheBuildFails() throws Exception {
        checkOut();
        standIn("mvn", "echo cannot find symbol; exit 1");

        Invocation run = launch();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("cannot find symbol", "the build failed");
    }

    @Test
    void saysThatAJavaIsTooOldBeforeItBuilds() throws Exception {
        checkOut();
        standIn("java", "echo 'openjdk version \"1.8.0_412\"' >&2");
        assertThat(launch().err()).contains("needs Java 17 or later", "is Java 1.8.0_412");

        Files.writeString(temporary.resolve("tools/release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"11.0.2\"\n");
        Invocation run = launch();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is Java 11.0.2");
        assertThat(home.resolve("builds")).doesNotExist();
    }

    @Test
    void makesADamagedClassArchiveAgainAndNeverUsesIt() throws Exception {
        checkOut();
        standIn("java", "case $* in *Rehearsal) echo whole >classes ;; *) printf '%s\\n' \"$@\" ;; esac");
        Path archive = home.resolve("hil-harness/target/hil.jsa");
        String flag = "-XX:SharedArchiveFile=" + archive;
        assertThat(launch(Map.of(), "replay").out()).contains(flag);

        for (String damaged : List.of("who", "whale\n", "")) {
            assertThat(launch().out()).contains(flag);
            Files.writeString(archive, damaged);
            assertThat(launch().out()).contains("inspect").doesNotContain(flag);
            assertThat(launch(Map.of(), "replay").out()).contains(flag);
            assertThat(archive).hasContent("whole");
        }
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource({"C, '', C.UTF-8", "xx_XX.UTF-8, '', C.UTF-8", "C.UTF-8, xx_XX.UTF-8, C.UTF-8", "C.UTF-8, '', ''"})
    void givesJavaALocaleThatIsInstalledAndHasAccents(String language, String time, String forced) throws Exception {
        checkOut();
        standIn("java", "echo \"[$LC_ALL]\"");

        Invocation run = launch(Map.of("LANG", language, "LC_TIME", time, "LC_CTYPE", "", "LC_ALL", ""), "inspect");

        assertThat(run.out()).isEqualToIgnoringNewLines("[" + forced + "]");
        assertThat(run.err()).isEmpty();
    }

    private Path checkOut() throws IOException {
        Files.setLastModifiedTime(Files.createFile(home.resolve("pom.xml")), LONG_AGO);
        for (String module : MODULES) {
            Files.setLastModifiedTime(Files.createDirectories(home.resolve(module + "/src/main")), LONG_AGO);
            Files.setLastModifiedTime(Files.createFile(home.resolve(module + "/pom.xml")), LONG_AGO);
        }
        return home.resolve("sbas-dfmc/src/main");
    }

    private void standIn(String name, String body) throws IOException {
        Path tool = Files.createDirectories(temporary.resolve("tools/bin")).resolve(name);
        assertThat(Files.writeString(tool, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    private Invocation launch() throws IOException, InterruptedException {
        return launch(Map.of(), "inspect");
    }

    private Invocation launch(Map<String, String> environment, String command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(link.toString(), command, "a *.obs");
        builder.environment().putAll(environment);
        builder.environment().put("JAVA_HOME", temporary.resolve("tools").toString());
        builder.environment().put("PATH", temporary.resolve("tools/bin") + ":" + System.getenv("PATH"));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Invocation(process.waitFor(), out, err);
    }
}
