package dev.overbound.gbas.vdb;

import dev.overbound.core.bits.Crc32q;

/** A message keeps its block's bytes and decodes a field when asked, so it is small and quick to copy. */
// [impl->req~vdb.layout~1]
public abstract class Message {
    static final int HEADER_BYTES = 6;

    private final byte[] block = new byte[BlockDecoder.MAX_BLOCK_BYTES];
    private int bodyBytes;

    Message() {}

    /** Returns the GBAS ID: four characters, each as the low six bits of its ASCII code, the leftmost on top. */
    public final int stationId() {
        return stationIdOf(block);
    }

    static int stationIdOf(byte[] bytes) {
        return bytes[1] & 0xFF | (bytes[2] & 0xFF) << 8 | (bytes[3] & 0xFF) << 16;
    }

    /** Takes a block whose length and CRC are good. */
    final BlockKind read(byte[] bytes, int length) {
        System.arraycopy(bytes, 0, block, 0, length);
        bodyBytes = length - HEADER_BYTES - Crc32q.BYTES;
        return parse();
    }

    /** Checks the layout of the body, and notes where its parts are. */
    abstract BlockKind parse();

    final void copy(Message other) {
        read(other.block, HEADER_BYTES + other.bodyBytes + Crc32q.BYTES);
    }

    final byte[] block() {
        return block;
    }

    final int bodyBytes() {
        return bodyBytes;
    }

    // Offsets count from the start of the body.

    final int signed8(int offset) {
        return block[HEADER_BYTES + offset];
    }

    final int unsigned8(int offset) {
        return block[HEADER_BYTES + offset] & 0xFF;
    }

    final int signed16(int offset) {
        return block[HEADER_BYTES + offset + 1] << 8 | block[HEADER_BYTES + offset] & 0xFF;
    }

    final int unsigned16(int offset) {
        return signed16(offset) & 0xFFFF;
    }

    final int signed24(int offset) {
        return signed8(offset + 2) << 16 | unsigned16(offset);
    }

    final int signed32(int offset) {
        return signed16(offset + 2) << 16 | unsigned16(offset);
    }
}
