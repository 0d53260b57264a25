package dev.overbound.hil.format.observation;

import static dev.overbound.core.time.GpsTime.SECOND;
import static dev.overbound.core.time.GpsTime.WEEK;
import static dev.overbound.hil.format.observation.Samples.TYPES;
import static dev.overbound.hil.format.observation.Samples.epoch;
import static dev.overbound.hil.format.observation.Samples.firstBand;
import static dev.overbound.hil.format.observation.Samples.header;
import static dev.overbound.hil.format.observation.Samples.line;
import static dev.overbound.hil.format.observation.Samples.readAll;
import static dev.overbound.hil.format.observation.Samples.tracked;
import static dev.overbound.hil.format.observation.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.math.Vector3;
import dev.overbound.core.measurement.Measurement;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.hil.io.TextInput;
import dev.overbound.hil.stream.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationReaderTest {
    private static final long START = 2048 * WEEK;
    private static final String HEADER = header("3.04", TYPES);
    private static final String G07 = tracked("G07", " ");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"3.00", "3.05", "4.02"})
    void givesAReceiverCodesAndCarriersInMetres(String version) {
        ObservationReader reader = open(header(version, TYPES) + epoch(0.0012345, 0, "R01 anything\n", G07));
        Event.Reference event = (Event.Reference) reader.asReference(2).next();
        Measurement measured = event.epoch().find(Satellite.gps(7));
        assertThat(event.receiver()).isEqualTo(2);
        assertThat(event.timeNanos()).isEqualTo(START + 1_234_500);
        assertThat(measured.l1().codeMetres()).isEqualTo(21000000.125);
        assertThat(measured.l1().carrierMetres()).isCloseTo(110000000.25 * 0.190293672798365, within(1e-6));
        assertThat(measured.l5().carrierMetres()).isCloseTo(82000000.5 * 0.254828048790854, within(1e-6));
        assertThat(measured.l5().cn0DbHz()).isEqualTo(48);
        assertThat(reader.passedOver()).isEqualTo(Map.of('R', 1L));
        assertThat(warnings).isEmpty();
    }

    @Test
    void addsTheAntennaOffsetToTheMarker() {
        String site = line("         0.000  6378137.0000        0.0000", "APPROX POSITION XYZ")
                + line("        1.0000        2.0000        3.0000", "ANTENNA: DELTA H/E/N")
                + line("Tromsø", "MARKER NAME")
                + line("    30.000", "INTERVAL");
        ObservationHeader header =
                open(header("3.04", TYPES, site) + epoch(0, 0, G07)).header();
        assertThat(header.antenna().orElseThrow().distanceTo(new Vector3(-2, 6378138, 3)))
                .isLessThan(1e-6);
        assertThat(header.markerName()).isEqualTo("Tromsø");
        assertThat(header.intervalSeconds()).hasValue(30);
        assertThat(open(HEADER + epoch(0, 0, G07)).header().antenna()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GPS,0", "GAL,0", "QZS,0", "BDT,14", "GLO,18", "UTC,18", "TAI,-19"})
    void turnsOtherTimeSystemsIntoGpsTime(String system, int aheadSeconds) {
        String first = line(" ".repeat(48) + system, "TIME OF FIRST OBS");
        assertThat(open(header("3.04", TYPES, first) + epoch(0, 0, G07)).firstTimeNanos())
                .isEqualTo(START + aheadSeconds * SECOND);
    }

    @Test
    void utcHasNoGapAtALeapSecond() {
        String utc = header("3.04", TYPES, line(" ".repeat(48) + "GLO", "TIME OF FIRST OBS"));
        List<ObservationEpoch> epochs = read(utc
                + "> 2016 12 31 23 59 59.0000000  0  0\n"
                + "> 2016 12 31 23 59 60.0000000  0  0\n"
                + "> 2017 01 01 00 00  0.0000000  0  0\n");
        assertThat(epochs)
                .extracting(epoch -> (epoch.timeNanos() - 1930 * WEEK) / SECOND)
                .containsExactly(16L, 17L, 18L);
    }

    @Test
    void keepsLockOverTheTurnOfADayAWeekAndAnEra() {
        List<ObservationEpoch> epochs = read(HEADER + "> 2019 04 06 23 59 59.0000000  0  1\n" + G07 + epoch(0, 0, G07));
        assertThat(epochs).extracting(ObservationEpoch::timeNanos).containsExactly(START - SECOND, START);
        assertThat(firstBand(epochs).get(1).locked()).isTrue();
    }

    @Test
    void dividesByScaleFactors() {
        String scales = line("G   10", "SYS / SCALE FACTOR") + line("G  100   1 S1C", "SYS / SCALE FACTOR");
        Tracking l1 = firstBand(read(
                        header("3.04", TYPES, scales) + epoch(0, 0, values("G07", "210000001.250", "", "4550.000"))))
                .get(0);
        assertThat(l1.codeMetres()).isEqualTo(21000000.125);
        assertThat(l1.cn0DbHz()).isEqualTo(45.5);
    }

    @Test
    void eventsWithABlankDateMayChangeTheTypes() {
        ObservationReader reader = open(HEADER + epoch(0, 0, G07)
                + ">                              2  0\n"
                + ">                              4  2\n"
                + line("> 2019 looks like an epoch", "COMMENT")
                + line("G    2 L1C C1C", "SYS / # / OBS TYPES")
                + epoch(0.5, 5)
                + epoch(1, 0, values("G07", "110000000.250", "21000001.000")));
        assertThat(firstBand(readAll(reader)))
                .extracting(Tracking::codeMetres)
                .containsExactly(21000000.125, 21000001.0);
        assertThat(reader.events()).isEqualTo(3);
    }

    @Test
    void aHeaderRepeatedInMidFileStartsAnew() {
        String second = header("4.00", line("G    2 L1C C1C", "SYS / # / OBS TYPES"))
                + epoch(1, 0, values("G07", "110000000.250", "21000001.000"));
        List<Tracking> l1 = firstBand(read(HEADER + epoch(0, 0, G07) + '\uFEFF' + second));
        assertThat(l1).extracting(Tracking::codeMetres).containsExactly(21000000.125, 21000001.0);
        assertThat(l1.get(1).locked()).isTrue();
    }

    @Test
    void saysWhenTheAntennaIsMoved() {
        read(header("3.04", TYPES, line("  6378137.0000", "APPROX POSITION XYZ"))
                + epoch(0, 0, G07)
                + epoch(1, 3, line("        2.0000", "ANTENNA: DELTA H/E/N")));
        assertThat(warnings).singleElement().asString().startsWith("f:9: the antenna's stated position changes");
    }

    @Test
    void aCutBetweenEpochsShowsAgainstTheHeader() {
        String promising =
                header("3.04", TYPES, line("  2019     4     7     0     1   30.0000000", "TIME OF LAST OBS"));
        read(promising + epoch(30, 0, G07));
        assertThat(warnings).isEmpty();
        read(promising + epoch(29, 0, G07));
        assertThat(warnings).singleElement().asString().startsWith("f:7: the epochs end here, before the header's");
    }

    @Test
    void saysWhatItSkips() {
        List<ObservationEpoch> epochs = read(HEADER
                + epoch(1, 0, G07, tracked("G38", " "), tracked("E01", " "))
                + epoch(1, 0, G07)
                + epoch(2, 0, G07, G07).substring(0, 36 + G07.length())
                + epoch(3, 0, G07));
        assertThat(epochs).extracting(epoch -> epoch.observations().size()).containsExactly(1, 1, 1);
        assertThat(warnings)
                .containsExactly(
                        "f:7: a satellite numbered outside 1-37 is skipped",
                        "f:8: a satellite of system E, which has no types in the header, is skipped",
                        "f:9: an epoch that is not later than the one before it is skipped",
                        "f:11: an epoch has fewer satellites than its count; those that it has are kept");
    }

    @Test
    void refusesWithTheLineAndTheCause() {
        String good = HEADER + epoch(0, 0, G07);
        assertThatThrownBy(() -> read(good.replace("G07 ", "G07")))
                .hasMessage("f:6: expected a number with three decimals in columns 4-17, found '21000000.125'");
        assertThatThrownBy(() -> read(good.replace("04 07", "04 31"))).hasMessageStartingWith("f:5: expected a date");
        assertThatThrownBy(() -> read(good.replace("0  1\n", "01000\n")))
                .hasMessageEndingWith("at most 999 satellites");
        assertThatThrownBy(() -> read(HEADER + G07)).hasMessageStartingWith("f:5: expected an epoch");
        assertThatThrownBy(() -> read(good.replace("G    6", "G    7"))).hasMessageContaining("1 short of its count");
        assertThatThrownBy(() -> read(good.replace("3.04", "5.00"))).hasMessageContaining("version '5.00' is not read");
        assertThatThrownBy(() -> read(good.replace("OBSERVATION", "NAVIGATION ")))
                .hasMessage("f:1: this RINEX file holds navigation records, where observations are needed");
        assertThatThrownBy(() -> read(HEADER)).hasMessage("f:4: the file ends with no whole epoch");
        assertThatThrownBy(() -> read("")).hasMessageContaining("empty");
    }

    @Test
    void filesInAnyOrderMakeOneSpan(@TempDir Path folder) throws IOException {
        Path late = Files.writeString(folder.resolve("a"), HEADER + epoch(1, 0, G07) + epoch(2, 0, G07));
        Path early = Files.writeString(folder.resolve("b"), HEADER + epoch(0, 0, G07) + epoch(1, 0, G07));
        List<ObservationEpoch> epochs =
                readAll(ObservationReader.open(List.of(late, early), SignalPlan.L1_L5, warnings::add));
        assertThat(epochs)
                .extracting(epoch -> (epoch.timeNanos() - START) / SECOND)
                .containsExactly(0L, 1L, 2L);
        assertThat(firstBand(epochs)).extracting(Tracking::locked).containsExactly(false, true, true);
        assertThat(warnings).singleElement().asString().startsWith(late + ":5: an epoch that is not later");

        Path other = Files.writeString(
                folder.resolve("c"), header("3.04", TYPES, line("ELSE", "MARKER NAME")) + epoch(3, 0, G07));
        assertThatThrownBy(() -> ObservationReader.open(List.of(early, other), SignalPlan.L1_L5, warnings::add))
                .hasMessageEndingWith("do not make one span");
        assertThatThrownBy(() -> ObservationReader.open(List.of(early, folder), SignalPlan.L1_L5, warnings::add))
                .hasMessageContaining("only plain files");
    }

    @Test
    void takesWhatAnEditorLeavesInAFile() {
        String typed = line("0 6378137.5 -2", "APPROX POSITION XYZ") + line("unknown", "INTERVAL");
        ObservationReader reader = open(header("3.04", TYPES, typed)
                + epoch(0, 0, G07)
                + line("spliced", "COMMENT")
                + epoch(1, 0, G07.stripTrailing() + "\t\n"));
        assertThat(reader.header().antenna().orElseThrow().distanceTo(new Vector3(0, 6378137.5, -2)))
                .isLessThan(1e-6);
        assertThat(readAll(reader)).isEqualTo(read(HEADER + epoch(0, 0, G07) + epoch(1, 0, G07)));
        assertThat(warnings)
                .containsExactly(
                        "f:5: INTERVAL cannot be read, and is skipped", "f:9: a comment between records is skipped");
    }

    @Test
    void aLabelOutOfItsColumnsIsRefusedIfNumbersDependOnIt() {
        String shifted = line("G   10", "SYS / SCALE FACTOR").replace(" SYS", "SYS");
        assertThatThrownBy(() -> read(header("3.04", TYPES, shifted)))
                .hasMessage("f:4: SYS / SCALE FACTOR must start in column 61");
        assertThat(read(header("3.04", TYPES, line("no SYS / SCALE FACTOR", "COMMENT")) + epoch(0, 0, G07)))
                .hasSize(1);
    }

    private ObservationReader open(String text) {
        return ObservationReader.of(TextInput.of("f", text, warnings::add), SignalPlan.L1_L5);
    }

    private List<ObservationEpoch> read(String text) {
        return readAll(open(text));
    }
}
