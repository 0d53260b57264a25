package dev.overbound.core.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BitsTest {
    // [utest->req~core.bit-fields~1]
    @Test
    void fieldsAreReadInEitherOrder() {
        byte[] bytes = {0x12, (byte) 0xF4, 0x56};
        assertThat(Bits.MSB_FIRST.unsigned(bytes, 4, 16)).isEqualTo(0x2F45);
        assertThat(Bits.LSB_FIRST.unsigned(bytes, 4, 16)).isEqualTo(0x6F41);
        assertThat(Bits.MSB_FIRST.signed(bytes, 8, 8)).isEqualTo(-12);
        assertThat(Bits.LSB_FIRST.signed(bytes, 12, 5)).isEqualTo(15);
    }

    @Test
    void writingLeavesTheNeighboursAlone() {
        byte[] bytes = {-1, -1, -1};
        Bits.MSB_FIRST.put(bytes, 4, 8, 0x312);
        assertThat(bytes).containsExactly(0xF1, 0x2F, 0xFF);
        Bits.LSB_FIRST.put(bytes, 12, 8, 0x34);
        assertThat(bytes).containsExactly(0xF1, 0x4F, 0xF3);
    }

    // [utest->req~core.bit-fields~1]
    @Test
    void everyWidthAndOffsetAgreesWithBigInteger() {
        byte[] bytes = new byte[10];
        byte[] reversed = new byte[10];
        new SplittableRandom(1).nextBytes(bytes);
        for (int i = 0; i < 10; i++) {
            reversed[i] = bytes[9 - i];
        }
        BigInteger whole = new BigInteger(1, bytes);
        for (int first = 0; first <= 16; first++) {
            for (int width = 1; width <= 64; width++) {
                int below = 80 - first - width;
                BigInteger mask = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
                long field = whole.shiftRight(below).and(mask).longValue();
                assertThat(Bits.MSB_FIRST.unsigned(bytes, first, width)).isEqualTo(field);
                assertThat(Bits.LSB_FIRST.unsigned(reversed, below, width)).isEqualTo(field);

                byte[] written = bytes.clone();
                Bits.MSB_FIRST.put(written, first, width, ~field);
                assertThat(new BigInteger(1, written)).isEqualTo(whole.xor(mask.shiftLeft(below)));
            }
        }
    }

    // [utest->req~core.crc~1]
    @Test
    void crcsGiveTheCatalogueCheckValues() {
        byte[] digits = "123456789".getBytes(StandardCharsets.US_ASCII);
        assertThat(Crc24q.of(digits, 72)).isEqualTo(0xCDE703);
        assertThat(Crc32q.of("xx123456789y".getBytes(StandardCharsets.US_ASCII), 2, 9))
                .isEqualTo(0x17015491);
    }
}
