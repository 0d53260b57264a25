package dev.overbound.gbas.vdb;

import static dev.overbound.gbas.vdb.BurstFormat.SLOT_BITS;
import static dev.overbound.gbas.vdb.BurstFormat.SYNC_BITS;
import static dev.overbound.gbas.vdb.BurstFormat.TRAINING_BITS;
import static dev.overbound.gbas.vdb.BurstFormat.TRAINING_PARITY_BITS;

/**
 * Turns the demodulated bits of one time slot into message blocks, for a board with a bare VHF front end: finds the
 * synchronisation word, unscrambles, and mends one bad training bit and three bad bytes. Not thread-safe.
 *
 * <pre>{@code
 * bursts.decode(bits, bitCount);
 * for (int length = bursts.nextBlock(block); length > 0; length = bursts.nextBlock(block)) {
 *     receiver.onBlock(time, block, length);
 * }
 * }</pre>
 */
// [impl->req~vdb.burst~1]
public final class BurstDecoder {
    /** A slot of 62.5 ms holds 1,969 bits. The synchronisation word must end within as many. */
    private static final int SEARCHED_BITS = 1969;

    /** Random bits come this near to the word about once in 10^10 tries. */
    private static final int MOST_SYNC_ERRORS = 3;

    private static final int NOT_FOUND = -1;

    private final ReedSolomon code = new ReedSolomon();
    private final byte[] data = new byte[BlockDecoder.MAX_BLOCK_BYTES];
    private final int[] check = new int[ReedSolomon.CHECK_BYTES];

    private BurstStatus status = BurstStatus.NO_SYNC;
    private int scrambler;
    private int nextBit;
    private int dataBytes;
    private int nextByte;
    private int slot;
    private int mendedBytes;

    /** Takes all the memory that decoding needs. */
    public BurstDecoder() {
        Preload.decoders();
    }

    /**
     * Decodes the bits of one time slot, and returns what became of the burst. The first bit received is bit 0 of byte
     * 0, and anything may come before the synchronisation word. A null array gives {@link BurstStatus#NO_SYNC}.
     */
    public BurstStatus decode(byte[] bits, int bitCount) {
        nextByte = 0;
        status = bits == null ? BurstStatus.NO_SYNC : read(bits, (int) Math.min(bitCount, 8L * bits.length));
        return status;
    }

    private BurstStatus read(byte[] bits, int bitCount) {
        nextBit = endOfSync(bits, Math.min(bitCount, SEARCHED_BITS));
        if (nextBit == NOT_FOUND) {
            return BurstStatus.NO_SYNC;
        }
        if (bitCount - nextBit < TRAINING_BITS + TRAINING_PARITY_BITS) {
            return BurstStatus.CUT_SHORT;
        }
        scrambler = BurstFormat.SCRAMBLER_START;
        int training = mendTraining(take(bits, TRAINING_BITS), take(bits, TRAINING_PARITY_BITS));
        int lengthBits = training >> SLOT_BITS;
        slot = training & 7;
        dataBytes = lengthBits / 8 - ReedSolomon.CHECK_BYTES;
        if (lengthBits % 8 != 0 || dataBytes < BlockDecoder.MIN_BLOCK_BYTES || dataBytes > data.length) {
            return BurstStatus.BAD_TRAINING;
        }
        if (bitCount - nextBit < lengthBits) {
            return BurstStatus.CUT_SHORT;
        }
        readCodeword(bits);
        mendedBytes = code.mend(data, dataBytes, check);
        return mendedBytes == ReedSolomon.UNCORRECTABLE ? BurstStatus.UNCORRECTABLE : BurstStatus.GOOD;
    }

    private void readCodeword(byte[] bits) {
        for (int i = 0; i < dataBytes; i++) {
            data[i] = (byte) take(bits, 8);
        }
        // Unlike everything else, a check byte is sent from its top bit down.
        for (int i = 0; i < 8 * check.length; i++) {
            check[i >> 3] = (check[i >> 3] << 1 | take(bits, 1)) & 0xFF;
        }
    }

    private static int endOfSync(byte[] bits, int bitCount) {
        long window = 0;
        for (int read = 1; read <= bitCount; read++) {
            window = window >>> 1 | (long) bitAt(bits, read - 1) << (SYNC_BITS - 1);
            if (read >= SYNC_BITS && Long.bitCount(window ^ BurstFormat.SYNC) <= MOST_SYNC_ERRORS) {
                return read;
            }
        }
        return NOT_FOUND;
    }

    /** Gives 0, which no burst has, if more than one bit must be bad. */
    private static int mendTraining(int training, int parity) {
        int syndrome = BurstFormat.trainingParity(training) ^ parity;
        for (int bit = 0; bit < TRAINING_BITS; bit++) {
            if (BurstFormat.trainingParity(1 << bit) == syndrome) {
                return training ^ 1 << bit;
            }
        }
        return Integer.bitCount(syndrome) <= 1 ? training : 0;
    }

    private int take(byte[] bits, int width) {
        int value = 0;
        for (int i = 0; i < width; i++) {
            scrambler = BurstFormat.stepScrambler(scrambler);
            value |= (bitAt(bits, nextBit++) ^ scrambler & 1) << i;
        }
        return value;
    }

    private static int bitAt(byte[] bits, int index) {
        return bits[index >> 3] >> (index & 7) & 1;
    }

    /**
     * Copies the next block of a good burst. What is left when a length byte makes no sense comes as one last block,
     * which {@link BlockDecoder} then refuses.
     *
     * @param block an array with room for {@link BlockDecoder#MAX_BLOCK_BYTES}
     * @return the block's length in bytes; 0 after the last block, or if the array is null or too short
     */
    public int nextBlock(byte[] block) {
        if (status != BurstStatus.GOOD || block == null || block.length < data.length) {
            return 0;
        }
        int length = dataBytes - nextByte;
        if (length > BlockDecoder.MIN_BLOCK_BYTES) {
            int stated = data[nextByte + BlockDecoder.LENGTH_BYTE] & 0xFF;
            length = stated < BlockDecoder.MIN_BLOCK_BYTES ? length : Math.min(stated, length);
        }
        System.arraycopy(data, nextByte, block, 0, length);
        nextByte += length;
        return length;
    }

    /** Returns the station slot identifier (SSID), 0 to 7 for A to H, or -1 if the burst was not good. */
    public int slot() {
        return status == BurstStatus.GOOD ? slot : -1;
    }

    /** Returns how many bad bytes were mended, or -1 if the burst was not good. */
    public int mendedBytes() {
        return status == BurstStatus.GOOD ? mendedBytes : -1;
    }
}
