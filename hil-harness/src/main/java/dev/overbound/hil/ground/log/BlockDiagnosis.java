package dev.overbound.hil.ground.log;

import dev.overbound.gbas.vdb.BlockDecoder;
import dev.overbound.gbas.vdb.BlockKind;

/** Says what is wrong with a block that is not sound. */
final class BlockDiagnosis {
    private BlockDiagnosis() {}

    static String of(BlockKind kind, byte[] block) {
        byte[] reversed = new byte[block.length];
        for (int i = 0; i < block.length; i++) {
            reversed[i] = (byte) (Integer.reverse(block[i]) >> 24);
        }
        if (new BlockDecoder().decode(reversed, reversed.length).isSound()) {
            return "its bytes have the first bit on top, as Annex 10 prints them; reverse the bits of each";
        }
        return switch (kind) {
            case BAD_LENGTH -> "its length is not what its header says";
            case BAD_CRC -> "its CRC is wrong";
            default -> "its CRC is good, but its layout is not a defined one";
        };
    }
}
