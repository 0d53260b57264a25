package dev.overbound.hil.link.transport;

import dev.overbound.hil.link.transport.internal.Duplex;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;

/**
 * An open, unbuffered stream each way. Closing it, from any thread, ends a read or a write that is blocked.
 *
 * @param baud 0 where the line has no such limit
 */
public record Connection(InputStream in, OutputStream out, int baud) implements Closeable {
    static Connection of(Socket socket) throws IOException {
        Duplex line = Duplex.of(socket);
        return new Connection(line.in(), line.out(), 0);
    }

    @Override
    public void close() {
        new Duplex(in, out).close();
    }
}
