package dev.overbound.hil.link.codec;

/**
 * One message, being written or read: a version, a type, a sequence number and a payload, with little-endian numbers.
 * Writing past the limit or reading past the end does no harm, and marks the message as overrun.
 */
// [impl->req~link.frame-limit~1]
public final strictfp class Message {
    public static final int VERSION = 1;

    /** With the header and the CRC. */
    public static final int MAX_BYTES = 16_384;

    static final int HEADER_BYTES = 6;
    static final int CRC_BYTES = 4;

    private static final int SEQUENCE_AT = 2;

    final byte[] bytes = new byte[MAX_BYTES];
    private int length;
    private int position;
    private boolean overrun;

    /** Loads every class that the codec's static methods need, since loading allocates. */
    public Message() {
        Preload.codec(this);
        start(MessageType.UNKNOWN, 0);
    }

    /** Empties the message and writes its header. The payload can be read back as soon as it is written. */
    public Message start(MessageType type, int sequence) {
        received(0);
        return put(VERSION, 1).put(type.code(), 1).put(sequence, Integer.BYTES);
    }

    /** Takes the first bytes of the buffer as a header and a payload. */
    void received(int byteCount) {
        length = byteCount;
        position = HEADER_BYTES;
        overrun = false;
    }

    public int version() {
        return bytes[0] & 0xFF;
    }

    public MessageType type() {
        return MessageType.of(bytes[1] & 0xFF);
    }

    /** Whether a device sent it, whatever its version and type. */
    public boolean isFromDevice() {
        return bytes[1] < 0;
    }

    public int sequence() {
        return (int) numberAt(SEQUENCE_AT, Integer.BYTES);
    }

    /**
     * Appends these bytes as they are.
     *
     * @since 0.2.0
     */
    public Message putBytes(byte[] values) {
        for (byte value : values) {
            put(value, 1);
        }
        return this;
    }

    /**
     * Reads the rest of the payload into the start of an array, and returns the count of its bytes. If they do not fit
     * it returns 0, and the message is not {@linkplain #isReadExactly() read exactly}.
     *
     * @since 0.2.0
     */
    public int getRest(byte[] into) {
        int byteCount = remaining();
        getBytes(into, byteCount);
        return overrun ? 0 : byteCount;
    }

    boolean isOverrun() {
        return overrun;
    }

    /** Whether the payload was read to its end, and no further. */
    public boolean isReadExactly() {
        return !overrun && position == length;
    }

    int length() {
        return length;
    }

    int remaining() {
        return length - position;
    }

    /** Appends the low bytes of a number. */
    Message put(long value, int byteCount) {
        if (length + byteCount > MAX_BYTES - CRC_BYTES) {
            overrun = true;
            return this;
        }
        for (int i = 0; i < byteCount; i++) {
            bytes[length++] = (byte) (value >>> Byte.SIZE * i);
        }
        return this;
    }

    Message putDouble(double value) {
        return put(Double.doubleToLongBits(value), Long.BYTES);
    }

    /** Reads an unsigned number of up to eight bytes; 0 past the end. */
    long get(int byteCount) {
        if (byteCount > remaining()) {
            overrun = true;
            return 0;
        }
        position += byteCount;
        return numberAt(position - byteCount, byteCount);
    }

    int getByte() {
        return (int) get(1);
    }

    double getDouble() {
        return Double.longBitsToDouble(get(Long.BYTES));
    }

    void getBytes(byte[] into, int byteCount) {
        if (byteCount > into.length) {
            overrun = true;
            return;
        }
        for (int i = 0; i < byteCount; i++) {
            into[i] = (byte) get(1);
        }
    }

    long numberAt(int offset, int byteCount) {
        long value = 0;
        for (int i = 0; i < byteCount; i++) {
            value |= (bytes[offset + i] & 0xFFL) << Byte.SIZE * i;
        }
        return value;
    }
}
