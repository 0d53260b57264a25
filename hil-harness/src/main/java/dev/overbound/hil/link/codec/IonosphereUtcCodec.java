package dev.overbound.hil.link.codec;

import dev.overbound.core.orbit.IonosphereUtc;

/**
 * The payload of {@link MessageType#IONOSPHERE_UTC}.
 *
 * @since 0.2.0
 */
// [impl->req~link.exact~1]
public final strictfp class IonosphereUtcCodec {
    private IonosphereUtcCodec() {}

    /** Appends the parameters, known or not. */
    public static void write(IonosphereUtc parameters, Message message) {
        message.put(parameters.receivedNanos, Long.BYTES);
        for (int i = 0; i < IonosphereUtc.COEFFICIENTS; i++) {
            message.putDouble(parameters.klobuchar[i]);
        }
        message.put(parameters.leapSeconds, Integer.BYTES)
                .put(parameters.nextLeapSeconds, Integer.BYTES)
                .put(parameters.leapNanos, Long.BYTES)
                .putDouble(parameters.utcBiasSeconds)
                .putDouble(parameters.utcDrift)
                .put(parameters.utcTimeNanos, Long.BYTES);
    }

    /** Fills the parameters, and returns false if the message is malformed. */
    public static boolean read(Message message, IonosphereUtc parameters) {
        parameters.receivedNanos = message.get(Long.BYTES);
        for (int i = 0; i < IonosphereUtc.COEFFICIENTS; i++) {
            parameters.klobuchar[i] = message.getDouble();
        }
        parameters.leapSeconds = (int) message.get(Integer.BYTES);
        parameters.nextLeapSeconds = (int) message.get(Integer.BYTES);
        parameters.leapNanos = message.get(Long.BYTES);
        parameters.utcBiasSeconds = message.getDouble();
        parameters.utcDrift = message.getDouble();
        parameters.utcTimeNanos = message.get(Long.BYTES);
        return message.isReadExactly();
    }
}
