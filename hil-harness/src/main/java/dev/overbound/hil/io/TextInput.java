package dev.overbound.hil.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A text file, a line at a time, in bounded memory. It may be compressed with gzip, zip or Unix compress, be in UTF-8,
 * UTF-16 or Windows-1252, and have the line ends of any system. Whatever goes wrong is an {@link InputException}.
 */
public final class TextInput implements AutoCloseable {
    /** Room for a RINEX 3 line of 999 observations, the most that its header can declare. */
    static final int MAX_LINE_BYTES = 16_384;

    /** How far down a file its first proper line may stand, below a title. */
    public static final int MAX_TITLE_LINES = 50;

    /** CR CR LF, which a second conversion for Windows leaves. */
    private static final int LONGEST_LINE_END = 3;

    private static final byte DOS_END_OF_FILE = 0x1A;

    private final String name;
    private final Warnings warnings;
    private final InputStream in;
    private final boolean chipLog;
    private final byte[] buffer = new byte[4 * MAX_LINE_BYTES];
    private final Line line;
    private final Map<String, Long> repeats = new LinkedHashMap<>();
    private int position;
    private int limit;
    private long lineNumber;
    private boolean drained;
    private boolean cut;
    private boolean unread;

    private TextInput(String name, InputStream raw, Warnings warnings) {
        this.name = name;
        this.warnings = warnings;
        line = new Line(name);
        try {
            Decoding.Opened opened = Decoding.open(name, raw);
            in = opened.stream();
            chipLog = opened.chipLog();
        } catch (IOException e) {
            close(raw);
            throw failure(e);
        } catch (InputException e) {
            close(raw);
            throw e;
        }
    }

    public static TextInput open(Path file, Warnings warnings) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, "a folder, where a file is needed");
        }
        try {
            InputStream raw = ZipArchive.isOne(file) ? ZipArchive.open(file) : new FileInputStream(file.toFile());
            return new TextInput(name, raw, warnings);
        } catch (IOException e) {
            throw new InputException(name, Files.exists(file) ? "cannot be opened for reading" : "no such file");
        }
    }

    /** Reads a stream, such as a resource, and closes it with itself. The name is for messages. */
    public static TextInput of(String name, InputStream stream, Warnings warnings) {
        return new TextInput(name, stream, warnings);
    }

    public static TextInput of(String name, String text, Warnings warnings) {
        return of(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), warnings);
    }

    /**
     * Returns the words to add to an error when a search for a file's first proper line gave up at a line. There are none
     * if the line is null, because the file ended first.
     *
     * @since 0.2.0
     */
    public static String titleLimitNote(Line stoppedAt) {
        return stoppedAt == null ? "" : " near the top; a title may be at most " + MAX_TITLE_LINES + " lines long";
    }

    public String name() {
        return name;
    }

    /**
     * Returns whether the file is no text but a receiver chip's log, which {@link #next} refuses.
     *
     * @since 0.2.0
     */
    public boolean isChipLog() {
        return chipLog;
    }

    /**
     * Returns the file's bytes, uncompressed, for a caller that reads no line. Closing them closes the file.
     *
     * @since 0.2.0
     */
    public InputStream bytes() {
        return in;
    }

    /** Of the last line read, counted from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** The next line, or null at the end. The same object is filled again by the next call. */
    public Line next() {
        if (chipLog) {
            throw error("a receiver chip's log, where text is needed");
        }
        if (unread) {
            unread = false;
            return line;
        }
        while (!drained && limit - position <= MAX_LINE_BYTES + LONGEST_LINE_END) {
            fill();
        }
        int start = position;
        int end = endOfLine(start);
        if (end - start > MAX_LINE_BYTES) {
            throw new InputException(name, lineNumber + 1, "a line longer than " + MAX_LINE_BYTES + " bytes");
        }
        if (end < limit && buffer[end] != 0) {
            position = end + lineEndLength(end);
            return deliver(start, withoutPadding(start, end), true);
        }
        return lastLine(start, end);
    }

    /** The next line that holds more than blanks, or null at the end. */
    public Line nextNonBlank() {
        Line next = next();
        while (next != null && next.isBlank()) {
            next = next();
        }
        return next;
    }

    /** Makes {@link #next} give the last line again. */
    public void unread() {
        unread = true;
    }

    public InputException error(String cause) {
        return new InputException(name, cause);
    }

    /** Warns about the last line read. */
    public void warn(String cause) {
        warn(lineNumber, cause);
    }

    /** Warns about a line. Repeats of a cause are counted, and the count is given on closing. */
    public void warn(long number, String cause) {
        if (repeats.merge(cause, 1L, Long::sum) == 1) {
            warnings.warn(name + ":" + number + ": " + cause);
        }
    }

    @Override
    public void close() {
        repeats.forEach((cause, count) -> {
            if (count > 1) {
                warnings.warn(name + ": " + count + " times in all: " + cause);
            }
        });
        repeats.clear();
        close(in);
    }

    private int endOfLine(int start) {
        byte[] bytes = buffer;
        int stop = limit;
        for (int i = start; i < stop; i++) {
            byte b = bytes[i];
            if (b <= '\r' && (b == '\n' || b == '\r' || b == 0)) {
                return i;
            }
        }
        return stop;
    }

    /** A form feed or a DOS end-of-file mark on a line of its own makes a blank line. */
    private int withoutPadding(int start, int end) {
        return end - start == 1 && (buffer[start] == '\f' || buffer[start] == DOS_END_OF_FILE) ? start : end;
    }

    private int lineEndLength(int end) {
        int at = end;
        while (at < limit && at - end < LONGEST_LINE_END - 1 && buffer[at] == '\r') {
            at++;
        }
        return at < limit && buffer[at] == '\n' ? at + 1 - end : 1;
    }

    private Line lastLine(int start, int end) {
        position = end;
        if (end < limit) {
            skipZeros();
        }
        if (cut) {
            cut = false;
            warn(lineNumber + 1, "the file is cut short here");
            return null;
        }
        int last = end > start && buffer[end - 1] == DOS_END_OF_FILE ? end - 1 : end;
        return last == start ? null : deliver(start, last, false);
    }

    /** A logger that loses power leaves zeros to the end of its file. Anywhere else they mean that it is not text. */
    private void skipZeros() {
        while (position < limit) {
            if (buffer[position++] != 0 || lineNumber == 0) {
                throw new InputException(
                        name,
                        lineNumber + 1,
                        "binary data, which is neither text nor a chip's log in UBX, SBF or RTCM 3");
            }
            while (position == limit && !drained) {
                fill();
            }
        }
        cut = true;
    }

    private Line deliver(int start, int end, boolean terminated) {
        // Files that were joined keep their byte-order marks.
        boolean marked = end - start >= 3
                && buffer[start] == (byte) 0xEF
                && buffer[start + 1] == (byte) 0xBB
                && buffer[start + 2] == (byte) 0xBF;
        return line.set(buffer, marked ? start + 3 : start, end, ++lineNumber, terminated);
    }

    private void fill() {
        if (limit == buffer.length) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            limit -= position;
            position = 0;
        }
        try {
            int count = in.read(buffer, limit, buffer.length - limit);
            drained = count < 0;
            limit += Math.max(count, 0);
        } catch (EOFException e) {
            drained = true;
            cut = true;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InputException failure(IOException e) {
        if (e instanceof EOFException) {
            return error("the compressed file is cut short before its first line");
        }
        return InputException.reading(name, e);
    }

    private void close(InputStream stream) {
        try {
            stream.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
