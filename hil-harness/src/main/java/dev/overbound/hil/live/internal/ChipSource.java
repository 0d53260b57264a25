package dev.overbound.hil.live.internal;

import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.transport.internal.Duplex;
import dev.overbound.hil.link.transport.internal.SerialPort;
import dev.overbound.hil.link.transport.internal.TcpAddress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.util.function.Supplier;

/**
 * Where a chip's bytes come from. Nothing is ever sent to it.
 *
 * @param opener throws an {@link InputException} if nothing is there
 * @param mayReturn whether it can be opened again after it has ended
 */
public record ChipSource(String name, Supplier<Duplex> opener, boolean mayReturn) {
    private static final String SERIAL = "serial:";
    private static final String TCP = "tcp:";
    private static final int CONNECT_MILLIS = 5_000;

    /** A peer that loses its power does not close its connection. This is twice the longest interval between epochs. */
    private static final int SILENCE_MILLIS = 60_000;

    /** Reads {@code serial:PATH[@BAUD]}, {@code tcp:[HOST:]PORT}, or {@code -} for the given standard input. */
    public static ChipSource parse(String option, String text, InputStream standardInput) {
        if (text.equals("-")) {
            return new ChipSource(
                    "standard input", () -> new Duplex(standardInput, OutputStream.nullOutputStream()), false);
        }
        if (text.startsWith(SERIAL)) {
            SerialPort port = SerialPort.parse(text.substring(SERIAL.length()));
            return new ChipSource(port.toString(), port::open, true);
        }
        if (text.startsWith(TCP)) {
            TcpAddress address = TcpAddress.parse(text.substring(TCP.length()));
            return new ChipSource(address.toString(), () -> connect(address), true);
        }
        throw new InputException(
                option,
                "expected serial:PATH[@BAUD], tcp:HOST:PORT or -, found " + InputException.quote(text)
                        + "; for a stored log use 'hil replay --obs'");
    }

    private static Duplex connect(TcpAddress address) {
        Socket socket = new Socket();
        try {
            try {
                socket.connect(address.resolve(), CONNECT_MILLIS);
                socket.setSoTimeout(SILENCE_MILLIS);
                return Duplex.of(socket);
            } catch (IOException e) {
                socket.close();
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(address.toString(), "cannot connect (" + TcpAddress.cause(e) + ")");
        }
    }
}
