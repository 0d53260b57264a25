package dev.overbound.hil.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.command.Console;
import dev.overbound.hil.link.PseudoTerminals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code hil live} on the simulator's log, served on loopback and on a pseudo-terminal. */
@Timeout(60)
class LiveTest {
    private static byte[] log;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream said = new ByteArrayOutputStream();
    private final Console console =
            new Console(new PrintStream(said, true, UTF_8), new PrintStream(said, true, UTF_8), false);

    @BeforeAll
    static void simulate(@TempDir Path out) throws IOException {
        Results.of(out, "simulate --scenario demo-sbas --with duration_s=20 --write-sbf");
        log = Files.readAllBytes(out.resolve("aircraft.sbf"));
    }

    private Path out() {
        return folder.resolve("live");
    }

    private CompletableFuture<Integer> start(String options) {
        String[] words = Stream.concat(Stream.of("live", "--out", out().toString()), Stream.of(options.split(" ")))
                .toArray(String[]::new);
        return CompletableFuture.supplyAsync(
                () -> Main.program().run(console, words), task -> new Thread(task).start());
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(5);
        }
    }

    private void awaitSaid(String text) throws Exception {
        await(() -> said.toString(UTF_8).contains(text));
    }

    private List<Path> kept() throws IOException {
        try (Stream<Path> files = Files.list(out())) {
            return files.filter(file -> file.toString().endsWith(".bin")).toList();
        }
    }

    private void awaitKept(long bytes) throws Exception {
        await(() -> !kept().isEmpty() && Files.size(kept().get(0)) == bytes);
    }

    private static ServerSocket chip() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private void assertReplaysAlike(String options) throws IOException {
        Results live = new Results(null, out());
        Results replay = Results.of(folder.resolve("replay"), "replay --obs {}" + options, kept().get(0));
        for (String key : List.of("digest", "epochs", "solved", "corrections", "observations", "interrupted")) {
            assertThat(live.summary().get(key))
                    .as(key)
                    .isEqualTo(replay.summary().get(key));
        }
        assertThat(live.summary().get("solved").asInt()).isGreaterThan(10);
        assertThat(live.text("epochs.csv")).isEqualTo(replay.text("epochs.csv"));
        assertThat(live.report().text()).contains(live.summary().get("digest").asText());
    }

    // [utest->req~live.same-digest~1]
    // [utest->req~live.restart~1]
    // [utest->req~live.nmea~1]
    @Test
    void aRunOutlivesARestartServesNmeaAndEndsWholeAtCtrlC() throws Exception {
        String truth = " --truth geo:45,10,100";
        try (ServerSocket chip = chip()) {
            CompletableFuture<Integer> status =
                    start("--from tcp:127.0.0.1:" + chip.getLocalPort() + " --serve-nmea 0 --write-nmea" + truth);
            awaitSaid("Serving NMEA");
            Matcher served = Pattern.compile("on tcp:127.0.0.1:(\\d+)").matcher(said.toString(UTF_8));
            assertThat(served.find()).isTrue();
            try (Socket display = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(served.group(1)))) {
                // Both connections end in the middle of a block.
                int restart = log.length - 3001;
                try (Socket line = chip.accept()) {
                    line.getOutputStream().write(log, 0, restart);
                }
                try (Socket line = chip.accept()) {
                    line.getOutputStream().write(log, restart + 1000, 1900);
                    awaitKept(restart + 1900);
                    console.interrupt();
                    assertThat(status.get())
                            .as("the truth is far from the flight")
                            .isEqualTo(1);
                }
                assertThat(new String(display.getInputStream().readAllBytes(), US_ASCII))
                        .isEqualTo(Files.readString(out().resolve("nmea.txt")))
                        .contains("GGA");
            }
        }
        assertThat(said.toString(UTF_8)).contains("has ended; waiting", "is back after 0 s", "lpv_200 by dfmc");
        assertReplaysAlike(truth);
        assertThat(Results.of(folder.resolve("again"), "replay --scenario {}", out())
                        .invocation()
                        .out())
                .containsPattern("As expected +the digest of");
    }

    @Tag("long")
    @Test
    void aSerialPortMayBeUnpluggedAndPluggedInAgain() throws Exception {
        CompletableFuture<Integer> status;
        int half = log.length / 2;
        try (PseudoTerminals cable = PseudoTerminals.in(folder)) {
            status = start("--service autonomous --from serial:" + cable.bench());
            awaitSaid("Reading serial:");
            send(cable, Arrays.copyOf(log, half), half);
        }
        awaitSaid("waiting for it to come back");
        try (PseudoTerminals cable = PseudoTerminals.in(folder)) {
            // A terminal edits what arrives before it is set up, so the chip waits for that.
            await(() -> settingsOf(cable.bench()).contains("-icanon"));
            send(cable, Arrays.copyOfRange(log, half, log.length), log.length);
            console.interrupt();
            assertThat(status.get()).isZero();
        }
        assertThat(kept().get(0)).hasBinaryContent(log);
        assertReplaysAlike(" --service autonomous");
    }

    private static String settingsOf(Path terminal) throws IOException {
        Process stty = new ProcessBuilder("stty", "-a")
                .redirectInput(terminal.toFile())
                .start();
        return new String(stty.getInputStream().readAllBytes(), UTF_8);
    }

    private void send(PseudoTerminals cable, byte[] bytes, int totalBytes) throws Exception {
        new ProcessBuilder("stty", "raw", "-echo")
                .redirectInput(cable.board().toFile())
                .start()
                .waitFor();
        try (OutputStream board = Files.newOutputStream(cable.board())) {
            board.write(bytes);
            awaitKept(totalBytes);
        }
    }

    // [utest->req~live.same-digest~1]
    @Test
    void bytesWithNoEpochAreNamedAndKeptAndNoRunReplacesAnothers() throws Exception {
        for (int run = 0; run < 2; run++) {
            try (ServerSocket chip = chip()) {
                CompletableFuture<Integer> status = start("--wait 0 --from tcp:" + chip.getLocalPort());
                try (Socket line = chip.accept()) {
                    line.getOutputStream().write("$GPTXT,01,01,02,ANTSTATUS=OK*3B\r\n".getBytes(US_ASCII));
                }
                assertThat(status.get()).isEqualTo(2);
            }
        }
        assertThat(said.toString(UTF_8)).contains("no epoch came: no ranges are in it");
        assertThat(kept()).hasSize(2).allSatisfy(file -> assertThat(file).hasSize(33));
        assertThat(out().resolve("summary.json")).doesNotExist();
    }

    @Test
    void aSilentChipEndsWithTheRunsTime() throws Exception {
        try (ServerSocket chip = chip()) {
            assertThat(start("--for 0.1 --from tcp:" + chip.getLocalPort()).get())
                    .isEqualTo(2);
        }
        assertThat(said.toString(UTF_8)).contains("no byte came");
        assertThat(kept()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --from flight.ubx                    | for a stored log use 'hil replay --obs'
            --from serial:no-such-port           | no such serial port
            --from tcp:nonsense                  | a TCP address is
            --from - --service gast-d            | GBAS needs a station's blocks
            --from - --serve-nmea 70000          | a TCP address is
            --from - --for -1                    | --for
            --from - --set no_such=1             | unknown setting
            --service auto                       | --from
            """)
    void badUsageIsNamedAndLeavesNothing(String options, String cause) throws Exception {
        assertThat(start(options).get()).isEqualTo(2);
        assertThat(said.toString(UTF_8)).contains(cause).hasLineCount(1);
        assertThat(out()).doesNotExist();
    }
}
