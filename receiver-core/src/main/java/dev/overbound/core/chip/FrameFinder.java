package dev.overbound.core.chip;

/**
 * Finds the frames of several protocols in one stream. After a false start it goes on from the next byte, so noise or a
 * false length can delay a sound frame but never costs one. A sound frame is passed over whole, even one that is of no
 * use, because it may wrap another receiver's messages.
 */
// [impl->req~chip.framing~1]
final class FrameFinder {
    /** Room for the longest RXM-RAWX, which has 255 signals. */
    static final int MOST_FRAME_BYTES = 8192;

    private final Protocol[] bySync = new Protocol[256];
    private final Notices notices;
    private final byte[] held = new byte[MOST_FRAME_BYTES];
    private final long[] frames = new long[ChipFormat.values().length];
    private int heldBytes;
    private int neededBytes = 1;
    private long skippedBytes;

    FrameFinder(Notices notices, Protocol... protocols) {
        this.notices = notices;
        for (Protocol protocol : protocols) {
            bySync[protocol.sync() & 0xFF] = protocol;
        }
    }

    void accept(byte[] bytes, int offset, int length) {
        int end = offset + length;
        for (int at = offset, count; at < end; at += count) {
            if (heldBytes == 0 && bySync[bytes[at] & 0xFF] == null) {
                // Most of the text between frames leaves here, without being copied.
                count = 1;
                skippedBytes++;
                continue;
            }
            count = Math.min(neededBytes - heldBytes, end - at);
            System.arraycopy(bytes, at, held, heldBytes, count);
            heldBytes += count;
            while (heldBytes >= neededBytes) {
                examine();
            }
        }
    }

    /** Gives up the frame that is not yet whole, and looks for others in its bytes. */
    void finish() {
        while (heldBytes > 0) {
            if (heldBytes >= neededBytes) {
                examine();
                continue;
            }
            if (heldBytes >= bySync[held[0] & 0xFF].headerBytes()) {
                notices.add(ChipNotice.BAD_FRAME);
            }
            skipToNextSync();
        }
    }

    long frames(ChipFormat format) {
        return frames[format.ordinal()];
    }

    long skippedBytes() {
        return skippedBytes;
    }

    /** Either drops some of the bytes that are held, or asks for more. */
    private void examine() {
        Protocol protocol = bySync[held[0] & 0xFF];
        if (protocol != null && heldBytes < protocol.headerBytes()) {
            neededBytes = protocol.headerBytes();
            return;
        }
        int length = protocol == null ? Protocol.NO_FRAME : protocol.frameBytes(held);
        if (length == Protocol.NO_FRAME) {
            skipToNextSync();
        } else if (length > heldBytes && length <= held.length) {
            neededBytes = length;
        } else if (length <= heldBytes && protocol.passesCheck(held, length)) {
            frames[protocol.format().ordinal()]++;
            protocol.decode(held, length);
            drop(length);
        } else {
            notices.add(ChipNotice.BAD_FRAME);
            skipToNextSync();
        }
    }

    private void skipToNextSync() {
        int count = 1;
        while (count < heldBytes && bySync[held[count] & 0xFF] == null) {
            count++;
        }
        skippedBytes += count;
        drop(count);
    }

    private void drop(int count) {
        heldBytes -= count;
        System.arraycopy(held, count, held, 0, heldBytes);
        neededBytes = 1;
    }
}
