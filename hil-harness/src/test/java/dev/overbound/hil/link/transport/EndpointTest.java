package dev.overbound.hil.link.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndpointTest {
    @ParameterizedTest
    @CsvSource({
        "tcp:localhost:5800, tcp:localhost:5800",
        "TCP:[::1]:65535, tcp:[::1]:65535",
        "serial:/dev/ttyS0, serial:/dev/ttyS0@115200",
        "Serial:/dev/by-path/pci-0:1@9600, serial:/dev/by-path/pci-0:1@9600"
    })
    void readsADevice(String text, String meaning) {
        assertThat(Endpoint.parse(text)).hasToString(meaning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5800",
                "udp:localhost:1",
                "tcp:localhost",
                "tcp:localhost:65536",
                "tcp:",
                "serial:",
                "serial:x@0",
                "serial:x@fast"
            })
    void refusesWhatIsNoDevice(String text) {
        assertThatThrownBy(() -> Endpoint.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(", not '");
    }

    // [utest->req~link.loopback~1]
    @Test
    void listensOnLoopbackUnlessGivenAHost() throws IOException {
        TcpEndpoint wanted = TcpEndpoint.parse("0");
        assertThat(wanted.address().resolve().getAddress().isLoopbackAddress()).isTrue();
        try (TcpListener listener = new TcpListener(wanted)) {
            assertThat(listener.endpoint().toString()).matches("tcp:127.0.0.1:[1-9]\\d+");
            assertThatThrownBy(() -> new TcpListener(listener.endpoint()).close())
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cannot listen");
        }
    }

    @Test
    void aFileIsNotWrittenAsAPort(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "kept");
        assertThatThrownBy(() -> Endpoint.parse("serial:" + file).connect()).hasMessage(file + ": not a serial port");
        assertThatThrownBy(() -> Endpoint.parse("serial:" + file + "2").connect())
                .hasMessage(file + "2: no such serial port");
        assertThat(file).hasContent("kept");
    }
}
