package dev.overbound.hil.link.transport;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.transport.internal.TcpAddress;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A TCP port. An IPv6 host keeps its brackets. */
public record TcpEndpoint(String host, int port) implements Endpoint {
    private static final int CONNECT_TIMEOUT_MILLIS = 5000;

    /** A script that starts a device and then the bench should not have to wait in between. */
    private static final int ATTEMPTS = 20;

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** Reads {@code [HOST:]PORT}. Without a host it is loopback. */
    public static TcpEndpoint parse(String text) {
        TcpAddress address = TcpAddress.parse(text);
        return new TcpEndpoint(address.host(), address.port());
    }

    @Override
    public Connection connect() {
        for (int attempt = 1; ; attempt++) {
            try {
                return connectOnce();
            } catch (IOException e) {
                if (!(e instanceof ConnectException) || attempt == ATTEMPTS) {
                    throw new InputException(
                            toString(), "cannot connect (" + TcpAddress.cause(e) + "); is 'hil device' running?");
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private Connection connectOnce() throws IOException {
        Socket socket = new Socket();
        try {
            socket.connect(address().resolve(), CONNECT_TIMEOUT_MILLIS);
            return Connection.of(socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    TcpAddress address() {
        return new TcpAddress(host, port);
    }

    @Override
    public String toString() {
        return address().toString();
    }
}
