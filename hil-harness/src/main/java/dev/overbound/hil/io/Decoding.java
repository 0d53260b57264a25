package dev.overbound.hil.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Undoes what a file's first bytes show: gzip or Unix compress, then a byte-order mark and a wide encoding. */
final class Decoding {
    /** A browser may compress a compressed file again; nothing honest goes deeper. */
    private static final int MAX_LAYERS = 3;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 4;

    private Decoding() {}

    /** A stream in which ASCII is ASCII, or else a chip's log as it stands. Closing it closes the given one. */
    record Opened(InputStream stream, boolean chipLog) {}

    static Opened open(String name, InputStream raw) throws IOException {
        InputStream in = raw;
        for (int layer = 0; layer <= MAX_LAYERS; layer++) {
            // Not a BufferedInputStream, which would lose what it had read when a cut stream ends.
            PushbackInputStream peeked = new PushbackInputStream(in, HEAD_BYTES);
            byte[] head = peeked.readNBytes(HEAD_BYTES);
            peeked.unread(head);
            in = peeked;
            if (starts(head, 0x1F, 0x8B)) {
                in = new GZIPInputStream(in, BUFFER_BYTES);
            } else if (starts(head, 0x1F, 0x9D)) {
                in = new LzwInputStream(new BufferedInputStream(in));
            } else {
                refuseArchive(name, head);
                // A log may start inside a frame, with bytes that look like a wide encoding's.
                FileHead start = new FileHead(in);
                return start.isChipLog() ? new Opened(start, true) : new Opened(narrow(start, head), false);
            }
        }
        throw new InputException(name, "compressed more than " + MAX_LAYERS + " times over");
    }

    private static void refuseArchive(String name, byte[] head) {
        if (starts(head, 'P', 'K', 3, 4)) {
            throw new InputException(name, "a zip archive in a pipe or in another archive; unpack it");
        }
        if (starts(head, 'B', 'Z', 'h') || starts(head, 0xFD, '7', 'z', 'X') || starts(head, 0x28, 0xB5, 0x2F, 0xFD)) {
            throw new InputException(
                    name, "compressed with bzip2, xz or zstd; only gzip, zip and .Z are read, so unpack it");
        }
    }

    private static InputStream narrow(InputStream in, byte[] head) throws IOException {
        if (starts(head, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
            return in;
        }
        Charset wide = wideEncoding(head);
        return wide == null ? in : new Utf8Transcoder(in, wide);
    }

    private static Charset wideEncoding(byte[] head) {
        if (starts(head, 0xFF, 0xFE, 0, 0) || starts(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (starts(head, 0xFF, 0xFE) || starts(head, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // With no mark, UTF-16 shows in the zero half of each ASCII character.
        if (head.length < HEAD_BYTES) {
            return null;
        }
        if (head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0 ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean starts(byte[] head, int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i >= head.length || (head[i] & 0xFF) != magic[i]) {
                return false;
            }
        }
        return true;
    }
}
