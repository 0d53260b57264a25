package dev.overbound.gbas.correction;

/** Loads the classes that this package uses but does not construct, since loading one later would allocate. */
// [impl->req~flight.no-allocation~1]
final class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the call from being dropped. */
    static int results() {
        return BlockResult.REFUSED.ordinal();
    }
}
