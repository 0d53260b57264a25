package dev.overbound.core.multimode;

/** Uses once each class that a {@link MultiModeReceiver} needs and does not construct, since loading one allocates. */
// [impl->req~flight.no-allocation~1]
final strictfp class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static double multiMode() {
        return dev.overbound.core.Preload.core() + MultiModeReason.NOT_TUNED.ordinal();
    }
}
