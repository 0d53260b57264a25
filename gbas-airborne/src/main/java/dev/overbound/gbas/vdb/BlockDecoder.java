package dev.overbound.gbas.vdb;

import dev.overbound.core.bits.Crc32q;

/**
 * Checks message blocks and decodes types 1, 11, 2 and 4. It owns one message of each type, which is valid from the
 * call that returned its kind until the next call; to keep one, copy it with its {@code set}. Not thread-safe.
 */
public final class BlockDecoder {
    /** A block has at most this many bytes, with its header and its CRC. */
    public static final int MAX_BLOCK_BYTES = 222;

    static final int MIN_BLOCK_BYTES = Message.HEADER_BYTES + Crc32q.BYTES;
    static final int LENGTH_BYTE = 5;

    private static final int TYPE_BYTE = 4;
    private static final byte NORMAL = (byte) 0xAA;
    private static final byte TEST = (byte) 0xFF;

    private final CorrectionMessage corrections = new CorrectionMessage();
    private final FastCorrectionMessage fastCorrections = new FastCorrectionMessage();
    private final StationMessage station = new StationMessage();
    private final ApproachMessage approaches = new ApproachMessage();

    private BlockKind kind = BlockKind.BAD_LENGTH;
    private int stationId;
    private int type;

    /** Takes all the memory that decoding needs. */
    public BlockDecoder() {
        Preload.decoders();
    }

    /**
     * Takes one whole block with its CRC from the start of the array, and returns what it turned out to be. A null
     * array gives {@link BlockKind#BAD_LENGTH}.
     */
    public BlockKind decode(byte[] block, int length) {
        kind = classify(block, length);
        return kind;
    }

    // [impl->req~vdb.block-check~1]
    // [impl->req~vdb.passed-over~1]
    private BlockKind classify(byte[] block, int length) {
        if (!hasItsLength(block, length)) {
            return BlockKind.BAD_LENGTH;
        }
        if (Crc32q.of(block, 0, length) != 0) {
            return BlockKind.BAD_CRC;
        }
        stationId = Message.stationIdOf(block);
        type = block[TYPE_BYTE] & 0xFF;
        if (block[0] != NORMAL) {
            return block[0] == TEST ? BlockKind.TEST : BlockKind.MALFORMED;
        }
        switch (type) {
            case CorrectionMessage.TYPE:
                return corrections.read(block, length);
            case FastCorrectionMessage.TYPE:
                return fastCorrections.read(block, length);
            case StationMessage.TYPE:
                return station.read(block, length);
            case ApproachMessage.TYPE:
                return approaches.read(block, length);
            default:
                return BlockKind.UNKNOWN_TYPE;
        }
    }

    private static boolean hasItsLength(byte[] block, int length) {
        return block != null
                && length >= MIN_BLOCK_BYTES
                && length <= Math.min(MAX_BLOCK_BYTES, block.length)
                && length == (block[LENGTH_BYTE] & 0xFF);
    }

    /** Returns the last block's GBAS ID, as {@link Message#stationId()} has it, or -1 if it was not sound. */
    public int stationId() {
        return kind.isSound() ? stationId : -1;
    }

    /** Returns the last block's message type, or -1 if the block was not sound. */
    public int type() {
        return kind.isSound() ? type : -1;
    }

    /** Returns the type 1 message, which is valid after {@link BlockKind#CORRECTIONS}. */
    public CorrectionMessage corrections() {
        return corrections;
    }

    /** Returns the type 11 message, which is valid after {@link BlockKind#FAST_CORRECTIONS}. */
    public FastCorrectionMessage fastCorrections() {
        return fastCorrections;
    }

    /** Returns the type 2 message, which is valid after {@link BlockKind#STATION}. */
    public StationMessage station() {
        return station;
    }

    /** Returns the type 4 message, which is valid after {@link BlockKind#APPROACHES}. */
    public ApproachMessage approaches() {
        return approaches;
    }
}
