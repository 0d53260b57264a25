package dev.overbound.hil.live.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Warnings;
import dev.overbound.hil.link.transport.internal.TcpAddress;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Sends each epoch's sentences to whoever has connected by then. It never waits: a client that has stopped reading is
 * dropped when its connection is full. What a client sends is thrown away.
 */
// [impl->req~live.nmea~1]
public final class NmeaServer implements AutoCloseable {
    static final int MOST_CLIENTS = 16;

    private final ServerSocketChannel server;
    private final TcpAddress address;
    private final Warnings warnings;
    private final List<SocketChannel> clients = new ArrayList<>();
    private final ByteBuffer ignored = ByteBuffer.allocate(4096);

    private NmeaServer(ServerSocketChannel server, TcpAddress address, Warnings warnings) {
        this.server = server;
        this.address = address;
        this.warnings = warnings;
    }

    /** Port 0 takes any free one. */
    public static NmeaServer listen(TcpAddress wanted, Warnings warnings) {
        ServerSocketChannel server = null;
        try {
            server = ServerSocketChannel.open();
            server.bind(wanted.resolve()).configureBlocking(false);
            int port = ((InetSocketAddress) server.getLocalAddress()).getPort();
            return new NmeaServer(server, new TcpAddress(wanted.host(), port), warnings);
        } catch (IOException e) {
            closeQuietly(server);
            throw new InputException(wanted.toString(), "cannot listen (" + TcpAddress.cause(e) + ")");
        }
    }

    public TcpAddress address() {
        return address;
    }

    public void send(String sentences) {
        admitWaiting();
        ByteBuffer bytes = ByteBuffer.wrap(sentences.getBytes(StandardCharsets.US_ASCII));
        clients.removeIf(client -> !delivers(client, bytes.rewind()));
    }

    private void admitWaiting() {
        try {
            for (int i = 0; i < MOST_CLIENTS; i++) {
                SocketChannel client = server.accept();
                if (client == null) {
                    return;
                }
                if (clients.size() < MOST_CLIENTS) {
                    clients.add(client);
                    client.configureBlocking(false);
                } else {
                    warnings.warn(address + ": turned a client away, since " + MOST_CLIENTS + " are connected");
                    client.close();
                }
            }
        } catch (IOException e) {
            warnings.warn(address + ": cannot take a client (" + e.getMessage() + ")");
        }
    }

    private boolean delivers(SocketChannel client, ByteBuffer bytes) {
        try {
            // Closing with unread input would reset the connection, and could cost the client its last sentences.
            client.read(ignored.clear());
            client.write(bytes);
            if (!bytes.hasRemaining()) {
                return true;
            }
            warnings.warn(address + ": dropped a client that had stopped reading");
        } catch (IOException gone) {
            // A client may leave at any time.
        }
        closeQuietly(client);
        return false;
    }

    @Override
    public void close() {
        clients.forEach(NmeaServer::closeQuietly);
        closeQuietly(server);
    }

    private static void closeQuietly(Channel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException alreadyBroken) {
            // Nothing is buffered, so nothing is lost.
        }
    }
}
