package dev.overbound.hil.format.observation;

import static dev.overbound.hil.format.observation.Samples.TYPES;
import static dev.overbound.hil.format.observation.Samples.epoch;
import static dev.overbound.hil.format.observation.Samples.format;
import static dev.overbound.hil.format.observation.Samples.header;
import static dev.overbound.hil.format.observation.Samples.line;
import static dev.overbound.hil.format.observation.Samples.readAll;
import static dev.overbound.hil.format.observation.Samples.tracked;
import static dev.overbound.hil.format.observation.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.hil.io.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What damage in the middle of a file costs. An epoch is shown as a plus for each satellite whose L1 continues. */
class DamageTest {
    private static final String G07 = tracked("G07", " ");
    private static final String G08 = tracked("G08", " ");
    private static final String START = header("3.04", TYPES) + epoch(0, 0, G07, G08);
    private static final String END = epoch(2, 0, G07, G08);
    private static final String VALUES = values("", "21000000.125", "110000000.250");
    private static final String FLAGGED = values("", "21000000.125", "110000000.250/1");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "'  21000000.125', '**************', 011111",
        "'  21000000.125', '           nan', 011111",
        "'  21000000.125', '  2100O000.125', 011111",
        "'  21000000.125', 111250000000000.000, 000000",
        "' 110000000.250', -1100000000.250, 100000",
        "' 110000000.250 ', ' 110000000.250x', 101111",
        "'  82000000.500', '  ***********.', 111101"
    })
    void anUnreadableValueCostsItselfAndThoseThatItPushesAside(String sound, String damaged, String kept) {
        List<ObservationEpoch> epochs = read(START + epoch(1, 0, G07.replace(sound, damaged), G08) + END);
        Observation hit = epochs.get(1).observations().get(0);
        assertThat(present(hit.first()) + present(hit.second())).isEqualTo(kept);
        assertThat(epochs.get(1).observations().get(1))
                .isEqualTo(epochs.get(2).observations().get(1));
        assertThat(epochs.get(2).observations().get(0).first().locked())
                .as("a carrier that was unreadable may have had a flag")
                .isEqualTo(kept.charAt(1) == '1');
        assertThat(warnings).startsWith("f:9: a measurement that is out of its columns or unreadable is skipped");
    }

    @Test
    void damageInTheFirstRecordIsSkippedToo() {
        assertThat(locks(START.replaceFirst("G07 ", "G07") + END)).isEqualTo("-- -+");
        assertThat(warnings).first().asString().startsWith("f:6: a measurement");
    }

    @Test
    void aFileWithNoSoundRecordIsRefusedWithoutBeingReadToItsEnd() {
        String text = header("3.04", TYPES)
                + epoch(0, 0, G07.replace("G07 ", "G07").repeat(101).split("(?<=\n)"))
                + epoch(1, 0, G07);
        assertThatThrownBy(() -> read(text)).hasMessageStartingWith("f:6: expected a number with three decimals");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anEpochThatIsALineShortCostsThatSatellite() {
        assertThat(locks(START + epoch(1, 0, G07, G08).replace(G07, "") + END)).isEqualTo("-- + -+");
        assertThat(locks(START + epoch(1, 0, G07.replace("G07", "?07"), G08) + END))
                .isEqualTo("-- + -+");
        assertThat(warnings)
                .containsExactly(
                        "f:8: an epoch has fewer satellites than its count; those that it has are kept",
                        "f:9: a line that names no satellite is skipped");
    }

    @Test
    void linesOfNoReadableEpochAreSkippedAndTheirFlagsAreKept() {
        String flagged = tracked("G08", "1");
        assertThat(locks(START + epoch(1, 0, G07, flagged).replace("04 07", "04 37") + END))
                .isEqualTo("-- +-");
        assertThat(locks(START + G07 + flagged + END)).isEqualTo("-- +-");
        assertThat(locks(START + "> 23 29\n" + END)).isEqualTo("-- ++");
        assertThat(warnings).containsOnly("f:8: lines that belong to no readable epoch are skipped");
    }

    @Test
    void inRinex2AnEpochOfTheWrongLengthCostsItselfAndTheSatellitesThatAFlagMayBeOf() {
        assertThat(locksInRinex2(0, VALUES.repeat(4))).isEqualTo("----- +++++");
        assertThat(locksInRinex2(0, VALUES.repeat(6))).isEqualTo("----- +++++");
        assertThat(locksInRinex2(0, FLAGGED + VALUES.repeat(3))).isEqualTo("----- --+++");
        assertThat(locksInRinex2(0, VALUES.repeat(4) + FLAGGED + VALUES)).isEqualTo("----- +++--");
        assertThat(locksInRinex2(0, VALUES.repeat(5) + FLAGGED)).isEqualTo("----- -----");
        assertThat(locksInRinex2(1, VALUES.repeat(4))).isEqualTo("----- -----");
        assertThat(warnings).containsOnly("f:11: an epoch with a line too few or too many is skipped");
    }

    @ParameterizedTest
    @CsvSource({"'7  0  0  1.0', '7  0  x  1.0'", "'1.0000000  0  5G01', '1.0000000  0  5?01'"})
    void inRinex2AnUnreadableEpochLineCostsThatEpoch(String sound, String damaged) {
        assertThat(locks(rinex2(0, VALUES.repeat(5)).replace(sound, damaged))).isEqualTo("----- +++++");
        assertThat(warnings).containsExactly("f:11: lines that belong to no readable epoch are skipped");
    }

    private String locksInRinex2(int flag, String middle) {
        return locks(rinex2(flag, middle));
    }

    private static String rinex2(int flag, String middle) {
        String epoch = " 19  4  7  0  0%11.7f  %d  5G01G02G03G04G05%n%s";
        return header("2.11", line("     2    C1    L1", "# / TYPES OF OBSERV"))
                + format(epoch, 0.0, 0, VALUES.repeat(5))
                + format(epoch, 1.0, flag, middle)
                + format(epoch, 2.0, 0, VALUES.repeat(5));
    }

    /** A 1 or a 0 for the code, the carrier and the strength. */
    private static String present(Tracking band) {
        return (Double.isNaN(band.codeMetres()) ? "0" : "1")
                + (Double.isNaN(band.carrierMetres()) ? "0" : "1")
                + (band.cn0DbHz() > 0 ? "1" : "0");
    }

    private String locks(String text) {
        return read(text).stream()
                .map(epoch -> epoch.observations().stream()
                        .map(observation -> observation.first().locked() ? "+" : "-")
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    private List<ObservationEpoch> read(String text) {
        return readAll(TextInput.of("f", text, warnings::add));
    }
}
