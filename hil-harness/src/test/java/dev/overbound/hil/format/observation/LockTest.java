package dev.overbound.hil.format.observation;

import static dev.overbound.hil.format.observation.Samples.TYPES;
import static dev.overbound.hil.format.observation.Samples.epoch;
import static dev.overbound.hil.format.observation.Samples.firstBand;
import static dev.overbound.hil.format.observation.Samples.header;
import static dev.overbound.hil.format.observation.Samples.line;
import static dev.overbound.hil.format.observation.Samples.readAll;
import static dev.overbound.hil.format.observation.Samples.tracked;
import static dev.overbound.hil.format.observation.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.hil.io.TextInput;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which signal is followed, and when its carrier counts as continuous: a plus for an epoch where it does. */
class LockTest {
    private static final String G07 = tracked("G07", " ");
    private static final String START = header("3.04", TYPES) + epoch(0, 0, G07) + epoch(1, 0, G07);
    private static final String END = epoch(3, 0, G07) + epoch(4, 0, G07);

    @ParameterizedTest
    @CsvSource({"0,-++++", "4,-++++", "1,-+-++", "5,-+-++", "2,-+--+", "3,-+--+", "6,-+--+", "7,-+--+"})
    void lossOfLockBreaksOnceAndAHalfCycleOnBothSides(String flag, String locks) {
        assertThat(locks(START + epoch(2, 0, tracked("G07", flag)) + END)).isEqualTo(locks);
    }

    @Test
    void aPowerFailureAndASlipRecordBreakLock() {
        assertThat(locks(START + epoch(2, 1, G07) + END)).isEqualTo("-+-++");
        assertThat(locks(START + epoch(1, 6, values("G07", "", "1.000")) + END)).isEqualTo("-+-+");
        assertThat(locks(START + epoch(1, 6, values("G08", "", "1.000")) + END)).isEqualTo("-+++");
    }

    @Test
    void aCarrierContinuesAcrossAGapUnlessAFlagStandsInItOrAfterIt() {
        String away = epoch(2, 0, tracked("G08", " "));
        assertThat(locks(START + away + END)).isEqualTo("-+-++");
        assertThat(locks(START + epoch(2, 0, values("G07", "21000000.125", "0.000")) + END))
                .isEqualTo("-+-++");
        assertThat(locks(START + epoch(2, 0, values("G07", "21000000.125", "/1")) + END))
                .isEqualTo("-+--+");
        assertThat(locks(START + epoch(2, 0, values("G07", "", "/1")) + END)).isEqualTo("-+--+");
        assertThat(locks(START + away + epoch(3, 0, tracked("G07", "1")))).isEqualTo("-+--");
        assertThat(locks(START + epoch(2, 1, tracked("G08", " ")) + END)).isEqualTo("-+--+");
    }

    @ParameterizedTest
    @CsvSource({"21000001.315,-+-+", "21000001.335,-+--", "20999998.915,-+--"})
    void afterAGapOf2SecondsTheCodeMustAgreeWithin120Centimetres(String code, String locks) {
        String back = epoch(3, 0, G07.replace("21000000.125", code));
        assertThat(locks(START + epoch(2, 0, tracked("G08", " ")) + back)).isEqualTo(locks);
    }

    @Test
    void aGapOfOver35SecondsBreaksLockButALongIntervalDoesNot() {
        String away = epoch(2, 0, tracked("G08", " "));
        assertThat(locks(START + away + epoch(36, 0, G07))).isEqualTo("-+-+");
        assertThat(locks(START + away + epoch(36.1, 0, G07))).isEqualTo("-+--");
        assertThat(locks(START + epoch(59, 0, G07))).isEqualTo("-++");
    }

    @Test
    void aFlagInASkippedEpochIsNotLost() {
        assertThat(locks(START + epoch(1, 0, tracked("G07", "1")) + END)).isEqualTo("-+-+");
    }

    @Test
    void staysWithOneOfSeveralSignalsAndBreaksLockOnAChange() {
        String both = values("E11", "1.000", "2.000", "3.000", "4.000");
        String onlyB = values("E11", "1.000", "2.000");
        String onlyC = values("E11", "", "", "3.000", "4.000");
        String text = header("3.04", line("E    4 C1B L1B C1C L1C", "SYS / # / OBS TYPES"))
                + epoch(0, 0, both)
                + epoch(1, 0, both)
                + epoch(2, 0, onlyB)
                + epoch(3, 0, both)
                + epoch(4, 0, onlyC);
        assertThat(read(text, SignalPlan.L1_L5))
                .extracting(Tracking::code)
                .containsExactly("C1C", "C1C", "C1B", "C1B", "C1C");
        assertThat(read(text, SignalPlan.L1_L5))
                .extracting(Tracking::codeMetres)
                .containsExactly(3.0, 3.0, 1.0, 1.0, 3.0);
        assertThat(locks(text)).isEqualTo("-+-+-");
    }

    @Test
    void studiesTakeThePCodeWhenTheSecondBandRisesAndReceiversNever() {
        String text = header("3.04", line("G    7 C1C L1C C1W C2W L2W C2L L2L", "SYS / # / OBS TYPES"))
                + epoch(0, 0, values("G07", "1.000", "2.000", "", "", "", "6.000", "7.000"))
                + epoch(1, 0, values("G07", "1.000", "2.000", "3.000", "4.000", "5.000", "6.000", "7.000"))
                + epoch(2, 0, values("G07", "", "2.000", "3.000", "4.000", "5.000"));
        List<Tracking> studies = read(text, SignalPlan.GPS_L1_L2);
        assertThat(studies).extracting(Tracking::code).containsExactly("C1C", "C1W", "C1W");
        assertThat(studies).extracting(Tracking::locked).containsExactly(false, false, true);
        assertThat(read(text, SignalPlan.L1_L5).get(2).codeMetres()).isNaN();
    }

    @Test
    void theCivilL2SignalServesAFileWithNoOther() {
        String text = header("3.04", line("G    2 C2L L2L", "SYS / # / OBS TYPES"))
                + epoch(0, 0, values("G07", "1.000", "2.000"));
        Tracking l2 =
                epochs(text, SignalPlan.GPS_L1_L2).get(0).observations().get(0).second();
        assertThat(l2.code()).isEqualTo("C2L");
        assertThat(l2.isComplete()).isTrue();
    }

    private static String locks(String text) {
        return read(text, SignalPlan.L1_L5).stream()
                .map(l1 -> l1.locked() ? "+" : "-")
                .collect(Collectors.joining());
    }

    private static List<Tracking> read(String text, SignalPlan plan) {
        return firstBand(epochs(text, plan));
    }

    private static List<ObservationEpoch> epochs(String text, SignalPlan plan) {
        return readAll(ObservationReader.of(TextInput.of("f", text, message -> {}), plan));
    }
}
