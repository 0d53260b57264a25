package dev.overbound.hil.link.transport;

import dev.overbound.hil.link.transport.internal.Duplex;
import dev.overbound.hil.link.transport.internal.SerialPort;

/** A serial port, as a device file: eight data bits, no parity, one stop bit and no flow control. */
public record SerialEndpoint(String path, int baud) implements Endpoint {
    /** Reads {@code PATH[@BAUD]}. */
    public static SerialEndpoint parse(String text) {
        SerialPort port = SerialPort.parse(text);
        return new SerialEndpoint(port.path(), port.baud());
    }

    /** Opens either end, and refuses a port that another bench or device has open. */
    @Override
    public Connection connect() {
        Duplex line = new SerialPort(path, baud).open();
        return new Connection(line.in(), line.out(), baud);
    }

    @Override
    public String toString() {
        return new SerialPort(path, baud).toString();
    }
}
