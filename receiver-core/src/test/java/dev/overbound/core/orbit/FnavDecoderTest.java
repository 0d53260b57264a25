package dev.overbound.core.orbit;

import static dev.overbound.core.orbit.PageText.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.overbound.core.bits.Crc24q;
import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.time.GpsTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FnavDecoderTest {
    private static final long TIME = GpsTime.of(2300, 30);

    private final HealthKeeper keeper = new HealthKeeper();
    private final FnavDecoder decoder = new FnavDecoder(keeper);
    private final Ephemeris decoded = new Ephemeris();

    private static byte[] page(String start) {
        String data = start + "0".repeat(214 - start.length());
        return PageText.bytes(data + fields(24, Crc24q.of(PageText.bytes(data), 214)));
    }

    private static byte[] first(int accuracy, int health, int validity) {
        return page(fields(
                6,
                1,
                6,
                11,
                10,
                700,
                14,
                10_070,
                31,
                -900_000_000,
                21,
                700_001,
                6,
                -3,
                8,
                accuracy,
                41,
                0,
                10,
                -17,
                2,
                health,
                32,
                0,
                1,
                validity));
    }

    private PageResult send(byte[] page) {
        return decoder.onPage(11, TIME, page, decoded);
    }

    private PageResult sendOrbit(int lastIssue) {
        send(page(fields(
                6,
                2,
                10,
                700,
                32,
                -1_400_000_000,
                24,
                -22_400,
                32,
                2_200_000_000L,
                32,
                2_702_000_000L,
                32,
                1_800_000_001,
                14,
                -840)));
        send(page(fields(
                6,
                3,
                10,
                700,
                32,
                656_000_000,
                32,
                -615_000_000,
                16,
                12_000,
                16,
                -2100,
                16,
                4300,
                16,
                7360,
                16,
                -2400,
                14,
                10_060)));
        return send(page(fields(6, 4, 10, lastIssue, 16, 107, 16, -161)));
    }

    // [utest->req~core.fnav~1]
    @Test
    void fourPagesOfOneIssueMakeAnEphemeris() {
        assertThat(send(first(107, 0, 0))).isEqualTo(PageResult.INCOMPLETE);
        assertThat(sendOrbit(701)).isEqualTo(PageResult.INCOMPLETE);
        assertThat(sendOrbit(700)).isEqualTo(PageResult.EPHEMERIS);

        Ephemeris expected = PageText.orbit();
        expected.satellite = Satellite.galileo(11);
        expected.issueOfData = 700;
        expected.issueOfClock = 700;
        expected.accuracyMetres = 3.12;
        expected.clockTimeNanos = GpsTime.of(2299, 604_200);
        expected.orbitTimeNanos = GpsTime.of(2299, 603_600);
        expected.clockBiasSeconds = -900_000_000 * 0x1p-34;
        expected.clockDrift = 700_001 * 0x1p-46;
        expected.clockDriftPerSecond = -3 * 0x1p-59;
        expected.groupDelaySeconds = -17 * 0x1p-32;
        assertThat(decoded).usingRecursiveComparison().isEqualTo(expected);
    }

    // [utest->req~core.health~1]
    @ParameterizedTest
    @CsvSource({"255,0,0,512", "107,3,0,48", "107,0,1,8"})
    void everyWarningJoinsTheHealth(int accuracy, int health, int validity, int expected) {
        sendOrbit(700);
        send(first(accuracy, health, validity));
        assertThat(decoded.health).isEqualTo(expected);
    }

    // [utest->req~core.health-at-once~1]
    @ParameterizedTest
    @CsvSource({"255,0,0,512", "107,1,0,16", "107,0,1,8"})
    void aWarningInTheFirstPageOfANewIssueReissuesTheOldOne(int accuracy, int health, int validity, int expected) {
        send(first(107, 0, 0));
        sendOrbit(700);
        Ephemeris before = new Ephemeris().set(decoded);
        assertThat(sendOrbit(701)).isEqualTo(PageResult.INCOMPLETE);
        assertThat(send(first(107, 0, 0))).isEqualTo(PageResult.INCOMPLETE);

        assertThat(send(first(accuracy, health, validity))).isEqualTo(PageResult.EPHEMERIS);

        before.health = expected;
        assertThat(decoded).usingRecursiveComparison().isEqualTo(before);
    }

    // [utest->req~core.health-at-once~1]
    @Test
    void aDummyPageIsAWarningThatOnlyAWholeNewIssueEnds() {
        byte[] dummy = page(fields(6, 63));
        assertThat(send(dummy)).isEqualTo(PageResult.OTHER);
        send(first(107, 0, 0));
        sendOrbit(700);

        assertThat(send(dummy)).isEqualTo(PageResult.EPHEMERIS);
        assertThat(decoded.health).isEqualTo(512);
        assertThat(sendOrbit(700)).isEqualTo(PageResult.INCOMPLETE);
        assertThat(send(first(107, 0, 0))).isEqualTo(PageResult.EPHEMERIS);
        assertThat(decoded.health).isZero();
    }

    // [utest->req~core.e1-health~1]
    @Test
    void aSharedKeeperAddsTheHealthOfE1() {
        keeper.onE1Health(11, 1, 0, decoded);
        send(first(107, 0, 0));
        sendOrbit(700);
        assertThat(decoded.health).isEqualTo(2);
        assertThatIllegalArgumentException().isThrownBy(() -> new FnavDecoder(null));
        assertThat(new FnavDecoder().onPage(11, TIME, first(107, 1, 0), decoded))
                .isEqualTo(PageResult.INCOMPLETE);
    }

    // [utest->req~core.fnav~1]
    @Test
    void anyOneFlippedBitIsRefused() {
        for (int bit = 0; bit < 238; bit++) {
            byte[] page = first(107, 0, 0);
            page[bit / 8] ^= (byte) (0x80 >> bit % 8);
            assertThat(send(page)).isEqualTo(PageResult.CORRUPT);
        }
    }

    @Test
    void otherInputIsNamed() {
        assertThat(send(page(fields(6, 5)))).isEqualTo(PageResult.OTHER);
        assertThat(send(new byte[30])).isEqualTo(PageResult.OTHER);
        assertThat(send(new byte[29])).isEqualTo(PageResult.REFUSED);
        assertThat(send(null)).isEqualTo(PageResult.REFUSED);
        assertThat(decoder.onPage(12, TIME, first(107, 0, 0), decoded)).isEqualTo(PageResult.REFUSED);
        assertThat(decoder.onPage(0, TIME, first(107, 0, 0), decoded)).isEqualTo(PageResult.REFUSED);
        assertThat(decoder.onPage(11, -1, first(107, 0, 0), decoded)).isEqualTo(PageResult.REFUSED);
    }
}
