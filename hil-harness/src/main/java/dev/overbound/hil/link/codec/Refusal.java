package dev.overbound.hil.link.codec;

/** Why a device did not take an input: the payload of {@link MessageType#REFUSED}. */
public enum Refusal {
    /** The input is of another version of the protocol. */
    VERSION(1),
    /** No run is under way that the input could belong to. */
    NO_RUN(2),
    /** Its type is unknown, or its payload does not fit its type. */
    MALFORMED(3),
    /** The device has no receiver for the service. */
    SERVICE(4),
    /** A setting's key is unknown, or its value out of range. */
    SETTING(5),
    /** Stands for any other code. */
    UNKNOWN(0),
    /**
     * Other benches are using the device.
     *
     * @since 0.2.0
     */
    BUSY(6);

    private static final Refusal[] ALL = values();

    private final int code;

    Refusal(int code) {
        this.code = code;
    }

    /** Appends the cause, and the place from 0 of the setting that it is about; 0 if it is about none. */
    public void write(int settingIndex, Message message) {
        message.put(code, 1).put(settingIndex, 1);
    }

    public static Refusal read(Message message) {
        int code = message.getByte();
        for (Refusal refusal : ALL) {
            if (refusal.code == code) {
                return refusal;
            }
        }
        return UNKNOWN;
    }

    /** To be called after {@link #read}. */
    public static int readSettingIndex(Message message) {
        return message.getByte();
    }
}
