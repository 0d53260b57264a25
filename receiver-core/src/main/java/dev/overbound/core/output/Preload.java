package dev.overbound.core.output;

import dev.overbound.core.autonomous.AutonomousStatus;
import dev.overbound.core.math.Elementary;
import dev.overbound.core.status.PositionSource;

/** Uses once each class that encoding needs and that no constructor makes, since loading it later would allocate. */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static double output() {
        return dev.overbound.core.Preload.core()
                + PositionSource.NONE.ordinal()
                + AutonomousStatus.EXCLUDED.ordinal()
                + NmeaSentence.RMC.ordinal()
                + Arinc429Label.LATITUDE.ordinal()
                + Elementary.atan2(Elementary.sin(1), Math.abs(Math.min(1, Math.max(0, Math.sqrt(1)))))
                + (Double.isNaN(0) ? 1 : 0);
    }
}
