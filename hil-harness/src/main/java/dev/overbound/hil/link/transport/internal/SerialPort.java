package dev.overbound.hil.link.transport.internal;

import dev.overbound.hil.io.InputException;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A serial port, as a device file: eight data bits, no parity, one stop bit and no flow control. */
// [impl->req~link.serial-port~1]
public final class SerialPort {
    private static final int DEFAULT_BAUD = 115_200;
    private static final int STTY_TIMEOUT_SECONDS = 5;

    /** Every byte passes unchanged and at once, whatever the modem lines say. */
    private static final String MODES = "raw -echo -iexten cs8 -parenb -cstopb -crtscts clocal cread min 1 time 0";

    private final String path;
    private final int baud;

    public SerialPort(String path, int baud) {
        this.path = path;
        this.baud = baud;
    }

    /** Reads {@code PATH[@BAUD]}. */
    public static SerialPort parse(String text) {
        int at = text.lastIndexOf('@');
        String path = at < 0 ? text : text.substring(0, at);
        String baud =
                at < 0 ? String.valueOf(DEFAULT_BAUD) : text.substring(at + 1).trim();
        if (path.trim().isEmpty() || !baud.matches("[1-9]\\d{1,7}")) {
            throw new InputException("a serial port is PATH[@BAUD], as in /dev/ttyUSB0@115200, not '" + text + "'");
        }
        return new SerialPort(path, Integer.parseInt(baud));
    }

    public String path() {
        return path;
    }

    public int baud() {
        return baud;
    }

    /**
     * Opens the port, takes it for this process, and only then sets it up: macOS and the BSDs forget the settings of a
     * port that nobody has open, and a port that is in use must keep its own.
     */
    public Duplex open() {
        File file = new File(path);
        if (!file.exists() || file.isFile() || file.isDirectory()) {
            throw new InputException(path, file.exists() ? "not a serial port" : "no such serial port");
        }
        try {
            // A channel each way, because one would hold a write back until a blocked read ends.
            FileChannel out = FileChannel.open(file.toPath(), StandardOpenOption.WRITE);
            try {
                lock(out);
                configure();
                return new Duplex(TerminalInput.open(file), Channels.newOutputStream(out));
            } catch (IOException e) {
                Duplex.closeQuietly(out);
                throw e;
            }
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(path, "cannot open the serial port (" + cause + ")");
        }
    }

    /** Two readers of one port would each get a part of its bytes. The lock goes when the channel is closed. */
    private static void lock(FileChannel channel) throws IOException {
        boolean taken;
        try {
            taken = channel.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            taken = true;
        } catch (IOException unsupported) {
            // Not every system can lock a device file.
            taken = false;
        }
        if (taken) {
            throw new IOException("another bench or device is using it");
        }
    }

    private void configure() throws IOException {
        String fileOption = System.getProperty("os.name").equals("Linux") ? "-F" : "-f";
        List<String> command = new ArrayList<>(Arrays.asList("stty", fileOption, path, String.valueOf(baud)));
        command.addAll(Arrays.asList(MODES.split(" ")));
        Process stty = new ProcessBuilder(command).redirectErrorStream(true).start();
        try (BufferedReader said =
                new BufferedReader(new InputStreamReader(stty.getInputStream(), Charset.defaultCharset()))) {
            if (!stty.waitFor(STTY_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("stty did not finish");
            }
            if (stty.exitValue() != 0) {
                throw new IOException(said.lines().findFirst().orElse("stty failed"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } finally {
            stty.destroy();
        }
    }

    @Override
    public String toString() {
        return "serial:" + path + "@" + baud;
    }
}
