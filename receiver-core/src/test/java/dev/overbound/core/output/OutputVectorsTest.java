package dev.overbound.core.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.solution.PosedSolution;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Against real receivers' sentences, and a table of ARINC 429 words of which two are published. */
class OutputVectorsTest {
    // [utest->req~output.arinc~1]
    @Test
    void everyWordOfTheTableComesOut() throws IOException {
        Buses buses = new Buses(0);
        PosedSolution solution =
                new PosedSolution(TestSky.spread(6, 0)).moving(-140.5 * 1852 / 3600, 0, -700 * 0.3048 / 60);
        buses.take(solution.at(0, 40.096_691_6, -105.147_166_5, -100.125 * 0.3048));
        // No solution can be posed with these values, so they go straight to the words.
        Map<String, Arinc429Label> direct = Map.of(
                "173", Arinc429Label.LOCALIZER,
                "174", Arinc429Label.GLIDE_SLOPE,
                "076", Arinc429Label.SEA_HEIGHT,
                "101", Arinc429Label.HDOP,
                "136", Arinc429Label.VERTICAL_MERIT);
        List<String> rows = Files.readAllLines(SharedData.path("output-vectors/arinc429.csv"));
        assertThat(rows).hasSize(15);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",");
            int[] word = new int[1];
            if (direct.containsKey(cells[0])) {
                Arinc429Words words = new Arinc429Words(0);
                words.start(word, false);
                words.value(direct.get(cells[0]), Double.parseDouble(cells[1]));
            } else {
                word[0] = buses.gnss(cells[0]);
            }
            assertThat(String.format("%08X", word[0])).as(row).isEqualTo(cells[5]);
        }
    }

    // [utest->req~output.nmea~1]
    @Test
    void realSentencesGetTheirOwnChecksums() throws IOException {
        List<String> lines = Files.readAllLines(SharedData.path("output-vectors/nmea.txt")).stream()
                .filter(line -> line.startsWith("$"))
                .toList();
        assertThat(lines).hasSize(57);
        byte[] bytes = new byte[100];
        NmeaText text = new NmeaText();
        for (String line : lines) {
            text.start(bytes);
            text.open(line.charAt(2), NmeaSentence.valueOf(line.substring(3, 6)));
            line.substring(6, line.indexOf('*')).chars().forEach(letter -> text.put((char) letter));
            text.close();
            assertThat(new String(bytes, 0, text.length(), US_ASCII)).isEqualTo(line + "\r\n");
        }
    }
}
