package dev.overbound.core.autonomous;

/** Uses once each class that an {@link AutonomousReceiver} needs and does not construct, since loading one allocates. */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static double autonomous() {
        return dev.overbound.core.Preload.core() + AutonomousStatus.EXCLUDED.ordinal();
    }
}
