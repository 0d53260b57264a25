package dev.overbound.hil.link.transport.internal;

import dev.overbound.hil.io.InputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port. An IPv6 host keeps its brackets. */
public final class TcpAddress {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern FORM = Pattern.compile("(?:(\\[[^\\]]+\\]|[^:\\s]+):)?(\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    private final String host;
    private final int port;

    public TcpAddress(String host, int port) {
        this.host = host;
        this.port = port;
    }

    /** Reads {@code [HOST:]PORT}. Without a host it is loopback. */
    // [impl->req~link.loopback~1]
    public static TcpAddress parse(String text) {
        Matcher form = FORM.matcher(text.trim());
        if (!form.matches() || Integer.parseInt(form.group(2)) > LAST_PORT) {
            throw new InputException(
                    "a TCP address is [HOST:]PORT, with a port up to " + LAST_PORT + ", not '" + text + "'");
        }
        return new TcpAddress(form.group(1) == null ? LOOPBACK : form.group(1), Integer.parseInt(form.group(2)));
    }

    public static String cause(IOException e) {
        return e instanceof UnknownHostException ? "unknown host" : e.getMessage();
    }

    public String host() {
        return host;
    }

    public int port() {
        return port;
    }

    public InetSocketAddress resolve() throws UnknownHostException {
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new UnknownHostException(host);
        }
        return address;
    }

    /** Port 0 takes any free one. */
    public ServerSocket listen() {
        try {
            return new ServerSocket(port, 0, resolve().getAddress());
        } catch (IOException e) {
            throw new InputException(toString(), "cannot listen (" + cause(e) + ")");
        }
    }

    @Override
    public String toString() {
        return "tcp:" + host + ":" + port;
    }
}
