package dev.overbound.core.chip;

import static dev.overbound.core.bits.Bits.MSB_FIRST;

/** Where one MSM4 to MSM7 message keeps its satellites' and cells' fields, and what they are worth. */
// [impl->req~chip.rtcm~1]
final strictfp class MsmFields {
    private static final int WHOLE_BITS = 8;
    private static final int NO_RANGE = 255;
    private static final int FRACTION_BITS = 10;

    // MSM5 and MSM7 add these, which the receivers have no use for.
    private static final int EXTRA_BITS = 4;
    private static final int ROUGH_RATE_BITS = 14;
    private static final int FINE_RATE_BITS = 15;

    /** Higher values of the ten-bit lock index are reserved. */
    private static final int MOST_LOCK_INDEX = 704;

    /** Whether the fields have the finer steps of MSM6 and MSM7. */
    private boolean fine;

    private int codeBits;
    private int carrierBits;
    private int lockBits;
    private int cn0Bits;

    // The first bit of each run of fields.
    private int wholes;
    private int fractions;
    private int codes;
    private int carriers;
    private int locks;
    private int halfCycles;
    private int cn0s;

    /** Returns the bit after the message's last field. */
    int layOut(int level, int firstBit, int satellites, int cells) {
        fine = level >= 6;
        int withRates = level & 1;
        codeBits = fine ? 20 : 15;
        carrierBits = fine ? 24 : 22;
        lockBits = fine ? 10 : 4;
        cn0Bits = fine ? 10 : 6;
        wholes = firstBit;
        fractions = wholes + satellites * (WHOLE_BITS + withRates * EXTRA_BITS);
        codes = fractions + satellites * (FRACTION_BITS + withRates * ROUGH_RATE_BITS);
        carriers = codes + cells * codeBits;
        locks = carriers + cells * carrierBits;
        halfCycles = locks + cells * lockBits;
        cn0s = halfCycles + cells;
        return cn0s + cells * (cn0Bits + withRates * FINE_RATE_BITS);
    }

    /** This and the fine parts are NaN where the message has no value. */
    double roughRangeMillis(byte[] frame, int satellite) {
        int whole = count(frame, wholes, WHOLE_BITS, satellite);
        return whole == NO_RANGE ? Double.NaN : whole + count(frame, fractions, FRACTION_BITS, satellite) * 0x1p-10;
    }

    double fineCodeMillis(byte[] frame, int cell) {
        return signedOrNan(frame, codes, codeBits, cell) * (fine ? 0x1p-29 : 0x1p-24);
    }

    double fineCarrierMillis(byte[] frame, int cell) {
        return signedOrNan(frame, carriers, carrierBits, cell) * (fine ? 0x1p-31 : 0x1p-29);
    }

    // [impl->req~chip.lock~1]
    int leastLockMillis(byte[] frame, int cell) {
        int index = count(frame, locks, lockBits, cell);
        if (index == 0 || index > MOST_LOCK_INDEX) {
            return 0;
        }
        if (!fine) {
            return 1 << index + 4;
        }
        int doublings = Math.max(index / 32 - 1, 0);
        return index - 32 * doublings << doublings;
    }

    boolean isHalfCycleResolved(byte[] frame, int cell) {
        return count(frame, halfCycles, 1, cell) == 0;
    }

    double cn0DbHz(byte[] frame, int cell) {
        return count(frame, cn0s, cn0Bits, cell) * (fine ? 0x1p-4 : 1);
    }

    private static int count(byte[] frame, int run, int width, int index) {
        return (int) MSB_FIRST.unsigned(frame, run + index * width, width);
    }

    /** The most negative count stands for no value. */
    private static double signedOrNan(byte[] frame, int run, int width, int index) {
        long count = MSB_FIRST.signed(frame, run + index * width, width);
        return count == -1L << width - 1 ? Double.NaN : count;
    }
}
