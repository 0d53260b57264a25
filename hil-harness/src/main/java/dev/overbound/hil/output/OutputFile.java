package dev.overbound.hil.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.overbound.hil.io.InputException;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A UTF-8 file in the making. It is called {@code NAME.partial} until its folder is committed. */
public final class OutputFile {
    private final Path path;
    private final File partial;
    private final OutputStream stream;
    private final byte[] buffer = new byte[1 << 16];
    private int length;

    OutputFile(Path path) {
        this.path = path;
        partial = partialOf(path).toFile();
        try {
            // What a killed run left may since have become a link to another file.
            Files.deleteIfExists(partial.toPath());
            stream = new FileOutputStream(partial);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    static Path partialOf(Path path) {
        return Path.of(path + ".partial");
    }

    public void write(String text) {
        write(text.getBytes(UTF_8));
    }

    /**
     * Writes bytes as they are, for a file that is not text.
     *
     * @since 0.2.0
     */
    public void write(byte[] bytes) {
        int done = 0;
        while (done < bytes.length) {
            reserve(1);
            int count = Math.min(bytes.length - done, buffer.length - length);
            System.arraycopy(bytes, done, buffer, length, count);
            length += count;
            done += count;
        }
    }

    void writeAscii(char c) {
        reserve(1);
        buffer[length++] = (byte) c;
    }

    void write(double value, int decimals) {
        if (Double.isFinite(value)) {
            reserve(Decimals.LONGEST);
            length = Decimals.write(buffer, length, value, decimals);
        }
    }

    void write(long value) {
        if (value < 0) {
            write(Long.toString(value));
        } else {
            reserve(Decimals.LONGEST);
            length = Decimals.writeDigits(buffer, length, value, 1);
        }
    }

    private void reserve(int bytes) {
        if (length + bytes > buffer.length) {
            drain();
        }
    }

    private void drain() {
        try {
            stream.write(buffer, 0, length);
            length = 0;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns its size in bytes. */
    long finish() {
        drain();
        try {
            stream.close();
            return partial.length();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void publish() {
        try {
            Files.move(partial.toPath(), path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void discard() {
        try {
            stream.close();
            Files.deleteIfExists(partial.toPath());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException e) {
        return new InputException(path.toString(), "cannot be written: " + e.getMessage());
    }
}
