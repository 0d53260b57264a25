package dev.overbound.hil.link.device;

import dev.overbound.hil.firmware.Firmware;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.link.transport.internal.Duplex;
import dev.overbound.hil.link.transport.internal.SerialPort;
import dev.overbound.hil.link.transport.internal.TcpAddress;
import java.io.IOException;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The program in the device jar: {@code hil device} for a board that has only Java 8.
 *
 * @since 0.2.0
 */
// [impl->req~link.java-8~1]
public final class DeviceProgram {
    static final String ONE_PLACE = "device needs either --listen [HOST:]PORT or --serial PATH";

    private static final int BAD_INPUT = 2;
    private static final String HELP = "Runs the receiver for a bench on another machine, until Ctrl-C.\n\n"
            + "  --listen [HOST:]PORT  serve over TCP, on loopback unless a host is given; port 0 takes a free one\n"
            + "  --serial PATH[@BAUD]  serve on a serial port, at 115200 baud unless given\n\n"
            + "The link has no authentication: name a host only on a network that you trust.";

    private final Firmware firmware;
    private final Consumer<String> out;
    private final Consumer<String> log;

    DeviceProgram(Firmware firmware, Consumer<String> out, Consumer<String> log) {
        this.firmware = firmware;
        this.out = out;
        this.log = log;
    }

    /** Serves the project's own receivers. */
    public static void main(String[] arguments) {
        System.exit(run(new StockFirmware(), arguments));
    }

    /**
     * Serves some firmware's receivers where the arguments say, with {@code --listen [HOST:]PORT} or {@code --serial
     * PATH[@BAUD]}. Over TCP each connection has a thread of its own, so the firmware may be asked for several receivers
     * at once. It prints to the standard streams, and returns the exit status only after help or an error.
     */
    public static int run(Firmware firmware, String... arguments) {
        return new DeviceProgram(firmware, System.out::println, System.err::println).dispatch(arguments);
    }

    int dispatch(String... arguments) {
        List<String> words = new ArrayList<>(Arrays.asList(arguments));
        if (words.size() == 1 && words.get(0).startsWith("--")) {
            words = Arrays.asList(words.get(0).split("=", 2));
        }
        try {
            if (words.contains("--help") || words.contains("-h")) {
                out.accept(HELP);
            } else if (words.contains("--version")) {
                out.accept("device (Overbound) " + firmware.release());
            } else if (words.size() == 2 && words.get(0).equals("--listen")) {
                listen(words.get(1));
            } else if (words.size() == 2 && words.get(0).equals("--serial")) {
                serve(words.get(1));
            } else {
                throw new InputException(ONE_PLACE + ", and takes nothing else; see --help");
            }
            return 0;
        } catch (InputException e) {
            log.accept("hil: " + e.getMessage());
            return BAD_INPUT;
        }
    }

    /** Ends only by an {@link InputException}. */
    void listen(String where) {
        TcpAddress address = TcpAddress.parse(where);
        Connections connections = new Connections(firmware, log, System::nanoTime);
        try (ServerSocket listener = address.listen()) {
            out.accept("listening on " + new TcpAddress(address.host(), listener.getLocalPort()));
            while (!listener.isClosed()) {
                connections.admit(Duplex.of(listener.accept()));
            }
        } catch (IOException e) {
            throw new InputException(address.toString(), "cannot accept a connection (" + e.getMessage() + ")");
        }
    }

    /** Ends only by an {@link InputException}. */
    void serve(String where) {
        SerialPort port = SerialPort.parse(where);
        try (Duplex line = port.open()) {
            out.accept("listening on " + port);
            new Device(line.out(), log, firmware).serve(line.in());
            throw new InputException(port.path(), "the serial port closed");
        } catch (IOException e) {
            throw new InputException(port.path(), "the serial port closed (" + e.getMessage() + ")");
        }
    }
}
