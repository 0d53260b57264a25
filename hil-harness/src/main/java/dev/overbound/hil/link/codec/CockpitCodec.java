package dev.overbound.hil.link.codec;

/**
 * The payloads of {@link MessageType#APPROACH}, {@link MessageType#ATTITUDE} and {@link MessageType#RESTART}, which come
 * from the aircraft and not from the sky. An instance holds the last of each that it read.
 *
 * @since 0.2.0
 */
// [impl->req~link.exact~1]
public final strictfp class CockpitCodec {
    private static final int FAS_BYTES = 40;

    private final byte[] fasBlock = new byte[FAS_BYTES];
    private boolean hasFasBlock;
    private boolean warm;
    private int channel;
    private long timeNanos;
    private double headingDegrees;
    private double pitchDegrees;
    private double rollDegrees;

    /** Makes a reader. */
    public CockpitCodec() {}

    /** Appends an approach. A FAS block that is null or shorter than 40 bytes is none, and so is the channel -1. */
    public static void writeApproach(byte[] fasBlock, int channel, Message message) {
        message.put(channel, Integer.BYTES);
        for (int i = 0; fasBlock != null && fasBlock.length >= FAS_BYTES && i < FAS_BYTES; i++) {
            message.put(fasBlock[i], 1);
        }
    }

    /** Appends an attitude: the true heading, the pitch with the nose up, and the roll with the right wing down. */
    public static void writeAttitude(
            long timeNanos, double headingDegrees, double pitchDegrees, double rollDegrees, Message message) {
        message.put(timeNanos, Long.BYTES)
                .putDouble(headingDegrees)
                .putDouble(pitchDegrees)
                .putDouble(rollDegrees);
    }

    /** Appends a restart, which is warm if the receiver is to get back what it saved. */
    public static void writeRestart(boolean warm, Message message) {
        message.put(warm ? 1 : 0, 1);
    }

    /** Reads a restart, and returns false if the message is malformed. */
    public boolean readRestart(Message message) {
        warm = message.getByte() != 0;
        return message.isReadExactly();
    }

    /** Reads an approach, and returns false if the message is malformed. */
    public boolean readApproach(Message message) {
        channel = (int) message.get(Integer.BYTES);
        hasFasBlock = message.remaining() > 0;
        message.getBytes(fasBlock, hasFasBlock ? FAS_BYTES : 0);
        return message.isReadExactly();
    }

    /** Reads an attitude, and returns false if the message is malformed. */
    public boolean readAttitude(Message message) {
        timeNanos = message.get(Long.BYTES);
        headingDegrees = message.getDouble();
        pitchDegrees = message.getDouble();
        rollDegrees = message.getDouble();
        return message.isReadExactly();
    }

    /** Returns whether the restart is a warm one. */
    public boolean isWarm() {
        return warm;
    }

    /** Returns the approach's FAS block, which the next one overwrites, or null if it has none. */
    public byte[] fasBlock() {
        return hasFasBlock ? fasBlock : null;
    }

    /** Returns the approach's GBAS channel number, or -1 if it has none. */
    public int channel() {
        return channel;
    }

    /** Returns the GPS time of the attitude. */
    public long timeNanos() {
        return timeNanos;
    }

    /** Returns the heading, clockwise from true north. */
    public double headingDegrees() {
        return headingDegrees;
    }

    /** Returns the pitch, positive with the nose up. */
    public double pitchDegrees() {
        return pitchDegrees;
    }

    /** Returns the roll, positive with the right wing down. */
    public double rollDegrees() {
        return rollDegrees;
    }
}
