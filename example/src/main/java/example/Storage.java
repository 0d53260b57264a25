package example;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.Arrays;

/**
 * Stands for the board's flash: a file that holds the warm start, or nothing at all. A write that the loss of power cuts
 * short fails the receiver's CRC, and the next start is then a cold one.
 */
final class Storage implements Closeable {
    /** Starts the file, so that one which was named by mistake is not overwritten. */
    private static final byte[] MARK = {'W', 'A', 'R', 'M'};

    private final RandomAccessFile file;

    /** With null, nothing is stored. */
    Storage(File path) throws IOException {
        file = path == null ? null : new RandomAccessFile(path, "rw");
        if (file != null && file.length() == 0) {
            file.write(MARK);
        } else if (file != null) {
            byte[] start = new byte[MARK.length];
            if (file.read(start) != start.length || !Arrays.equals(start, MARK)) {
                file.close();
                throw new IOException(path + " holds something other than a warm start");
            }
        }
    }

    /** Returns how many bytes there were, as far as the array holds them. */
    int read(byte[] into) throws IOException {
        if (file == null) {
            return 0;
        }
        file.seek(MARK.length);
        return Math.max(file.read(into), 0);
    }

    void write(byte[] bytes, int length) throws IOException {
        if (file != null) {
            file.seek(MARK.length);
            file.write(bytes, 0, length);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
