package dev.overbound.gbas.vdb;

/**
 * The fixed parts of a burst, which a transmitter shares with {@link BurstDecoder}. The first bit sent is bit 0.
 *
 * @hidden Public only to cross packages; no part of the API.
 */
// [impl->req~vdb.burst~1]
public final class BurstFormat {
    public static final int SYNC_BITS = 48;
    public static final long SYNC = 0x47DF_8C76_0790L;

    public static final int SLOT_BITS = 3;

    /** The slot identifier, and then the length in bits of the application data and its check bytes. */
    public static final int TRAINING_BITS = 20;

    public static final int TRAINING_PARITY_BITS = 5;

    /** The scrambler's register at the first training bit, with stage 1 as bit 0. */
    public static final int SCRAMBLER_START = 0x4D4B;

    /** The training bits that each parity bit covers. */
    private static final int[] PARITY_ROWS = {0xFFF00, 0xFF0FC, 0xF0CE3, 0xCCADB, 0xAA796};

    private BurstFormat() {}

    /** The (25, 20) code that guards the training bits. */
    public static int trainingParity(int training) {
        int parity = 0;
        for (int row = 0; row < TRAINING_PARITY_BITS; row++) {
            parity |= (Integer.bitCount(training & PARITY_ROWS[row]) & 1) << row;
        }
        return parity;
    }

    /** One step of 1 + x + x^15. Bit 0 of the new register is what the next bit of the burst is XORed with. */
    public static int stepScrambler(int register) {
        return register << 1 & 0x7FFF | (register ^ register >> 14) & 1;
    }
}
