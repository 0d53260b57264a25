package dev.overbound.hil.link.codec;

/** What a message carries. Codes below 128 go to the device, and the others come from it. */
public enum MessageType {
    /** Starts a run, with the receiver's settings. */
    HELLO(0x01),
    EPHEMERIS(0x02),
    SBAS_FRAME(0x03),
    VDB_BLOCK(0x04),
    EPOCH(0x05),
    /** Asks for {@link #READY}, to learn that everything before it arrived. */
    SYNC(0x06),
    READY(0x81),
    SOLUTION(0x82),
    /** An input was lost. The sequence number is the one that the device waits for. */
    RESEND(0x83),
    REFUSED(0x84),
    /** Stands for any other code. */
    UNKNOWN(0x00),
    /**
     * Names the later fields that each solution is to carry.
     *
     * @since 0.2.0
     */
    FIELDS(0x07),
    /**
     * Selects an approach, or clears it.
     *
     * @since 0.2.0
     */
    APPROACH(0x08),
    /**
     * Gives the aircraft's attitude.
     *
     * @since 0.2.0
     */
    ATTITUDE(0x09),
    /**
     * Starts the receiver again, as after power-on. The run goes on.
     *
     * @since 0.2.0
     */
    RESTART(0x0A),
    /**
     * Gives an SBAS frame of the L1 band.
     *
     * @since 0.2.0
     */
    L1_FRAME(0x0B),
    /**
     * Gives GPS's ionosphere and UTC parameters.
     *
     * @since 0.2.0
     */
    IONOSPHERE_UTC(0x0C),
    /**
     * Gives an ephemeris with its broadcast accuracy, in place of {@link #EPHEMERIS}.
     *
     * @since 0.2.0
     */
    RATED_EPHEMERIS(0x0D);

    private static final MessageType[] ALL = values();

    private final int code;

    MessageType(int code) {
        this.code = code;
    }

    static MessageType of(int code) {
        for (MessageType type : ALL) {
            if (type.code == code) {
                return type;
            }
        }
        return UNKNOWN;
    }

    int code() {
        return code;
    }

    /** Whether the device answers this input when it takes it. */
    public boolean isRequest() {
        return this == HELLO || this == EPOCH || this == SYNC;
    }
}
