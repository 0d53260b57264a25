package dev.overbound.gbas.vdb;

import dev.overbound.core.bits.Crc32q;

/** Loads the classes that the decoders use but do not construct, since loading one later would allocate. */
// [impl->req~flight.no-allocation~1]
final class Preload {
    private Preload() {}

    /** The result means nothing; it keeps the calls from being dropped. */
    static long decoders() {
        return BlockKind.BAD_LENGTH.ordinal()
                + BurstStatus.NO_SYNC.ordinal()
                + BurstFormat.stepScrambler(0)
                + Crc32q.of(new byte[1], 0, 1);
    }
}
