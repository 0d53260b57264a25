package dev.overbound.hil.link.transport.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/**
 * Reads a terminal without making it the controlling one, whose hang-up would kill the process. Linux gives a terminal to
 * a session's leader that has none and opens it for reading, as a process under {@code setsid} or systemd does. Java
 * cannot pass {@code O_NOCTTY}, so such a process reads through {@code cat}, which leads no session.
 */
// [impl->req~link.serial-port~1]
final class TerminalInput extends FilterInputStream {
    private static final String STATUS_FILE = "/proc/self/stat";

    /** Among the fields of the status that follow the command's name, from 0. */
    private static final int SESSION = 3;

    private static final int TERMINAL = 4;

    private final Process relay;

    private TerminalInput(Process relay) {
        super(relay.getInputStream());
        this.relay = relay;
        // Left behind, it would take bytes from the port's next user.
        Runtime.getRuntime().addShutdownHook(new Thread(relay::destroy));
    }

    static InputStream open(File terminal) throws IOException {
        if (!leadsSessionWithNoTerminal()) {
            return Channels.newInputStream(FileChannel.open(terminal.toPath(), StandardOpenOption.READ));
        }
        if (!terminal.canRead()) {
            throw new AccessDeniedException(terminal.getPath());
        }
        return new TerminalInput(new ProcessBuilder("cat", terminal.getAbsolutePath()).start());
    }

    private static boolean leadsSessionWithNoTerminal() throws IOException {
        File file = new File(STATUS_FILE);
        if (!file.canRead()) {
            return false;
        }
        String status = new String(Files.readAllBytes(file.toPath()), ISO_8859_1);
        String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ");
        return status.startsWith(fields[SESSION] + " ") && fields[TERMINAL].equals("0");
    }

    @Override
    public void close() throws IOException {
        relay.destroy();
        super.close();
    }
}
