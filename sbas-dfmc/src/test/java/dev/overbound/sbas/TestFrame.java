package dev.overbound.sbas;

import dev.overbound.core.bits.Bits;
import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.fixture.TestSky;

/** Frames built from bit numbers written out here, apart from the layout that the flight code declares. */
final class TestFrame {
    private static final int[] PREAMBLES = {5, 12, 6, 9, 3, 10};
    private static final int[] L1_PREAMBLES = {0xC6, 0x53, 0x9A};

    private final byte[] bytes = new byte[32];

    static TestFrame type(int type) {
        return new TestFrame().put(4, 6, type);
    }

    static TestFrame mask(int iodm, int... slots) {
        TestFrame frame = type(31).put(224, 2, iodm);
        for (int slot : slots) {
            frame.put(9 + slot, 1, 1);
        }
        return frame;
    }

    /** A zero correction of the test sky's issue, with a δ_DFRE of 1. */
    static TestFrame correction(int slot, int dfrei) {
        return type(32).put(10, 8, slot)
                .put(18, 10, TestSky.ISSUE)
                .put(119, 3, 1)
                .put(149, 9, 16)
                .put(218, 4, dfrei);
    }

    /** Corrections last 240 s and do not degrade, and each σ_DFRE is its least. */
    static TestFrame degradation() {
        return type(37).put(10, 6, 35);
    }

    static TestFrame dfreis(int type, int iodm, int... dfreis) {
        return type(type).put(224, 2, iodm).row(10, 4, dfreis);
    }

    static TestFrame changes(int... dfrecis) {
        return type(34).row(10, 2, dfrecis);
    }

    TestFrame put(int firstBit, int width, long value) {
        Bits.MSB_FIRST.put(bytes, firstBit, width, value);
        return this;
    }

    TestFrame row(int firstBit, int width, int... values) {
        for (int i = 0; i < values.length; i++) {
            put(firstBit + i * width, width, values[i]);
        }
        return this;
    }

    /** With the preamble of this second, and the CRC. */
    byte[] at(int second) {
        return put(0, 4, PREAMBLES[Math.floorMod(second, 6)]).sealed();
    }

    byte[] sealed() {
        return put(226, 24, Crc24q.of(bytes, 226)).bytes.clone();
    }

    /** With the L1 preamble of this second, and the CRC. */
    byte[] onL1At(int second) {
        return put(0, 8, L1_PREAMBLES[Math.floorMod(second, 3)]).sealed();
    }
}
