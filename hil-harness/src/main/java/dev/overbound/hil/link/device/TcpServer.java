package dev.overbound.hil.link.device;

import dev.overbound.hil.link.transport.Connection;
import dev.overbound.hil.link.transport.TcpListener;
import dev.overbound.hil.link.transport.internal.Duplex;
import java.io.IOException;
import java.util.function.Consumer;

/** Serves the project's receivers to every bench that connects to a listener, each on a thread of its own. */
public final class TcpServer {
    private final Connections connections;

    public TcpServer(Consumer<String> log) {
        connections = new Connections(new StockFirmware(), log, System::nanoTime);
    }

    /** Returns when the listener is closed. */
    public void serve(TcpListener listener) throws IOException {
        for (Connection next; (next = listener.accept()) != null; ) {
            connections.admit(new Duplex(next.in(), next.out()));
        }
    }
}
