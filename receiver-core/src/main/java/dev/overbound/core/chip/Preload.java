package dev.overbound.core.chip;

import dev.overbound.core.bits.Crc16;
import dev.overbound.core.measurement.Constellation;
import dev.overbound.core.orbit.Accuracy;
import dev.overbound.core.orbit.PageResult;

/** Uses once each class that decoding needs and that no constructor makes, since loading it later would allocate. */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static double chip() {
        byte[] bytes = new byte[Long.BYTES];
        return dev.overbound.core.Preload.core()
                + Crc16.of(bytes, 0, 1)
                + LittleEndian.f8(bytes, 0)
                + ChipTime.of(1, 0)
                + Accuracy.uraMetres(0)
                + Constellation.GPS.ordinal()
                + PageResult.OTHER.ordinal()
                + (Double.isNaN(Math.abs(Math.max(0, Math.min(0, 1)))) ? 1 : 0);
    }
}
