package dev.overbound.hil.link.transport;

import java.io.Closeable;
import java.io.IOException;
import java.net.ServerSocket;

/** The device's end of TCP. */
public final class TcpListener implements Closeable {
    private final ServerSocket socket;
    private final TcpEndpoint endpoint;

    /** Port 0 takes any free one. */
    public TcpListener(TcpEndpoint wanted) {
        socket = wanted.address().listen();
        endpoint = new TcpEndpoint(wanted.host(), socket.getLocalPort());
    }

    /** With the port that was taken. */
    public TcpEndpoint endpoint() {
        return endpoint;
    }

    /** Waits for a bench; null once the listener is closed. */
    public Connection accept() throws IOException {
        try {
            return Connection.of(socket.accept());
        } catch (IOException e) {
            if (socket.isClosed()) {
                return null;
            }
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
