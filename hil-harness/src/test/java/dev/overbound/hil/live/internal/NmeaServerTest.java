package dev.overbound.hil.live.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.link.transport.internal.TcpAddress;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class NmeaServerTest {
    private final List<String> warnings = new ArrayList<>();

    private static Socket connect(NmeaServer server) throws IOException {
        return new Socket(server.address().host(), server.address().port());
    }

    // [utest->req~live.nmea~1]
    @Test
    void aClientThatStopsReadingOrLeavesHoldsNobodyUp() throws IOException {
        String burst = "x".repeat(8192);
        try (NmeaServer server = NmeaServer.listen(TcpAddress.parse("0"), warnings::add);
                Socket stuck = connect(server);
                Socket reading = connect(server)) {
            connect(server).close();
            while (warnings.isEmpty()) {
                server.send(burst);
                assertThat(reading.getInputStream().readNBytes(burst.length())).isEqualTo(burst.getBytes(US_ASCII));
            }
            assertThat(warnings).singleElement().asString().contains("stopped reading");
            assertThat(stuck.getInputStream().readAllBytes()).isNotEmpty();
            server.send("$");
            assertThat(reading.getInputStream().read()).isEqualTo('$');
        }
    }

    @Test
    void oneClientTooManyIsTurnedAwayAndAPortInUseIsNamed() throws IOException {
        List<Socket> clients = new ArrayList<>();
        try (NmeaServer server = NmeaServer.listen(TcpAddress.parse("0"), warnings::add)) {
            for (int i = 0; i <= NmeaServer.MOST_CLIENTS; i++) {
                clients.add(connect(server));
                server.send("$");
                assertThat(clients.get(i).getInputStream().read()).isEqualTo(i < NmeaServer.MOST_CLIENTS ? '$' : -1);
            }
            assertThat(warnings).singleElement().asString().contains("16 are connected");
            assertThatThrownBy(() -> NmeaServer.listen(server.address(), warnings::add))
                    .hasMessageContaining("cannot listen");
        } finally {
            for (Socket client : clients) {
                client.close();
            }
        }
    }
}
