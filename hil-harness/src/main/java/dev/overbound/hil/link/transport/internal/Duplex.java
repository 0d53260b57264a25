package dev.overbound.hil.link.transport.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;

/** An open, unbuffered stream each way. Closing it, from any thread, ends a read or a write that is blocked. */
public final class Duplex implements Closeable {
    private final InputStream in;
    private final OutputStream out;

    public Duplex(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    public static Duplex of(Socket socket) throws IOException {
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        return new Duplex(socket.getInputStream(), socket.getOutputStream());
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        return out;
    }

    @Override
    public void close() {
        closeQuietly(in);
        closeQuietly(out);
    }

    static void closeQuietly(Closeable stream) {
        try {
            stream.close();
        } catch (IOException alreadyBroken) {
            // Nothing is buffered, so nothing is lost.
        }
    }
}
