package dev.overbound.hil.format.navigation;

import static dev.overbound.core.time.GpsTime.DAY;
import static dev.overbound.core.time.GpsTime.SECOND;
import static dev.overbound.hil.format.navigation.Records.START;
import static dev.overbound.hil.format.navigation.Records.header;
import static dev.overbound.hil.format.observation.Samples.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.hil.io.Fuzz;
import dev.overbound.hil.io.Saved;
import dev.overbound.hil.io.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NavigationDataTest {
    private static final Satellite G07 = Satellite.gps(7);
    private static final Satellite E11 = Satellite.galileo(11);
    private static final String HEADER = header("3.04");
    private static final String ALPHA = "  0.1000D-07 -0.2000D-07  0.3000D-07   .4000D-07";
    private static final String BETA = "  0.5000D+05  0.6000D+05 -0.7000D+05  0.8000D+05";
    private static final String ION_4 = """
            > ION G07 LNAV
                2019 04 07 00 00 00 1.000000000000E-08-2.000000000000E-08 3.000000000000E-08
                 4.000000000000E-08 5.000000000000E+04 6.000000000000E+04-7.000000000000E+04
                 8.000000000000E+04
            """;

    private final List<String> warnings = new ArrayList<>();

    static Stream<Named<String>> versions() {
        Records record = new Records("G07", 44, 7200);
        String others = "> STO G01 LNAV\n    anything\n> EPH G07 CNAV\n" + new Records("G07", 1, 7200) + "    1.0\n";
        return Stream.of(
                Named.of(
                        "2",
                        header("2.10", line("  " + ALPHA, "ION ALPHA"), line("  " + BETA, "ION BETA"))
                                + record.rinex2()),
                Named.of(
                        "3",
                        header(
                                        "3.05",
                                        line("GPSA " + ALPHA, "IONOSPHERIC CORR"),
                                        line("GPSB " + BETA, "IONOSPHERIC CORR"))
                                + record),
                Named.of("4", header("4.02") + ION_4 + others + "> EPH G07 LNAV\n" + record));
    }

    @ParameterizedTest
    @MethodSource("versions")
    void readsEveryNumberFromItsPlace(String text) {
        NavigationData data = read(text);
        Ephemeris e = data.best(G07, START);
        assertThat(numbers(e))
                .containsExactly(
                        -2.5e-4, 3e-12, 4e-20, 51.5, 4.5e-9, 1.25, 1e-6, 0.01, 2e-6, 5153.5, 3e-8, -2.75, 4e-8, 0.96,
                        210.25, 0.5, -8e-9, 6e-10, -7e-9);
        assertThat(List.of(e.issueOfData, e.issueOfClock, e.health)).containsExactly(44, 300, 0);
        assertThat(List.of(e.orbitTimeNanos, e.clockTimeNanos)).containsOnly(START + 7200 * SECOND);
        assertThat(data.klobuchar(START).orElseThrow()).containsExactly(1e-8, -2e-8, 3e-8, 4e-8, 5e4, 6e4, -7e4, 8e4);
        assertThat(data.neQuick(START)).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void doesNotDependOnHowItWasSaved(String text) {
        Saved.requireSameResult(text, input -> {
            NavigationData data = NavigationData.of(input);
            return Arrays.toString(numbers(data.best(G07, START)))
                    + Arrays.toString(data.klobuchar(0).orElseThrow());
        });
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aRecordCutAnywhereIsSkippedAndSaid(String text) {
        int start = text.length() - new Records("G07", 44, 7200).rinex2().length() + 2;
        for (int length = start; length < text.length() - 1; length++) {
            warnings.clear();
            assertThat(read(text.substring(0, length)).isEmpty()).isTrue();
            assertThat(warnings).singleElement().asString().contains("cut short");
        }
        assertThat(read(text.stripTrailing()).isEmpty()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("versions")
    void damageGivesAResultOrAClearError(String text) {
        Fuzz.check(text, input -> NavigationData.of(input).best(G07, START));
    }

    @Test
    void takesBareDecimalsAndBlankOrFilledSpareFields() {
        String text = HEADER
                + new Records("G07", 1, 0)
                        .set(5, 2, Double.NaN)
                        .set(5, 3, Double.NaN)
                        .toString()
                        .replace("-2.500000000000E-04", "           -.25D-03")
                + new Records("E11", 2, 0).set(5, 3, 777).toString().replace(" 7.770000000000E+02", "*".repeat(19));
        NavigationData data = read(text);
        assertThat(data.best(G07, START).clockBiasSeconds).isEqualTo(-0.00025);
        assertThat(data.best(E11, START).issueOfClock).isEqualTo(2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void passesOverOtherSystemsWhateverTheirLength() {
        String more = "     1.000000000000E+00\n";
        NavigationData data = read(HEADER
                + "R01 2019 04 07 00 15 00\n" + more.repeat(3)
                + "R02 2019 04 07 00 15 00\n" + more.repeat(4)
                + new Records("G07", 1, 0)
                + "S22 2019 04 07 00 15 00\n"
                + "X01 of the future\n" + more.repeat(12)
                + HEADER + new Records("E11", 2, 0));
        assertThat(data.passedOver()).isEqualTo(Map.of('R', 2, 'S', 1, 'X', 1));
        assertThat(data.count(Message.GPS_LNAV) + data.count(Message.GALILEO_FNAV))
                .isEqualTo(2);
    }

    @Test
    void inavIsCountedButNeverGivenOut() {
        Records inav = new Records("E11", 5, 600).set(5, 1, 517);
        NavigationData mixed = read(HEADER + inav + new Records("E11", 4, 0));
        assertThat(mixed.best(E11, START + 2000 * SECOND).issueOfData).isEqualTo(4);
        assertThat(mixed.withIssue(E11, 5, START)).isNull();
        assertThat(mixed.lacksFnav()).isFalse();

        NavigationData alone = read(HEADER + inav + new Records("E11", 5, 600).set(5, 1, 514));
        assertThat(alone.best(E11, START)).isNull();
        assertThat(alone.count(Message.GALILEO_INAV)).isEqualTo(2);
        assertThat(alone.lacksFnav()).isTrue();
        assertThat(read(header("4.00") + "> EPH E11 INAV\n" + new Records("E11", 4, 0))
                        .lacksFnav())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "G07,0,6144,0",
        "G07,63,2,63",
        "G07,0,8192,64",
        "E11,0,3.12,0",
        "E11,448,3.12,0",
        "E11,48,3.12,48",
        "E11,8,3.12,8",
        "E11,2,3.12,2",
        "E11,0,-1,512",
        "E11,0,255,512"
    })
    void foldsHealthAndAccuracyTogether(String name, int health, double accuracyMetres, int folded) {
        NavigationData data =
                read(HEADER + new Records(name, 1, 0).set(6, 1, health).set(6, 0, accuracyMetres));
        assertThat(data.best(name.equals("G07") ? G07 : E11, START).health).isEqualTo(folded);
    }

    @Test
    void ofTwoEphemerides16SecondsApartTheLaterSentWins() {
        NavigationData data =
                read(HEADER + new Records("G07", 9, 7184).sent(3000) + new Records("G07", 50, 7200).sent(0));
        assertThat(data.best(G07, START + 2999 * SECOND).issueOfData).isEqualTo(50);
        assertThat(data.best(G07, START + 3000 * SECOND).issueOfData).isEqualTo(9);
        assertThat(data.best(G07, START + 7200 * SECOND).issueOfData).isEqualTo(9);
        assertThat(data.withIssue(G07, 50, START + 7200 * SECOND).issueOfData).isEqualTo(50);
        assertThat(data.withIssue(G07, 9 + 256, START).issueOfData).isEqualTo(9);
        assertThat(data.best(G07, START + 15_000 * SECOND)).isNull();
    }

    @Test
    void placesTheOrbitTimeAcrossTheTurnOfAWeekAndAnEra() {
        NavigationData data = read(HEADER
                + new Records("G07", 1, -16).set(3, 0, 0).set(5, 2, 1023)
                + new Records("G07", 2, 0).sent(-3600)
                + new Records("G07", 3, 0).sent(604_000));
        assertThat(data.records(G07)).extracting(e -> e.orbitTimeNanos).containsOnly(START);
        assertThat(data.records(G07)).extracting(e -> e.issueOfData).containsExactly(1, 2, 3);
    }

    // [utest->req~core.e1-health~1]
    @Test
    void addsTheHealthOfE1FromInavUntilARecordFromE1EndsIt() {
        NavigationData data = read(HEADER
                + new Records("E11", 1, 0).sent(700)
                + new Records("E11", 2, 600).sent(1300)
                + new Records("E12", 1, 0).sent(700)
                + inav(517, 0, 690)
                + inav(517, 0b010, 900)
                + inav(516, 0, 1000)
                + inav(513, 0b111_000_000, 1500));

        assertThat(Stream.of(899, 900, 1000, 1300, 1499, 1500))
                .map(second -> data.best(E11, START + second * SECOND))
                .map(e -> "issue " + e.issueOfData + ": " + e.health)
                .containsExactly("issue 1: 0", "issue 1: 2", "issue 1: 2", "issue 2: 2", "issue 2: 2", "issue 2: 0");
        assertThat(data.records(E11)).hasSize(4);
        assertThat(data.best(Satellite.galileo(12), START + 1000 * SECOND).health)
                .isZero();
    }

    // [utest->req~core.e1-health~1]
    @Test
    void aWarningOnE1CountsFromTheStartOfTheFileAndOutlastsItsRecord() {
        NavigationData data = read(HEADER
                + new Records("E11", 1, 0).sent(700)
                + new Records("E11", 2, 36_000).sent(36_700)
                + inav(516, 0b001, 730));

        assertThat(data.records(E11)).extracting(e -> e.health).containsExactly(1, 1);
    }

    private static Records inav(int sources, int health, int sentSeconds) {
        return new Records("E11", 1, 0).set(5, 1, sources).set(6, 1, health).sent(sentSeconds);
    }

    @Test
    void keepsOneCopyOfAnIssueUnlessItsHealthChanges() {
        NavigationData data = read(HEADER
                + new Records("E11", 1, 0).sent(700)
                + new Records("E11", 1, 0).sent(750)
                + new Records("E11", 1, 0).sent(800).set(6, 1, 16));
        assertThat(data.records(E11)).extracting(e -> e.health).containsExactly(0, 16);
        assertThat(data.withIssue(E11, 1, START + 800 * SECOND).health).isEqualTo(16);
    }

    @Test
    void saysWhatItSkipsOrMends() {
        NavigationData data = read(HEADER
                + new Records("G01", 1, 0).set(2, 3, 0)
                + new Records("G02", 1, 0).set(1, 3, Double.NaN)
                + new Records("G40", 1, 0)
                + new Records("G07", 84, 0).set(6, 3, 172_032));
        assertThat(data.best(G07, START).issueOfClock).isEqualTo(84);
        assertThat(data.count(Message.GPS_LNAV)).isEqualTo(1);
        assertThat(warnings).extracting(warning -> warning.split(": ")[0]).containsExactly("f:3", "f:19", "f:27");
    }

    @ParameterizedTest
    @CsvSource({"5.1535, 5.1S35, 5", "2019 04, 2019 14, 3", "G07, ?07, 3", "G07, G?7, 3"})
    void anUnreadableRecordCostsOnlyItselfUnlessNoOtherCanBeRead(String sound, String damaged, int line) {
        String bad = new Records("G07", 1, 0).toString().replace(sound, damaged);
        NavigationData data = read(HEADER + bad + new Records("G08", 1, 0));
        assertThat(data.records(G07)).isEmpty();
        assertThat(data.records(Satellite.gps(8))).hasSize(1);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("f:" + line + ": ")
                .endsWith("skipped");
        assertThatThrownBy(() -> read(HEADER + bad)).hasMessageStartingWith("f:" + line + ": expected ");
    }

    @Test
    void unreadableCoefficientsCostNoEphemeris() {
        NavigationData data =
                read(header("4.02") + ION_4.replace("6.0", "6.O") + "> EPH G07 LNAV\n" + new Records("G07", 44, 7200));
        assertThat(data.klobuchar(START)).isEmpty();
        assertThat(data.records(G07)).hasSize(1);
        assertThat(warnings).containsExactly("f:5: a record with a value that cannot be read is skipped");
    }

    @ParameterizedTest
    @CsvSource({
        "E: GALILEO NAV DATA, false",
        "L: GALILEO NAV DATA, false",
        "GALILEO NAV DATA, false",
        "N: GALILEO NAV DATA, false",
        "N: GNSS NAV DATA    E: Galileo, false",
        "N: GNSS NAV DATA    E: Galileo, true"
    })
    void readsGalileoFromRinex2AndKeepsItsCoefficientsFromGps(String type, boolean lettered) {
        Records record = new Records("E11", 44, 7200);
        NavigationData data = read(line("     2.12           " + type, "RINEX VERSION / TYPE")
                + line("    4.5500D+01  5.8590D-02  2.2280D-03", "ION ALPHA")
                + line("", "END OF HEADER")
                + (lettered ? record : record.rinex2()));
        assertThat(data.best(E11, START + 9000 * SECOND).rootSemiMajorAxis).isEqualTo(5153.5);
        assertThat(data.count(Message.GPS_LNAV)).isZero();
        assertThat(data.neQuick(START).orElseThrow()).containsExactly(45.5, 0.05859, 0.002228);
        assertThat(data.klobuchar(START)).isEmpty();
        assertThat(warnings).isEmpty();
    }

    /** A blank before each field; then exponents of three digits, in fields of 20 and in fields that touch. */
    @ParameterizedTest
    @CsvSource({"' $1$2$3$4'", "$1$2$3\\0$4", "$2$3\\0$4"})
    void readsFieldsThatAreWiderThanTheirColumns(String field) {
        Records record = new Records("G07", 44, 7200).set(5, 1, Double.NaN).sent(3600);
        double[] expected = numbers(read(HEADER + record).best(G07, START));
        for (String text : List.of(header("2.10") + record.rinex2(), HEADER + record)) {
            String wide = text.replaceAll("( ?)(-?\\d\\.\\d{12})([ED][-+])(\\d\\d)", field);
            Ephemeris e = read(wide).best(G07, START);
            assertThat(numbers(e)).containsExactly(expected);
            assertThat(e.issueOfClock).isEqualTo(300);
            assertThatThrownBy(() -> read(wide.replace("5.1535", "5.135"))).hasMessageContaining("with 12 decimals");
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void eachDaysFileGivesItsOwnGalileoCoefficients(@TempDir Path folder) throws IOException {
        String leap = line("    18", "LEAP SECONDS");
        String three = line("GAL     .4550D+02   .5859D-01   .2228D-02", "IONOSPHERIC CORR");
        Path first = Files.writeString(folder.resolve("a"), header("3.04", three, leap) + new Records("G07", 1, 7200));
        Path second = Files.writeString(
                folder.resolve("b"), header("3.04", three.replace("4550", "9000")) + new Records("G07", 2, 93_600));
        NavigationData data = NavigationData.read(List.of(second, first), warnings::add);
        assertThat(data.neQuick(START + DAY - 1).orElseThrow()).containsExactly(45.5, 0.05859, 0.002228);
        assertThat(data.neQuick(START + DAY).orElseThrow()[0]).isEqualTo(90);
        assertThat(data.leapSeconds()).hasValue(18);

        Path bare = Files.writeString(folder.resolve("c"), HEADER);
        assertThatThrownBy(() -> NavigationData.read(List.of(bare), warnings::add))
                .hasMessage(bare + ": no GPS or Galileo ephemeris");
    }

    @Test
    void passesOverEveryOtherKindOfRinex4Record() {
        String numbers = "     1.000000000000E+00\n";
        StringBuilder text = new StringBuilder(header("4.02"));
        for (String kind :
                List.of("STO E   IFNV", "EOP G24 CNVX", "ION G14 CNVX", "ION I10 L1NV NEQN", "EPH R22 L1OC")) {
            text.append("> ").append(kind).append('\n').append(numbers.repeat(kind.length() - 9));
        }
        NavigationData data = read(text + "> EPH G07 LNAV\n" + new Records("G07", 44, 7200));
        assertThat(data.best(G07, START).issueOfData).isEqualTo(44);
        assertThat(data.klobuchar(START)).isEmpty();
        assertThat(data.passedOver()).isEqualTo(Map.of('R', 1));
        assertThat(warnings).isEmpty();
    }

    @Test
    void goesOnPastCommentsAndHeaderLinesThatNoReceiverNeeds() {
        NavigationData data = read(header("3.04", line("GPSA   **********", "IONOSPHERIC CORR"))
                + new Records("G01", 1, 7200)
                + line("  spliced", "COMMENT")
                + new Records("G07", 2, 7200));
        assertThat(data.count(Message.GPS_LNAV)).isEqualTo(2);
        assertThat(warnings)
                .containsExactly(
                        "f:2: IONOSPHERIC CORR cannot be read, and is skipped",
                        "f:12: a comment between records is skipped");
    }

    private NavigationData read(String text) {
        return NavigationData.of(TextInput.of("f", text, warnings::add));
    }

    private static double[] numbers(Ephemeris e) {
        return new double[] {
            e.clockBiasSeconds,
            e.clockDrift,
            e.clockDriftPerSecond,
            e.crsMetres,
            e.meanMotionOffsetRadiansPerSecond,
            e.meanAnomalyRadians,
            e.cucRadians,
            e.eccentricity,
            e.cusRadians,
            e.rootSemiMajorAxis,
            e.cicRadians,
            e.nodeRadians,
            e.cisRadians,
            e.inclinationRadians,
            e.crcMetres,
            e.perigeeRadians,
            e.nodeRadiansPerSecond,
            e.inclinationRadiansPerSecond,
            e.groupDelaySeconds
        };
    }
}
