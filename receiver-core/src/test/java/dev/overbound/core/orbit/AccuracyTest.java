package dev.overbound.core.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The values are those that RINEX files hold for each index. */
class AccuracyTest {
    // [utest->req~core.accuracy~1]
    @Test
    void eachUraIndexHasItsNominalValue() {
        assertThat(IntStream.rangeClosed(0, 14).mapToDouble(Accuracy::uraMetres).toArray())
                .containsExactly(2, 2.8, 4, 5.7, 8, 11.3, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096);
        assertThat(Accuracy.uraMetres(15)).isNaN();
        assertThat(Accuracy.uraMetres(-1)).isNaN();
    }

    // [utest->req~core.accuracy~1]
    @Test
    void theSisaHasFourSteps() {
        assertThat(IntStream.of(0, 49, 50, 74, 75, 99, 100, 107, 125)
                        .mapToDouble(Accuracy::sisaMetres)
                        .toArray())
                .containsExactly(0, 0.49, 0.5, 0.98, 1, 1.96, 2, 3.12, 6);
        assertThat(Accuracy.sisaMetres(126)).isNaN();
        assertThat(Accuracy.sisaMetres(-1)).isNaN();
    }
}
