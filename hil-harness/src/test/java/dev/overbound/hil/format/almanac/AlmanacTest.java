package dev.overbound.hil.format.almanac;

import static dev.overbound.core.time.GpsTime.WEEK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.overbound.core.fixture.SharedData;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.Orbit;
import dev.overbound.core.orbit.SatelliteState;
import dev.overbound.core.time.GpsTime;
import dev.overbound.hil.io.Fuzz;
import dev.overbound.hil.io.Saved;
import dev.overbound.hil.io.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlmanacTest {
    private static final String YUMA = """
            ******** Week 1023 almanac for PRN-05 ********
            ID:                         05
            Health:                     063
            Eccentricity:               0.1000000000E-001
            Time of Applicability(s):  409600.0000
            Orbital Inclination(rad):   0.9738937226
            Rate of Right Ascen(r/s):  -0.6283185307E-008
            SQRT(A)  (m 1/2):           5153.500000
            Right Ascen at Week(rad):  -0.1570796327E+001
            Argument of Perigee(rad):   0.785398163
            Mean Anom(rad):             0.2356194490E+001
            Af0(s):                     0.2000000000E-004
            Af1(s/s):                   0.3000000000E-011
            week:                       1023
            """;
    private static final String SEM = """
            1  TEST.ALM
             1023 409600

            5
            50
            0
             1.0E-02  1.0E-02 -2.0E-09
             5.1535E+03 -5.0E-01  2.5E-01
             7.5E-01  2.0E-05  3.0E-12
            63
            11
            """;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {YUMA, SEM})
    void readsTheElementsInRadians(String text) {
        Ephemeris e = read(text).ephemerides(0).get(0);
        assertThat(e.satellite + " " + e.health).isEqualTo("G05 63");
        assertThat(new double[] {
                    e.eccentricity,
                    Math.toDegrees(e.inclinationRadians),
                    Math.toDegrees(e.nodeRadiansPerSecond) * 1e7,
                    e.rootSemiMajorAxis,
                    Math.toDegrees(e.nodeRadians),
                    Math.toDegrees(e.perigeeRadians),
                    Math.toDegrees(e.meanAnomalyRadians),
                    e.clockBiasSeconds * 1e5,
                    e.clockDrift * 1e12
                })
                .containsExactly(new double[] {0.01, 55.8, -3.6, 5153.5, -90, 45, 135, 2, 3}, within(1e-7));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1023,2048,2047", "0,2047,2048", "1023,0,1023", "300,2400,2348", "2300,900,2300"})
    void putsTheWeekInTheNearestEra(String week, int near, int whole) {
        Ephemeris e = read(YUMA.replace("1023", week)).ephemerides(near * WEEK).get(0);
        assertThat(List.of(e.orbitTimeNanos, e.clockTimeNanos)).containsOnly(GpsTime.of(whole, 409_600));
    }

    @Test
    void saysWhenItIsFarFromTheTimeAskedFor(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a"), SEM);
        Almanac.read(file, 2073 * WEEK, warnings::add);
        assertThat(warnings).isEmpty();
        Almanac.read(file, 2100 * WEEK, warnings::add);
        assertThat(warnings).singleElement().asString().contains("2019-04-04T17:46:40, 52 weeks from");
    }

    @Test
    void numbersGalileoFrom75AndSkipsOtherSystems() {
        StringBuilder text = new StringBuilder();
        for (String id : List.of("111", "75", "1", "37", "38", "74", "112", "198")) {
            text.append(YUMA.replace(" 05\n", " " + id + "\n"));
        }
        assertThat(read(text.toString()).ephemerides(0))
                .extracting(e -> e.satellite.toString())
                .containsExactly("G01", "G37", "E01", "E37");
        assertThat(warnings)
                .containsExactly("f:58: a satellite numbered outside 1-37 (GPS) and 75-111 (Galileo) is skipped");
    }

    @Test
    void aCutRecordIsSkippedAndSaid() {
        String yuma = YUMA + YUMA.replace("05", "06");
        String sem = SEM + SEM.substring(SEM.indexOf("\n\n")).replace("\n5\n", "\n6\n");
        assertThat(read(yuma.strip()).ephemerides(0)).hasSize(2);
        assertThat(read(sem.strip()).ephemerides(0)).hasSize(2);
        for (int cut = 2; cut < 90; cut++) {
            for (String text :
                    List.of(yuma.substring(0, yuma.length() - cut), sem.substring(0, sem.length() - cut - 1))) {
                warnings.clear();
                assertThat(read(text).ephemerides(0)).hasSize(1);
                assertThat(warnings).isNotEmpty();
            }
        }
    }

    @Test
    void refusesWithTheLineAndTheCause() {
        assertThatThrownBy(() -> read("hello\n")).hasMessage("f:1: not a YUMA or SEM almanac");
        assertThatThrownBy(() -> read(YUMA.replace("Mean", "True")))
                .hasMessageStartingWith("f:11: expected an element");
        assertThatThrownBy(() -> read(SEM.replace("50\n", ""))).hasMessageStartingWith("f:6: expected 1 of SEM's");
    }

    @ParameterizedTest
    @ValueSource(strings = {YUMA, SEM})
    void survivesSavingAndDamage(String text) {
        Saved.requireSameResult(
                text,
                input -> position(Almanac.of(input).ephemerides(0).get(0))
                        .position()
                        .x());
        Fuzz.check(text, input -> Almanac.of(input).ephemerides(0));
    }

    @Test
    void theTwoFormsOfARealAlmanacGiveTheSameOrbits() {
        List<Ephemeris> yuma = Almanac.read(SharedData.path("formats/yuma.txt"), 1886 * WEEK, warnings::add);
        List<Ephemeris> sem = Almanac.read(SharedData.path("formats/current.al3"), 1886 * WEEK, warnings::add);
        assertThat(yuma)
                .hasSize(31)
                .zipSatisfy(
                        sem,
                        (one, other) -> assertThat(position(one)
                                        .position()
                                        .distanceTo(position(other).position()))
                                .isLessThan(30));
        assertThat(warnings).isEmpty();
    }

    private Almanac read(String text) {
        return Almanac.of(TextInput.of("f", text, warnings::add));
    }

    private static SatelliteState position(Ephemeris ephemeris) {
        SatelliteState state = new SatelliteState();
        new Orbit().stateAt(ephemeris, ephemeris.orbitTimeNanos + 3600 * GpsTime.SECOND, state);
        return state;
    }
}
