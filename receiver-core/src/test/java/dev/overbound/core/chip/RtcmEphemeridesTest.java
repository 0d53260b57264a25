package dev.overbound.core.chip;

import static dev.overbound.core.orbit.PageText.fields;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.Ephemeris;
import dev.overbound.core.orbit.PageText;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;

class RtcmEphemeridesTest {
    private final Heard heard = new Heard();

    /** That of {@link PageText#orbit()}. */
    private static String orbit(String orbitTime) {
        return fields(16, -2400, 16, 12_000, 32, -1_400_000_000, 16, -2100)
                + fields(32, 2_200_000_000L, 16, 4300, 32, 2_702_000_000L)
                + orbitTime
                + fields(16, 107, 32, 1_800_000_001, 16, -161, 32, 656_000_000)
                + fields(16, 7360, 32, -615_000_000, 24, -22_400);
    }

    private static byte[] gps(int prn, int week, int orbitSeconds, int health) {
        return Wire.rtcm(fields(12, 1019, 6, prn, 10, week % 1024, 4, 6, 2, 1, 14, -840, 8, 191)
                + fields(16, orbitSeconds / 16 + 1, 8, 3, 16, -62, 22, -859_000, 10, 959)
                + orbit(fields(16, orbitSeconds / 16))
                + fields(8, -23, 6, health, 2, 0));
    }

    private static byte[] galileo(int type, int prn, int week, int orbitSeconds, String health) {
        return Wire.rtcm(fields(12, type, 6, prn, 12, week - 1024, 10, 700, 8, 107, 14, -840)
                + fields(14, orbitSeconds / 60, 6, -3, 21, 700_001, 31, -900_000_000)
                + orbit(fields(14, orbitSeconds / 60))
                + fields(10, -17)
                + health);
    }

    private static byte[] fnav(int prn, int week, int orbitSeconds) {
        return galileo(1045, prn, week, orbitSeconds, fields(10, 0));
    }

    private static byte[] inav(int e1Health, int e1Validity) {
        return galileo(1046, 11, 2300, 6000, fields(10, 5, 3, 7, 2, e1Health, 1, e1Validity, 2, 0));
    }

    private static byte[] ranges(int seconds) {
        return Msm.seven(1077, 1000L * seconds, 0).frame();
    }

    private void assertDated(int week, int seconds) {
        assertThat(heard.feed(ranges(seconds)).epoch().timeNanos()).isEqualTo(GpsTime.of(week, seconds));
    }

    // [utest->req~chip.rtcm~1]
    @Test
    void aGpsEphemerisHasEveryField() {
        Ephemeris expected = PageText.orbit();
        expected.satellite = Satellite.gps(9);
        expected.issueOfData = 191;
        expected.issueOfClock = 959;
        expected.health = 33;
        expected.accuracyMetres = 16;
        expected.orbitTimeNanos = GpsTime.of(2300, 14_400);
        expected.clockTimeNanos = GpsTime.of(2300, 14_416);
        expected.clockBiasSeconds = -859_000 * 0x1p-31;
        expected.clockDrift = -62 * 0x1p-43;
        expected.clockDriftPerSecond = 3 * 0x1p-55;
        expected.groupDelaySeconds = -23 * 0x1p-31;
        heard.feed(gps(9, 2300, 14_400, 33), gps(40, 2300, 14_400, 0), gps(9, 2300, 604_800, 0));
        assertThat(heard.ephemeris()).usingRecursiveComparison().isEqualTo(expected);
        assertThat(heard.count(ChipNotice.MALFORMED)).isOne();
    }

    // [utest->req~chip.rtcm~1]
    @Test
    void aGalileoEphemerisHasEveryField() {
        Ephemeris expected = PageText.orbit();
        expected.satellite = Satellite.galileo(11);
        expected.issueOfData = 700;
        expected.issueOfClock = 700;
        // As in RINEX: E5a's validity in bit 3, and its health above that.
        expected.health = 0b101000;
        expected.accuracyMetres = heard.feed(galileo(1045, 11, 2300, 6000, fields(2, 2, 1, 1, 7, 0)))
                .ephemeris()
                .accuracyMetres;
        expected.orbitTimeNanos = GpsTime.of(2300, 6000);
        expected.clockTimeNanos = expected.orbitTimeNanos;
        expected.clockBiasSeconds = -900_000_000 * 0x1p-34;
        expected.clockDrift = 700_001 * 0x1p-46;
        expected.clockDriftPerSecond = -3 * 0x1p-59;
        expected.groupDelaySeconds = -17 * 0x1p-32;
        assertThat(heard.ephemeris()).usingRecursiveComparison().isEqualTo(expected);
        assertThat(heard.ephemeris().accuracyMetres).isBetween(3.1199, 3.1201);
    }

    // [utest->req~chip.health~1]
    @Test
    void inavGivesOnlyTheHealthOfE1() {
        heard.feed(inav(0, 0), fnav(11, 2300, 6000), inav(0, 0), inav(1, 0), fnav(11, 2300, 6600), inav(0, 1));
        assertThat(heard.ephemerides).map(ephemeris -> ephemeris.health).containsExactly(0, 2, 2, 1);
    }

    // [utest->req~chip.rtcm-week~1]
    @Test
    void onlyAFreshEphemerisGivesTheWeekWhichThenTurnsByItself() {
        heard.feed(ranges(604_000), fnav(1, 2008, 200_000), ranges(604_001));
        assertThat(heard.count(ChipNotice.NO_WEEK)).isEqualTo(2);
        assertThat(heard.ephemeris().orbitTimeNanos).isEqualTo(GpsTime.of(2008, 199_980));

        heard.feed(fnav(2, 2009, 603_000));
        assertDated(2009, 604_799);
        assertDated(2010, 0);
    }

    // [utest->req~chip.rtcm-week~1]
    @Test
    void anEphemerisAtTheWeeksTurnMayNameEitherWeek() {
        heard.feed(gps(1, 2009, 0, 0));
        assertDated(2009, 604_000);
        heard.feed(gps(2, 2009, 0, 0), gps(3, 2010, 0, 0), gps(4, 2010, 0, 0));
        assertDated(2010, 10);
        heard.feed(fnav(1, 2009, 604_200), fnav(2, 2010, 604_200), fnav(3, 2010, 604_200));
        assertDated(2010, 11);
        assertThat(heard.ephemerides)
                .map(ephemeris -> GpsTime.seconds(ephemeris.orbitTimeNanos - GpsTime.of(2010, 0)))
                .containsExactly(0.0, 0.0, 0.0, 0.0, -600.0, -600.0, -600.0);
    }

    // [utest->req~chip.rtcm-week~1]
    @Test
    void aGalileoEphemerisFromBeforeTheTurnDatesNothingAfterIt() {
        heard.feed(ranges(10), fnav(2, 2010, 604_200), ranges(11), fnav(2, 2010, 0));
        assertThat(heard.epochs).isEmpty();
        assertDated(2010, 12);
    }

    // [utest->req~chip.rtcm-week~1]
    @Test
    void twoSatellitesMoveADateThatWasTooEarlyAndStaleOnesNeverMoveItBack() {
        heard.feed(fnav(1, 2298, 90_000));
        assertDated(2298, 90_001);
        heard.feed(fnav(2, 2300, 90_000), fnav(2, 2300, 90_000));
        assertDated(2298, 90_002);
        heard.feed(gps(3, 2300, 93_600, 0));
        assertDated(2300, 90_003);
        heard.feed(fnav(1, 2298, 90_000), fnav(4, 2298, 90_000));
        assertDated(2300, 90_004);
    }

    // [utest->req~chip.rtcm-week~1]
    @Test
    void gpsAloneAssumesAnEraThatGalileoOrTheCallerCorrects() {
        heard.feed(gps(1, 1800, 93_600, 0));
        assertDated(1800 + 1024, 90_000);
        heard.feed(fnav(1, 1800, 90_000), fnav(2, 1800, 90_000));
        assertDated(1800, 90_001);

        assertThat(heard.decoder.setWeek(0)).isFalse();
        assertThat(heard.decoder.setWeek(3000)).isTrue();
        assertThat(heard.feed(gps(1, 3000, 93_600, 0)).ephemeris().orbitTimeNanos)
                .isEqualTo(GpsTime.of(3000, 93_600));
        assertDated(3000, 90_002);
    }

    // [utest->req~chip.notices~1]
    @Test
    void missingNavigationDataIsCountedUntilItComes() {
        heard.decoder.setWeek(2300);
        heard.feed(
                ranges(1),
                Msm.seven(1097, 2000, 0).frame(),
                inav(0, 0),
                Msm.seven(1097, 3000, 0).frame());
        assertThat(heard.count(ChipNotice.NO_GPS_PAGES)).isEqualTo(1);
        assertThat(heard.count(ChipNotice.NO_FNAV)).isEqualTo(2);
        assertThat(ChipNotice.NO_FNAV.remedy(ChipFormat.RTCM3)).contains("1045");
        assertThat(ChipNotice.NO_FNAV.remedy(ChipFormat.UBX)).contains("E5A");

        heard.feed(
                gps(1, 2300, 7200, 0),
                fnav(1, 2300, 0),
                ranges(4),
                Msm.seven(1097, 5000, 0).frame());
        assertThat(heard.count(ChipNotice.NO_GPS_PAGES) + heard.count(ChipNotice.NO_FNAV))
                .isZero();
    }
}
