package dev.overbound.core.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SavedStateTest {
    // [utest->req~multimode.warm-start~1]
    @Test
    void valuesAreSavedLowByteFirstAndComeBack() {
        byte[] bytes = new byte[24];
        SavedState state = new SavedState();
        state.startSaving(bytes);
        state.keepAll(new long[] {-2});
        state.keepAll(new int[] {0x01020304});
        state.keepAll(new short[] {-3});
        state.keepAll(new byte[] {7});
        state.keepAll(new boolean[] {true});
        state.keepAll(new double[] {1});
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("feffffffffffffff" + "04030201" + "fdff" + "07" + "01" + "000000000000f03f");

        state.startRestoring(bytes);
        long[] longs = new long[1];
        int[] ints = new int[1];
        short[] shorts = new short[1];
        byte[] small = new byte[1];
        boolean[] flags = new boolean[1];
        double[] doubles = new double[1];
        state.keepAll(longs);
        state.keepAll(ints);
        state.keepAll(shorts);
        state.keepAll(small);
        state.keepAll(flags);
        state.keepAll(doubles);
        assertThat(new Object[] {longs[0], ints[0], shorts[0], small[0], flags[0], doubles[0]})
                .containsExactly(-2L, 0x01020304, (short) -3, (byte) 7, true, 1.0);
        assertThat(state.length()).isEqualTo(bytes.length);
    }
}
