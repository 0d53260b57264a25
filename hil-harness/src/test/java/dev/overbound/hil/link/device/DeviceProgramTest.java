package dev.overbound.hil.link.device;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.cli.Main;
import dev.overbound.hil.command.Invocation;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.PseudoTerminals;
import dev.overbound.hil.link.transport.internal.SerialPort;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class DeviceProgramTest {
    @ParameterizedTest
    @CsvSource({
        "--help, 0, --serial PATH",
        "--version, 0, device (Overbound)",
        "--listen, 2, needs either --listen",
        "--listen 0 --serial x, 2, needs either --listen",
        "--listen=70000, 2, port up to 65535",
        "--serial absent, 2, absent: no such serial port"
    })
    void saysWhatItTakes(String line, int status, String words) {
        List<String> said = new ArrayList<>();
        assertThat(new DeviceProgram(new StockFirmware(), said::add, said::add).dispatch(line.split(" ")))
                .isEqualTo(status);
        assertThat(said).singleElement().asString().contains(words);
    }

    /** The device leads a session, as a service does, and its {@code stty} first notes the files that it has open. */
    // [utest->req~link.serial-port~1]
    @Test
    @EnabledOnOs(OS.LINUX)
    void holdsASerialPortAloneAndNotAsItsTerminal(@TempDir Path folder) throws IOException, InterruptedException {
        Path stty = Files.writeString(
                folder.resolve("stty"), "#!/bin/sh\nls -l /proc/$PPID/fd >open\nPATH=${PATH#*:} exec stty \"$@\"\n");
        assertThat(stty.toFile().setExecutable(true)).isTrue();
        try (PseudoTerminals cable = PseudoTerminals.in(folder)) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            ProcessBuilder builder = new ProcessBuilder(
                            "setsid",
                            java,
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            DeviceProgram.class.getName(),
                            "--serial",
                            "board")
                    .directory(folder.toFile());
            builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
            Process device = builder.start();
            try (BufferedReader out = device.inputReader(UTF_8)) {
                assertThat(out.readLine()).isEqualTo("listening on serial:board@115200");
                assertThat(folder.resolve("open"))
                        .content()
                        .contains(cable.board().toRealPath() + "\n");
                assertThatThrownBy(SerialPort.parse(cable.board().toString())::open)
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("another bench or device is using it");

                Invocation run = Invocation.of(
                        Main.program(),
                        "replay",
                        "--scenario",
                        "static",
                        "--with",
                        "duration_s=3",
                        "--device",
                        "serial:" + cable.bench(),
                        "--speed",
                        "max",
                        "--out",
                        folder.resolve("out"));
                assertThat(run.out()).contains("3 solutions match");

                // After the state come the parent, the group, the session and the terminal.
                assertThat(Path.of("/proc/" + device.pid() + "/stat"))
                        .content()
                        .containsPattern("\\) . \\d+ \\d+ " + device.pid() + " 0 ");
            } finally {
                device.destroy();
                device.waitFor();
            }
        }
    }
}
