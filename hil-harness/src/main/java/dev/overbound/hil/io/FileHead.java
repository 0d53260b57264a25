package dev.overbound.hil.io;

import dev.overbound.core.chip.ChipDecoder;
import dev.overbound.core.chip.ChipFormat;
import dev.overbound.core.chip.ChipListener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** A stream whose start has been read ahead, to tell a chip's log from text. Reading it gives every byte. */
final class FileHead extends InputStream {
    private static final int BYTES = 1 << 16;

    /** A chip sends NMEA until it is told to send ranges. The first line may have lost its start. */
    private static final Pattern NMEA = Pattern.compile("(.{0,82}\\R)?\\$[A-Z]{4,5},.*\\*\\p{XDigit}{2}\\R");

    private static final int NMEA_BYTES = 256;

    private final InputStream rest;
    private byte[] head = new byte[BYTES];
    private int length;
    private int position;

    /** What ended the head early, which is thrown only when the bytes before it have been read. */
    private IOException failure;

    FileHead(InputStream in) {
        rest = in;
        try {
            for (int count = 0; count >= 0 && length < BYTES; length += Math.max(count, 0)) {
                count = in.read(head, length, BYTES - length);
            }
        } catch (IOException e) {
            failure = e;
        }
        // Thousands of small files may be open at once.
        head = Arrays.copyOf(head, length);
    }

    boolean isChipLog() {
        if (NMEA.matcher(new String(head, 0, Math.min(length, NMEA_BYTES), StandardCharsets.ISO_8859_1))
                .lookingAt()) {
            return true;
        }
        if (!hasControlCodes()) {
            return false;
        }
        ChipDecoder decoder = new ChipDecoder(new ChipListener() {});
        decoder.accept(head, 0, length);
        decoder.finish();
        return Arrays.stream(ChipFormat.values()).anyMatch(format -> decoder.frames(format) > 0);
    }

    private boolean hasControlCodes() {
        for (int i = 0; i < length; i++) {
            if ((head[i] & 0xFF) < '\t') {
                return true;
            }
        }
        return false;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        if (position < length) {
            int count = Math.min(most, length - position);
            System.arraycopy(head, position, into, offset, count);
            position += count;
            return count;
        }
        if (failure != null) {
            throw failure;
        }
        return length < BYTES ? -1 : rest.read(into, offset, most);
    }

    @Override
    public void close() throws IOException {
        rest.close();
    }
}
