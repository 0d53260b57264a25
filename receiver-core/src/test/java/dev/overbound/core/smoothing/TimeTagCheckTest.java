package dev.overbound.core.smoothing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four carriers move at ± a rate for a true second. An aircraft's acceleration can explain 21 m of each in that time. */
class TimeTagCheckTest {
    // [utest->req~core.bad-time-tag~1]
    @ParameterizedTest
    @CsvSource({
        // The rate; how far each strays from the line; the tagged interval; and whether the carriers contradict it.
        "100, 0, 1.62, false",
        "100, 0, 1.64, true",
        "100, 0, 0.36, true",
        "100, 20.9, 5, true",
        "100, 21.1, 5, false",
        "1500, 0, 5, true",
        "1501, 0, 5, false",
        // The strays' variance s² may be a quarter of the changes', 30² + s², and 1 m² more: s = 17.36 m.
        "30, 17.35, 5, true",
        "30, 17.37, 5, false"
    })
    void aTagIsWrongIfTheCarriersAgreeOnAnotherInterval(
            double metresPerSecond, double strayMetres, double taggedSeconds, boolean wrong) {
        TimeTagCheck check = new TimeTagCheck();
        check.start();
        for (int i = 0; i < 4; i++) {
            assertThat(check.contradicts(taggedSeconds, 1)).isFalse();
            double rate = i < 2 ? metresPerSecond : -metresPerSecond;
            check.add(rate, rate + (i % 2 == 0 ? strayMetres : -strayMetres));
        }
        assertThat(check.contradicts(taggedSeconds, 1)).isEqualTo(wrong);
    }
}
