package dev.overbound.core.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.solution.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One fix's words on both ARINC 429 buses, found by their octal labels. */
final class Buses {
    final OutputFix fix = new OutputFix();

    private final Arinc429Encoder encoder;
    private final int[] gnss = new int[Arinc429Encoder.GNSS_WORDS];
    private final int[] deviations = new int[Arinc429Encoder.DEVIATION_WORDS];

    Buses(int source) {
        encoder = new Arinc429Encoder(source);
        fix.onLeapSeconds(18);
    }

    Buses take(Solution solution) {
        fix.take(solution);
        assertThat(encoder.gnssWords(fix, gnss)).isEqualTo(gnss.length);
        assertThat(encoder.deviationWords(fix, deviations)).isEqualTo(deviations.length);
        assertThat(all().allMatch(word -> Integer.bitCount(word) % 2 != 0))
                .as("odd parity")
                .isTrue();
        return this;
    }

    int gnss(String label) {
        return find(gnss, label);
    }

    int deviation(String label) {
        return find(deviations, label);
    }

    List<String> labelsWithStatus(int status) {
        return all().filter(word -> (word >> 29 & 3) == status)
                .mapToObj(Buses::label)
                .toList();
    }

    private IntStream all() {
        return IntStream.concat(Arrays.stream(gnss), Arrays.stream(deviations));
    }

    private static int find(int[] words, String label) {
        return Arrays.stream(words)
                .filter(word -> label(word).equals(label))
                .findFirst()
                .orElseThrow();
    }

    private static String label(int word) {
        return String.format("%03o", Arinc429Encoder.label(word));
    }
}
