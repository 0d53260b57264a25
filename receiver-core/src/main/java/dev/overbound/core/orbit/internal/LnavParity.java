package dev.overbound.core.orbit.internal;

/** The six parity bits of a GPS LNAV word. */
// [impl->req~core.lnav~1]
public final class LnavParity {
    private static final int DATA_BITS = 24;

    /** For each parity bit, what it sums of the two bits sent before the word, followed by the 24 data bits. */
    private static final int[] SUMS = {0x2EC7CD2, 0x1763E69, 0x2BB1F34, 0x15D8F9A, 0x1AEC7CD, 0x22DEA27};

    private LnavParity() {}

    /** Returns the parity as it is sent, from the last two bits sent before the word and its 24 upright data bits. */
    public static int of(int sentBefore, int data) {
        int parity = 0;
        for (int sum : SUMS) {
            parity = parity << 1 | Integer.bitCount((sentBefore << DATA_BITS | data) & sum) & 1;
        }
        return parity;
    }
}
