package dev.overbound.core.orbit;

import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.internal.LnavParity;
import dev.overbound.core.time.GpsTime;

/** Uses once each class that the page decoders need, since loading one later would allocate. */
// [impl->req~flight.no-allocation~1]
final class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static int decoders() {
        byte[] words = new byte[LnavWords.BYTES];
        System.arraycopy(words, 0, words, 1, 1);
        LnavWords.unpack(words, GpsTime.SECOND, new Ephemeris());
        IonosphereUtcPage.unpack(words, 0, new IonosphereUtc());
        return Crc24q.of(words, 1)
                + Satellite.gps(1).index()
                + PageResult.OTHER.ordinal()
                + LnavParity.of(0, words[0])
                + Math.abs(words[1]);
    }
}
