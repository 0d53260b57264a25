package dev.overbound.hil.link.codec;

/**
 * The payloads of {@link MessageType#SBAS_FRAME}, {@link MessageType#L1_FRAME} and {@link MessageType#VDB_BLOCK}. The
 * bytes pass as they are, at any length, because a damaged frame or block is an input that the receiver must be tried on.
 */
// [impl->req~link.exact~1]
public final class Broadcast {
    /** Four times the longest VDB block. */
    public static final int MAX_BYTES = 1024;

    private final byte[] bytes = new byte[MAX_BYTES];
    private long timeNanos;
    private int prn;
    private int length;

    public static void writeSbasFrame(long timeNanos, int prn, byte[] frame, Message message) {
        message.put(timeNanos, Long.BYTES).put(prn, Integer.BYTES).putBytes(frame);
    }

    public static void writeVdbBlock(long timeNanos, byte[] block, Message message) {
        message.put(timeNanos, Long.BYTES).putBytes(block);
    }

    /** Reads either, by the message's type; false if it is malformed. */
    public boolean read(Message message) {
        timeNanos = message.get(Long.BYTES);
        boolean isFrame = message.type() == MessageType.SBAS_FRAME || message.type() == MessageType.L1_FRAME;
        prn = isFrame ? (int) message.get(Integer.BYTES) : 0;
        length = message.getRest(bytes);
        return message.isReadExactly();
    }

    public long timeNanos() {
        return timeNanos;
    }

    public int prn() {
        return prn;
    }

    /** The frame or block is the first {@link #length()} bytes. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }
}
