package dev.overbound.hil.link.codec;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.IonosphereUtc;

/** Uses once each class of the codec that has only static members, because loading a class allocates. */
final class Preload {
    private Preload() {}

    /** For constructors only. It leaves the message's contents undefined, and its result means nothing. */
    static int codec(Message message) {
        EphemerisCodec.write(new Ephemeris(), message.start(MessageType.EPHEMERIS, 0));
        IonosphereUtcCodec.write(new IonosphereUtc(), message);
        return Framer.crc(message.bytes, 1)
                + Refusal.read(message).ordinal()
                + InputOrder.Place.NEXT.ordinal()
                + SatelliteCode.of(Satellite.UNKNOWN)
                + Math.min(message.length(), 0);
    }
}
