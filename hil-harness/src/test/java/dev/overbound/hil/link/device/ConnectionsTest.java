package dev.overbound.hil.link.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.link.codec.Deframer;
import dev.overbound.hil.link.codec.Frames;
import dev.overbound.hil.link.codec.Hello;
import dev.overbound.hil.link.codec.Message;
import dev.overbound.hil.link.codec.MessageType;
import dev.overbound.hil.link.codec.Refusal;
import dev.overbound.hil.link.transport.internal.Duplex;
import dev.overbound.hil.link.transport.internal.TcpAddress;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConnectionsTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Connections connections = new Connections(new StockFirmware(), line -> {}, nanos::get);
    private final ServerSocket listener = TcpAddress.parse("0").listen();
    private final List<Socket> sockets = new ArrayList<>();

    @AfterEach
    void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private Socket connect() throws IOException {
        Socket socket = new Socket(listener.getInetAddress(), listener.getLocalPort());
        sockets.add(socket);
        connections.admit(Duplex.of(listener.accept()));
        return socket;
    }

    private static Message ask(Socket socket, MessageType type) throws IOException {
        Message message = new Message().start(type, type == MessageType.HELLO ? 0 : 1);
        if (type == MessageType.HELLO) {
            Hello.write(Hello.SBAS, false, message);
        }
        socket.getOutputStream().write(Frames.of(message));
        Deframer deframer = new Deframer();
        for (int value; (value = socket.getInputStream().read()) >= 0; ) {
            if (deframer.take((byte) value)) {
                return deframer.message();
            }
        }
        throw new AssertionError("the device closed the connection");
    }

    private Socket startRun() throws IOException {
        Socket socket = connect();
        assertThat(ask(socket, MessageType.HELLO).type()).isEqualTo(MessageType.READY);
        return socket;
    }

    // [utest->req~link.other-benches~1]
    @Test
    void idleConnectionsPushOutOnlyEachOther() throws IOException {
        Socket run = startRun();
        Socket oldestIdle = connect();
        for (int i = 0; i < Connections.MOST_IDLE; i++) {
            connect();
        }
        assertThat(oldestIdle.getInputStream().read()).isNegative();
        assertThat(ask(run, MessageType.SYNC).type()).isEqualTo(MessageType.READY);
        startRun();
    }

    // [utest->req~link.other-benches~1]
    @Test
    void oneRunTooManyIsRefusedUnlessAnotherWasAbandoned() throws IOException {
        Socket alive = startRun();
        Socket abandoned = startRun();
        nanos.set(1);
        for (int i = 2; i < Connections.MOST_RUNS; i++) {
            startRun();
        }
        assertThat(Refusal.read(ask(connect(), MessageType.HELLO))).isEqualTo(Refusal.BUSY);

        nanos.set(Connections.ABANDONED_NANOS);
        ask(alive, MessageType.SYNC);
        startRun();
        assertThat(abandoned.getInputStream().read()).isNegative();
        assertThat(ask(alive, MessageType.SYNC).type()).isEqualTo(MessageType.READY);
    }
}
