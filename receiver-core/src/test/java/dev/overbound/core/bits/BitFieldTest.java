package dev.overbound.core.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BitFieldTest {
    /** 1010 0101, 1111 0000, 0000 1111, then four bytes of ones. */
    private final byte[] message = {(byte) 0xA5, (byte) 0xF0, 0x0F, -1, -1, -1, -1};

    @Test
    void readsEitherSignInEitherOrder() {
        assertThat(BitField.unsigned(4, 8).count(message)).isEqualTo(0x5F);
        assertThat(BitField.signed(8, 6).count(message)).isEqualTo(-4);
        assertThat(BitField.unsigned(0, 16).lsbFirst().count(message)).isEqualTo(0xF0A5);
        assertThat(BitField.unsigned(24, 32).value(message)).isEqualTo(4_294_967_295.0);
    }

    // [utest->req~core.bit-fields~1]
    @Test
    void aValueIsAnOffsetPlusSteps() {
        BitField row = BitField.unsigned(0, 4).scaled(6).offset(30).every(8);
        assertThat(row.value(message)).isEqualTo(90);
        assertThat(row.value(message, 1)).isEqualTo(120);
        assertThat(row.valueOf(1)).isEqualTo(36);
        assertThat(BitField.signed(8, 4).semicircles(0.5).value(message)).isCloseTo(-Math.PI / 2, within(1e-13));
    }

    @Test
    void writesTheNearestCountAndNothingBesideIt() {
        BitField.signed(4, 8).scaled(0.5).offset(10).write(message, 8.9);
        assertThat(message).startsWith(0xAF, 0xE0, 0x0F);
    }

    @Test
    void aFieldDescribesItself() {
        BitField field = BitField.signed(3, 9).scaled(0.5).offset(10);
        assertThat(field.isSigned()).isTrue();
        assertThat(BitField.unsigned(3, 9).isSigned()).isFalse();
        assertThat(field.width()).isEqualTo(9);
        assertThat(field.step()).isEqualTo(0.5);
        assertThat(field.valueOf(-3)).isEqualTo(8.5);
    }
}
