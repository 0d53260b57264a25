package dev.overbound.hil.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.link.device.Device;
import dev.overbound.hil.link.device.TcpServer;
import dev.overbound.hil.link.transport.Connection;
import dev.overbound.hil.link.transport.SerialEndpoint;
import dev.overbound.hil.link.transport.TcpEndpoint;
import dev.overbound.hil.link.transport.TcpListener;
import dev.overbound.hil.stream.Target;
import java.net.Socket;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Over real sockets and terminals. */
@Timeout(60)
class DigestTest {
    private final ExecutorService board = Executors.newSingleThreadExecutor();

    @AfterEach
    void stop() {
        board.shutdownNow();
    }

    /** Three runs in a row on one device, which must keep nothing from the run before. */
    private static void assertSameDigestsOn(String device) {
        for (Flight flight : List.of(Flight.SBAS, Flight.GBAS, Flight.SBAS)) {
            assertThat(flight.on(device).summary())
                    .containsEntry("verdict", "passed")
                    .containsEntry("answered", 20L)
                    .containsEntry("digest", flight.localDigest());
        }
    }

    @Test
    void theFlightsOfTheseTestsEndInAService() {
        for (Flight flight : List.of(Flight.SBAS, Flight.GBAS)) {
            Target target = Target.of(flight.settings());
            List<Solution> solutions =
                    flight.firstEpochs(20).events().stream().map(target::accept).toList();
            Solution last = solutions.get(solutions.size() - 1);
            assertThat(last.offersService()).as("%s", last.reason()).isTrue();
        }
    }

    // [utest->req~link.digest~1]
    @Test
    void theDigestIsSha256OfTheHeadsAndChecksumsOnASlowLine() throws Exception {
        MessageDigest expected = MessageDigest.getInstance("SHA-256");
        SimulatedLine line = new SimulatedLine();
        line.baud = 115_200;
        line.homeward = frame -> {
            byte[] content = Frames.contents(frame).get(0);
            if (content[1] == (byte) 0x82) {
                expected.update(content, 12, content.length - 12);
            }
            return frame;
        };
        Flight.SBAS.through(line, 1);
        assertThat(Flight.SBAS.localDigest()).isEqualTo(HexFormat.of().formatHex(expected.digest()));
    }

    // [utest->req~link.digest~1]
    // [utest->req~link.outputs~1]
    @Test
    void sameOverTcpEvenWithAnAbandonedConnectionOpen() throws Exception {
        Future<?> served;
        try (TcpListener listener = new TcpListener(TcpEndpoint.parse("0"));
                Socket abandoned = new Socket("127.0.0.1", listener.endpoint().port())) {
            served = board.submit(() -> {
                new TcpServer(line -> {}).serve(listener);
                return null;
            });
            abandoned.getOutputStream().write(new byte[] {0, 9, 1});
            assertSameDigestsOn(listener.endpoint().toString());
        }
        served.get();
    }

    /** The terminals start with echo and line editing on, so this also shows that the port is set up. */
    @Test
    void sameOverAPseudoTerminal(@TempDir Path folder) throws Exception {
        try (PseudoTerminals cable = PseudoTerminals.in(folder);
                Connection port = SerialEndpoint.parse(cable.board().toString()).connect()) {
            Future<?> served = board.submit(() -> {
                new Device(port.out(), line -> {}).serve(port.in());
                return null;
            });
            assertSameDigestsOn("serial:" + cable.bench());
            assertThat(served).isNotDone();
        }
    }
}
