package dev.overbound.gbas;

import dev.overbound.core.measurement.Epoch;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.gbas.correction.L5Corrections;

/** Loads the classes of the receiver's input and output, since loading one after construction would allocate. */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static double receiver() {
        Epoch epoch = new Epoch();
        epoch.add(Satellite.galileo(1));
        new GbasSolution().addRest(epoch);
        return dev.overbound.core.Preload.core() + new L5Corrections().timeNanos();
    }
}
