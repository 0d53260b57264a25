package dev.overbound.hil.link.codec;

import dev.overbound.core.orbit.Ephemeris;

/**
 * The payloads of {@link MessageType#EPHEMERIS} and {@link MessageType#RATED_EPHEMERIS}, which ends with the accuracy.
 * The message's type says which is meant.
 */
// [impl->req~link.exact~1]
public final strictfp class EphemerisCodec {
    private EphemerisCodec() {}

    public static void write(Ephemeris ephemeris, Message message) {
        message.put(SatelliteCode.of(ephemeris.satellite), 1)
                .put(ephemeris.issueOfData, Integer.BYTES)
                .put(ephemeris.issueOfClock, Integer.BYTES)
                .put(ephemeris.health, Integer.BYTES)
                .put(ephemeris.clockTimeNanos, Long.BYTES)
                .put(ephemeris.orbitTimeNanos, Long.BYTES)
                .putDouble(ephemeris.clockBiasSeconds)
                .putDouble(ephemeris.clockDrift)
                .putDouble(ephemeris.clockDriftPerSecond)
                .putDouble(ephemeris.groupDelaySeconds)
                .putDouble(ephemeris.rootSemiMajorAxis)
                .putDouble(ephemeris.eccentricity)
                .putDouble(ephemeris.meanAnomalyRadians)
                .putDouble(ephemeris.meanMotionOffsetRadiansPerSecond)
                .putDouble(ephemeris.perigeeRadians)
                .putDouble(ephemeris.inclinationRadians)
                .putDouble(ephemeris.inclinationRadiansPerSecond)
                .putDouble(ephemeris.nodeRadians)
                .putDouble(ephemeris.nodeRadiansPerSecond)
                .putDouble(ephemeris.cucRadians)
                .putDouble(ephemeris.cusRadians)
                .putDouble(ephemeris.crcMetres)
                .putDouble(ephemeris.crsMetres)
                .putDouble(ephemeris.cicRadians)
                .putDouble(ephemeris.cisRadians);
        if (message.type() == MessageType.RATED_EPHEMERIS) {
            message.putDouble(ephemeris.accuracyMetres);
        }
    }

    /** Fills the ephemeris; false if the message is malformed. */
    public static boolean read(Message message, Ephemeris ephemeris) {
        ephemeris.satellite = SatelliteCode.satellite(message.getByte());
        ephemeris.issueOfData = (int) message.get(Integer.BYTES);
        ephemeris.issueOfClock = (int) message.get(Integer.BYTES);
        ephemeris.health = (int) message.get(Integer.BYTES);
        ephemeris.clockTimeNanos = message.get(Long.BYTES);
        ephemeris.orbitTimeNanos = message.get(Long.BYTES);
        ephemeris.clockBiasSeconds = message.getDouble();
        ephemeris.clockDrift = message.getDouble();
        ephemeris.clockDriftPerSecond = message.getDouble();
        ephemeris.groupDelaySeconds = message.getDouble();
        ephemeris.rootSemiMajorAxis = message.getDouble();
        ephemeris.eccentricity = message.getDouble();
        ephemeris.meanAnomalyRadians = message.getDouble();
        ephemeris.meanMotionOffsetRadiansPerSecond = message.getDouble();
        ephemeris.perigeeRadians = message.getDouble();
        ephemeris.inclinationRadians = message.getDouble();
        ephemeris.inclinationRadiansPerSecond = message.getDouble();
        ephemeris.nodeRadians = message.getDouble();
        ephemeris.nodeRadiansPerSecond = message.getDouble();
        ephemeris.cucRadians = message.getDouble();
        ephemeris.cusRadians = message.getDouble();
        ephemeris.crcMetres = message.getDouble();
        ephemeris.crsMetres = message.getDouble();
        ephemeris.cicRadians = message.getDouble();
        ephemeris.cisRadians = message.getDouble();
        ephemeris.accuracyMetres = message.type() == MessageType.RATED_EPHEMERIS ? message.getDouble() : Double.NaN;
        return message.isReadExactly();
    }
}
