package dev.overbound.hil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.overbound.hil.link.device.TcpServer;
import dev.overbound.hil.link.transport.TcpEndpoint;
import dev.overbound.hil.link.transport.TcpListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flights with attitudes and changes of approach, through a device on the loopback. */
@Timeout(120)
class ShippedFlightsTest {
    @TempDir
    Path folder;

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"valley-go-around", "departure-and-return"})
    void aWholeFlightHasTheSameDigestOnADevice(String name) throws Exception {
        assertSameOnADevice("replay --scenario " + name);
    }

    @Test
    void soHasItsStart() throws Exception {
        assertSameOnADevice(
                "replay --scenario departure-and-return --with duration_s=45 receiver.lever_down_m=4 select=parallel");
    }

    private void assertSameOnADevice(String command) throws IOException, InterruptedException, ExecutionException {
        JsonNode here = Results.of(folder.resolve("here"), command).summary();
        FutureTask<Void> served;
        try (TcpListener listener = new TcpListener(TcpEndpoint.parse("0"))) {
            served = new FutureTask<>(() -> {
                new TcpServer(line -> {}).serve(listener);
                return null;
            });
            new Thread(served).start();
            String onDevice = command + " --speed max --device " + listener.endpoint();
            JsonNode there = Results.of(folder.resolve("there"), onDevice).summary();
            assertThat(there.get("digest")).isEqualTo(here.get("digest"));
            assertThat(there.get("mismatches").asInt(-1)).isZero();
            assertThat(there.get("misleading").asInt(-1)).isZero();
            assertThat(there.get("solved").asInt()).isPositive();
        }
        served.get();
    }
}
