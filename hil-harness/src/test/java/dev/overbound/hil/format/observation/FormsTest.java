package dev.overbound.hil.format.observation;

import static dev.overbound.hil.format.observation.Samples.epoch;
import static dev.overbound.hil.format.observation.Samples.format;
import static dev.overbound.hil.format.observation.Samples.header;
import static dev.overbound.hil.format.observation.Samples.line;
import static dev.overbound.hil.format.observation.Samples.readAll;
import static dev.overbound.hil.format.observation.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.hil.io.Fuzz;
import dev.overbound.hil.io.InputException;
import dev.overbound.hil.io.Saved;
import dev.overbound.hil.io.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One recording in all four layouts: G07 loses its carrier and gets it back, G09 is away for an epoch, there are clock
 * offsets, and an event comes before the last epoch. The Hatanaka bodies follow the format's description.
 */
class FormsTest {
    private static final String[][] G07 = {
        {"20000000.000", "105000000.000/1"},
        {"20000100.500", "105000528.125/4"},
        {"20000201.250", ""},
        {"20000302.375", "-0.750"},
        {"20000403.000", "529.500"},
        {"20000504.125", "1060.250"}
    };
    private static final String[] G09 = {
        "23000000.000", "22999900.000", "22999800.000", null, "22999600.000", "22999500.000"
    };
    private static final String HEADER_2 = header("2.11", line("     2    C1    L1", "# / TYPES OF OBSERV"));
    private static final String HEADER_3 = header("3.04", line("G    2 C1C L1C", "SYS / # / OBS TYPES"));
    private static final String COMMENT = line("splice", "COMMENT");
    private static final String COMPACT_1 = compact("1.0") + HEADER_2 + """
            &19  4  7  0  0  0.0000000  0  2G07G09
            3&0
            3&20000000000 3&105000000000   1
            3&23000000000 3&7000
                             1
            100000
            100500 528125   4
            -100000 0
                             2
            0
            250
            0 0
                             3             1   &&&
            0
            125 3&-750
                             4             2   G09
            0
            -875 530250
            3&22999600000 3&7000
            &                           4  1
            """ + COMMENT + """
            &19  4  7  0  0  5.0000000  0  2G07G09
            3&500000
            3&20000504125 3&1060250
            3&22999500000 3&7000
            """;
    private static final String COMPACT_3 = compact("3.0") + HEADER_3 + """
            > 2019 04 07 00 00  0.0000000  0  2      G07G09
            3&0
            3&20000000000 3&105000000000   1
            3&23000000000 3&7000
                                1
            100000000
            100500 528125   4
            -100000 0
                                2
            0
            250    &
            0 0
                                3             1         &&&
            0
            125 3&-750
                                4             2         G09
            0
            -875 530250
            3&22999600000 3&7000
            >                              4  1
            """ + COMMENT + """
            > 2019 04 07 00 00  5.0000000  0  2      G07G09
            3&500000000
            3&20000504125 3&1060250
            3&22999500000 3&7000
            """;

    static Stream<Named<String>> forms() {
        return Stream.of(
                Named.of("RINEX 2", plain(true)),
                Named.of("RINEX 3", plain(false)),
                Named.of("Hatanaka 1", COMPACT_1),
                Named.of("Hatanaka 3", COMPACT_3));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheValuesThatWereWritten(String text) {
        List<ObservationEpoch> epochs = read(text);
        assertThat(epochs).isEqualTo(read(plain(false))).hasSize(G07.length);
        List<Tracking> g07 = Samples.firstBand(epochs);
        assertThat(g07).extracting(Tracking::locked).containsExactly(false, true, false, false, true, true);
        assertThat(g07.get(4).codeMetres()).isEqualTo(20000403.0);
        assertThat(g07.get(4).carrierMetres()).isCloseTo(529.5 * 0.190293672798365, within(1e-9));
        assertThat(epochs.get(3).observations()).hasSize(1);
        assertThat(epochs.get(4).observations().get(1).first().codeMetres()).isEqualTo(22999600.0);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void doesNotDependOnHowItWasSaved(String text) {
        Saved.requireSameResult(text, Samples::readAll);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aCutAnywhereGivesOnlyTrueValuesAndIsSaid(String text) {
        List<ObservationEpoch> whole = read(text);
        for (int length = text.indexOf("END OF HEADER"); length < text.length(); length++) {
            List<String> warnings = new ArrayList<>();
            List<ObservationEpoch> epochs;
            try {
                epochs = readAll(TextInput.of("f", text.substring(0, length), warnings::add));
            } catch (InputException e) {
                assertThat(e)
                        .hasMessageEndingWith(
                                length < text.indexOf("END OF HEADER") + 13 ? "HEADER" : "no whole epoch");
                continue;
            }
            int sure = warnings.toString().contains("its last values are missing") ? epochs.size() - 1 : epochs.size();
            assertThat(epochs.subList(0, sure)).as("cut at %d", length).isEqualTo(whole.subList(0, sure));
            if (warnings.isEmpty()) {
                assertThat(text.substring(length).stripLeading())
                        .as("a silent cut at %d is between records", length)
                        .matches("(?s)|[>&].*|19  4 .*|4  1\\n.*|\\d( .*|\\n.*)");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void damageGivesAResultOrAClearError(String text) {
        Fuzz.check(text, Samples::readAll);
    }

    @Test
    void anArcThatStartsTooWideForRinexIsSkippedToItsEnd() {
        List<String> warnings = new ArrayList<>();
        String text = COMPACT_3.replace("3&23000000000", "3&111250000000000000");
        assertThat(readAll(TextInput.of("f", text, warnings::add)))
                .filteredOn(epoch -> epoch.observations().size() == 2)
                .extracting(epoch -> epoch.observations().get(1).first().codeMetres())
                .containsExactly(Double.NaN, Double.NaN, Double.NaN, 22999600.0, 22999500.0);
        assertThat(warnings).startsWith("f:10: a measurement that is too wide for RINEX is skipped");
    }

    @Test
    void aDifferenceWithNoStartIsRefused() {
        assertThatThrownBy(() -> read(COMPACT_3.replace("3&-750", "-750"))).hasMessageContaining("the start of an arc");
    }

    @Test
    void rinex2ListsAndValuesRunOverSeveralLines() {
        StringBuilder text = new StringBuilder(header(
                "2.10",
                line("    10    D1    D2    S2    L5    C5    P2    L2    S1    L1", "# / TYPES OF OBSERV"),
                line("          P1", "# / TYPES OF OBSERV"),
                line("    10     1    P2", "OBS SCALE FACTOR")));
        text.append(" 99 12 31 23 59 59.9990000  0 13  1G 2G03R04S20E06G07G08G09G10G11G12\n");
        text.append(" ".repeat(32)).append("G13\n");
        for (int prn = 1; prn <= 13; prn++) {
            text.append('\n').append(values("", prn + "0.000", "1000.000", "417.000", "1000.000", prn + ".500"));
        }
        ObservationReader reader =
                ObservationReader.of(TextInput.of("f", text.toString(), m -> {}), SignalPlan.GPS_L1_L2);
        List<Observation> seen = reader.next().observations();
        assertThat(seen).extracting(one -> one.satellite().prn()).containsExactly(1, 2, 3, 7, 8, 9, 10, 11, 12, 13);
        assertThat(seen.get(9).first().code() + seen.get(9).second().code()).isEqualTo("C1WC2W");
        assertThat(seen.get(9).first().codeMetres()).isEqualTo(13.5);
        assertThat(seen.get(9).first().cn0DbHz()).as("417 is not in dB-Hz").isZero();
        assertThat(seen.get(9).second().codeMetres()).isEqualTo(13);
        assertThat(seen.get(9).second().carrierMetres()).isCloseTo(244.210213425, within(1e-8));
    }

    @Test
    void aStrayBlankLineInRinex2CannotGiveValuesToTheWrongSatellite() {
        String text = plain(true).replace("  20000000.000", "\n  20000000.000");
        assertThat(Samples.firstBand(read(text)))
                .extracting(Tracking::codeMetres)
                .containsExactly(20000100.5, 20000201.25, 20000302.375, 20000403.0, 20000504.125);
    }

    @ParameterizedTest
    @CsvSource({
        "AJAC3550.21D, AJAC3550.21O, 2",
        "ACOR00ESP_R_20213550000_01D_30S_MO.crx, ACOR00ESP_R_20213550000_01D_30S_MO.rnx, 25"
    })
    void realTwinsGiveIdenticalEpochs(String compact, String plain, int epochs) {
        for (SignalPlan plan : List.of(SignalPlan.L1_L5, SignalPlan.GPS_L1_L2)) {
            assertThat(readShared(compact, plan)).hasSize(epochs).isEqualTo(readShared(plain, plan));
        }
    }

    /** RNXCMP writes no change as an empty line, and no clock offset as another. */
    @ParameterizedTest
    @CsvSource({"''", "3&0"})
    void aHatanakaEpochThatIsLoggedTwiceStillFeedsItsArcs(String clock) {
        String text =
                compact("3.0") + HEADER_3 + "> 2019 04 07 00 00  0.0000000  0  1      G07\n\n3&20000000000 3&1000\n"
                        + "\n" + clock + "\n500 0\n" + " ".repeat(20) + "1\n\n250 0\n";
        assertThat(Samples.firstBand(read(text)))
                .extracting(Tracking::codeMetres)
                .containsExactly(20000000.0, 20000001.25);
    }

    private static List<ObservationEpoch> readShared(String name, SignalPlan plan) {
        return readAll(ObservationReader.open(List.of(SharedData.path("formats/" + name)), plan, message -> {}));
    }

    private static List<ObservationEpoch> read(String text) {
        return readAll(TextInput.of("f", text, message -> {}));
    }

    private static String compact(String version) {
        return line(version + "                 COMPACT RINEX FORMAT", "CRINEX VERS   / TYPE")
                + line("", "CRINEX PROG / DATE");
    }

    static String plain(boolean rinex2) {
        StringBuilder text = new StringBuilder(rinex2 ? HEADER_2 : HEADER_3);
        for (int i = 0; i < G07.length; i++) {
            if (i == G07.length - 1) {
                text.append(rinex2 ? "" : ">  ")
                        .append(" ".repeat(28))
                        .append("4  1\n")
                        .append(COMMENT);
            }
            int count = G09[i] == null ? 1 : 2;
            text.append(
                    rinex2
                            ? format(
                                    " 19  4  7  0  0%11.7f  0%3d%-36s%12.9f%n",
                                    1.0 * i, count, "G07G09".substring(0, 3 * count), i * 1e-4)
                            : epoch(i, 0).substring(0, 32) + format("%3d%21.12f%n", count, i * 1e-4));
            text.append(values(rinex2 ? "" : "G07", G07[i]));
            text.append(count == 1 ? "" : values(rinex2 ? "" : "G09", G09[i], "7.000"));
        }
        return text.toString();
    }
}
