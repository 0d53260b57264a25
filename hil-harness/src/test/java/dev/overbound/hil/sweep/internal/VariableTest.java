package dev.overbound.hil.sweep.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=0.1..0.3/0.1       | 0.1 0.2 0.3
            a=1..10/4            | 1 5 9
            a=1..-1/1            | 1 0 -1
            a=1..-1/-1           | 1 0 -1
            a=-20..-10/10        | -20 -10
            a = 5 .. 5 / 1       | 5
            a=1e-3..2e-3/1e-3    | 0.001 0.002
            a=G07, E11           | G07 E11
            a=../x.obs,../y.obs  | ../x.obs ../y.obs
            """)
    void readsRangesInDecimalsAndListsAsTheyAre(String text, String values) {
        assertThat(Variable.parse("--vary", text).values()).containsExactly(values.split(" "));
    }
}
