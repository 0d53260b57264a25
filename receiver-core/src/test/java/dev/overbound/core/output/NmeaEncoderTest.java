package dev.overbound.core.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.autonomous.AutonomousStatus;
import dev.overbound.core.fixture.TestSky;
import dev.overbound.core.orbit.IonosphereUtc;
import dev.overbound.core.solution.PosedSolution;
import dev.overbound.core.solution.Precision;
import dev.overbound.core.solution.Solution;
import dev.overbound.core.status.PositionSource;
import dev.overbound.core.status.Reason;
import dev.overbound.core.status.Status;
import dev.overbound.core.time.GpsTime;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NmeaEncoderTest {
    private static final LocalDateTime GPS_START = LocalDateTime.of(1980, 1, 6, 0, 0);
    private static final long TIME = gps("2025-07-31T19:33:52.25");

    private final OutputFix fix = new OutputFix();
    private final PosedSolution solution = new PosedSolution(TestSky.spread(5, 3));

    NmeaEncoderTest() {
        fix.onLeapSeconds(18);
    }

    static long gps(String time) {
        return Duration.between(GPS_START, LocalDateTime.parse(time)).toNanos();
    }

    /** Checks each sentence's frame, and returns what lies between $ and *. */
    private List<String> sentences(Solution from, NmeaSentence... chosen) {
        byte[] bytes = new byte[NmeaEncoder.MOST_BYTES];
        fix.take(from);
        String text = new String(bytes, 0, new NmeaEncoder(chosen).write(fix, bytes), US_ASCII);
        List<String> bodies =
                text.lines().map(line -> line.substring(1, line.length() - 3)).toList();
        StringBuilder framed = new StringBuilder();
        for (String body : bodies) {
            framed.append(String.format("$%s*%02X", body, body.chars().reduce(0, (a, b) -> a ^ b)))
                    .append("\r\n");
            assertThat(body.length() + 6).as(body).isLessThanOrEqualTo(82);
        }
        assertThat(text).isEqualTo(framed.toString());
        return bodies;
    }

    private String field(NmeaSentence sentence, int index) {
        return sentences(solution, sentence).get(0).split(",", -1)[index];
    }

    private static String up(double value) {
        return String.format(Locale.ROOT, "%.2f", Math.ceil(100 * value) / 100);
    }

    // [utest->req~output.nmea~1]
    @Test
    void everySentenceHasItsFields() {
        solution.moving(-30, 40, 0)
                .at(TIME, 44 + 4.13124 / 60, -121 - 18.8481 / 60, 1118.6)
                .bounded(12.341, 20);
        solution.source = PositionSource.DFMC;
        fix.setGeoidHeightMetres(-21.33);
        Precision p = new Precision();
        p.take(solution);
        String hdop = String.format(Locale.ROOT, "%.2f", p.hdop());
        String dops = String.format(Locale.ROOT, "%.2f,%s,%.2f", p.pdop(), hdop, p.vdop());
        String ellipse = String.format(
                Locale.ROOT, "%s,%s,%.1f", up(p.majorSigmaMetres()), up(p.minorSigmaMetres()), p.majorAxisDegrees());
        String sigmas = up(p.northSigmaMetres()) + "," + up(p.eastSigmaMetres()) + "," + up(p.upSigmaMetres());

        assertThat(sentences(solution))
                .containsExactly(
                        "GNRMC,193334.25,A,4404.13124,N,12118.84810,W,97.19,323.1,310725,,,D,S",
                        "GNGGA,193334.25,4404.13124,N,12118.84810,W,2,08," + hdop + ",1139.90,M,-21.3,M,,",
                        "GNGNS,193334.25,4404.13124,N,12118.84810,W,DNDN,08," + hdop + ",1139.90,-21.3,,,S",
                        "GNGSA,A,3,01,02,03,04,05,,,,,,,," + dops + ",1",
                        "GNGSA,A,3,01,02,03,,,,,,,,,," + dops + ",3",
                        "GNGST,193334.25," + up(p.rangeSigmaMetres()) + "," + ellipse + "," + sigmas,
                        "GNGBS,193334.25," + sigmas + ",,,,,,",
                        "GNGFA,193334.25,12.35,20.00," + ellipse + "," + up(p.upSigmaMetres()) + ",,CSC");
    }

    // [utest->req~output.validity~1]
    @Test
    void withNoServiceThereIsNoPositionAndEveryFlagSaysSo() {
        List<String> none = List.of(
                "GNRMC,193334.25,V,,,,,,,310725,,,N,V",
                "GNGGA,193334.25,,,,,0,00,,,M,,M,,",
                "GNGNS,193334.25,,,,,NNNN,00,,,,,,V",
                "GNGSA,A,1,,,,,,,,,,,,,,,,1",
                "GNGST,193334.25,,,,,,,",
                "GNGBS,193334.25,,,,,,,,,",
                "GNGFA,193334.25,,,,,,,,VVV");
        assertThat(sentences(solution.at(TIME, 1, 2, 3).bounded(Double.NaN, 1))).isEqualTo(none);
        assertThat(sentences(solution.at(TIME, Double.NaN, 2, 3))).isEqualTo(none);
        assertThat(sentences(solution.at(TIME, 1, 2, 3).withheld(Reason.SETTLING)))
                .isEqualTo(none);
        assertThat(sentences(null).get(0)).isEqualTo("GNRMC,,V,,,,,,,,,,N,V");

        for (Status fault : List.of(Reason.RESIDUAL_TEST, AutonomousStatus.FAULT_DETECTED)) {
            solution.withheld(fault);
            assertThat(field(NmeaSentence.RMC, 13) + field(NmeaSentence.GFA, 9)).isEqualTo("UUVV");
        }
    }

    @Test
    void gbsNamesASatelliteThatAutonomousIntegrityExcluded() {
        solution.exclusion = AutonomousStatus.EXCLUDED;
        solution.at(TIME, 1, 2, 3, 1);
        assertThat(field(NmeaSentence.GBS, 5)).isEqualTo("02");
    }

    // [utest->req~output.validity~1]
    @Test
    void testModeHasAPositionThatIsMarkedInvalid() {
        solution.at(TIME, -1.5, 2, 3).testMode = true;
        List<String> all = sentences(solution);
        assertThat(all.get(0))
                .startsWith("GNRMC,193334.25,V,0130.00000,S,00200.00000,E")
                .endsWith("N,V");
        assertThat(all.get(1)).contains("E,0,08");
        assertThat(all.get(2)).contains("NNNN").endsWith("V");
        assertThat(all.get(3)).startsWith("GNGSA,A,1,");
        assertThat(all.get(7)).endsWith("VVV");
    }

    @Test
    void theTalkerAndTheModesFollowWhatIsUsed() {
        PosedSolution gps = new PosedSolution(TestSky.spread(14, 0)).at(TIME, 1, 2, -3.004, 1);
        List<String> all = sentences(gps);
        assertThat(all).hasSize(7).allMatch(body -> body.startsWith("GP"));
        assertThat(all.get(1)).contains("E,1,12,").endsWith(",-3.00,M,0.0,M,,");
        assertThat(all.get(2)).contains("ANNN,13,");
        assertThat(all.get(3)).contains(",01,03,04,05,06,07,08,09,10,11,12,13,").doesNotContain(",14,");
        assertThat(all.get(5)).endsWith(",02,,,,1,1");
        assertThat(all.get(6)).startsWith("GPGFA,193334.25,40.00,,").endsWith("SCC");

        PosedSolution galileo = new PosedSolution(TestSky.spread(0, 6)).at(TIME, 1, 2, 3, 4);
        galileo.source = PositionSource.GBAS;
        all = sentences(galileo);
        assertThat(all).hasSize(7).allMatch(body -> body.startsWith("GA"));
        assertThat(all.get(2)).contains("NNDN,05,");
        assertThat(all.get(5)).endsWith(",05,,,,3,7");
    }

    // [utest->req~output.nmea~1]
    @Test
    void valuesAreRoundedBeforeTheyAreSplit() {
        solution.moving(-0.01, 100, 0).at(gps("2025-01-01T00:00:17.996"), 45.999_999_99, 9.999_999_99, 0);
        assertThat(sentences(solution, NmeaSentence.RMC))
                .containsExactly("GNRMC,000000.00,A,4600.00000,N,01000.00000,E,194.38,0.0,010125,,,A,S");
    }

    // [utest->req~output.limits~1]
    @Test
    void aLimitIsNeverRoundedDownAndOneThatIsTooLongIsLeftOut() {
        solution.at(TIME, -89, -179, 99_000).bounded(3703.0001, 100_000);
        fix.setGeoidHeightMetres(-109);
        assertThat(sentences(solution)).hasSize(8);
        assertThat(field(NmeaSentence.GFA, 2)).isEqualTo("3703.01");
        assertThat(field(NmeaSentence.GFA, 3)).isEmpty();

        fix.setGeoidHeightMetres(111);
        assertThat(field(NmeaSentence.GGA, 11)).isEqualTo("0.0");
    }

    // [utest->req~output.utc~1]
    @Test
    void aLeapSecondIsTheSixtieth() {
        IonosphereUtc utc = new IonosphereUtc();
        assertThat(fix.onIonosphereUtc(utc) || fix.onIonosphereUtc(null)).isFalse();
        utc.leapSeconds = 17;
        assertThat(fix.onIonosphereUtc(utc)).as("with no time of reception").isFalse();
        utc.nextLeapSeconds = 18;
        utc.leapNanos = gps("2017-01-01T00:00:18");
        utc.receivedNanos = utc.leapNanos - GpsTime.DAY;
        utc.utcBiasSeconds = 2e-9;
        assertThat(fix.onIonosphereUtc(utc)).isTrue();

        String[] expected = {
            "235959.00 311216", "235959.50 311216", "235960.00 311216", "235960.50 311216", "000000.00 010117"
        };
        for (int i = 0; i < expected.length; i++) {
            fix.onLeapSeconds(i < 2 ? 17 : 18);
            solution.at(utc.leapNanos + (i - 4) * GpsTime.SECOND / 2, 1, 2, 3);
            assertThat(field(NmeaSentence.RMC, 1) + " " + field(NmeaSentence.RMC, 9))
                    .isEqualTo(expected[i]);
        }
        assertThat(fix.onLeapSeconds(-1) || fix.onLeapSeconds(128)).isFalse();
    }

    // [utest->req~output.utc~1]
    @Test
    void everyDateAgreesWithTheJdksCalendar() {
        IonosphereUtc utc = new IonosphereUtc();
        UtcTime time = new UtcTime();
        time.set(TIME, 1, utc);
        assertThat(time.known).isFalse();
        utc.leapSeconds = 0;
        DateTimeFormatter format = DateTimeFormatter.ofPattern("yyMMdd");
        for (int day = 1; day < 53_000; day++) {
            time.set(day * GpsTime.DAY, 1, utc);
            int expected = Integer.parseInt(GPS_START.plusDays(day).format(format));
            if (expected != time.yearOfCentury * 10_000 + time.month * 100 + time.day) {
                throw new AssertionError("wrong date on " + GPS_START.plusDays(day));
            }
        }
    }

    @Test
    void badArgumentsWriteNothing() {
        NmeaEncoder encoder = new NmeaEncoder();
        assertThat(encoder.write(null, new byte[1000])).isZero();
        assertThat(encoder.write(fix, null)).isZero();
        assertThat(encoder.write(fix, new byte[NmeaEncoder.MOST_BYTES - 1])).isZero();
    }
}
