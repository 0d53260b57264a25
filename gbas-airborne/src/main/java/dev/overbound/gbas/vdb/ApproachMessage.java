package dev.overbound.gbas.vdb;

import dev.overbound.core.approach.FasBlock;

/**
 * A type 4 message holds final approach segment (FAS) blocks, each with its alert limits. Data sets for other
 * operations than a straight-in approach have other layouts, and are passed over.
 */
// [impl->req~vdb.type-4~1]
public final class ApproachMessage extends Message {
    /** This is the message type's number in a block's header. */
    public static final int TYPE = 4;

    /** The length byte, and the FAS block with its alert limits. */
    private static final int SET_BYTES = 1 + FasBlock.GBAS_BYTES;

    private static final int SHORTEST_SET_BYTES = 2;

    private final int[] starts = new int[BlockDecoder.MAX_BLOCK_BYTES / SET_BYTES];
    private int count;
    private int otherCount;

    /** Makes a message that holds no approach. */
    public ApproachMessage() {}

    // [impl->req~vdb.layout~1]
    @Override
    BlockKind parse() {
        count = 0;
        otherCount = 0;
        int offset = 0;
        while (offset < bodyBytes()) {
            int length = unsigned8(offset);
            if (length < SHORTEST_SET_BYTES || offset + length > bodyBytes()) {
                return BlockKind.MALFORMED;
            }
            if ((unsigned8(offset + 1) & 0xF) != 0) {
                otherCount++;
            } else if (length == SET_BYTES) {
                starts[count++] = offset;
            } else {
                return BlockKind.MALFORMED;
            }
            offset += length;
        }
        return BlockKind.APPROACHES;
    }

    /** Returns how many straight-in approaches the message holds. */
    public int count() {
        return count;
    }

    /** Returns how many data sets of other operations were passed over. */
    public int otherCount() {
        return otherCount;
    }

    /**
     * Decodes the FAS block at an index below {@link #count()}, with its alert limits, into the target. It returns
     * false, and changes nothing, if the FAS block fails its CRC.
     */
    public boolean decode(int index, FasBlock target) {
        return target.decodeGbas(block(), HEADER_BYTES + starts[index] + 1);
    }
}
