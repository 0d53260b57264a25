package dev.overbound.core.orbit;

import static dev.overbound.core.orbit.PageText.fields;
import static dev.overbound.core.orbit.PageText.subframe;
import static dev.overbound.core.time.GpsTime.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.overbound.core.measurement.Satellite;
import dev.overbound.core.orbit.LnavDecoder.Form;
import dev.overbound.core.time.GpsTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LnavDecoderTest {
    /** Late on the last day of the second 1,024-week era. */
    private static final long TIME = GpsTime.of(2047, 600_000);

    private static final String SECOND_SUBFRAME = fields(
            8,
            191,
            16,
            -2400,
            16,
            12_000,
            32,
            -1_400_000_000,
            16,
            -2100,
            32,
            2_200_000_000L,
            16,
            4300,
            32,
            2_702_000_000L,
            16,
            1,
            8,
            0);

    private final Ephemeris decoded = new Ephemeris();
    private LnavDecoder decoder = new LnavDecoder(Form.AS_SENT);

    private static String first(int accuracy, int health, int iodc) {
        return fields(
                10, 0, 2, 0, 4, accuracy, 6, health, 2, iodc >> 8, 48, 0, 40, 0, 8, -23, 8, iodc, 16, 37_799, 8, 3, 16,
                -62, 22, -859_000, 2, 0);
    }

    private static String third(int iode) {
        return fields(
                16,
                107,
                32,
                1_800_000_001,
                16,
                -161,
                32,
                656_000_000,
                16,
                7360,
                32,
                -615_000_000,
                24,
                -22_400,
                8,
                iode,
                14,
                -840,
                2,
                0);
    }

    private PageResult send(int id, String data, long time) {
        return decoder.onSubframe(5, time, subframe(id, 0, data, Form.AS_SENT), decoded);
    }

    // [utest->req~core.lnav~1]
    @ParameterizedTest
    @CsvSource({"AS_SENT,0", "AS_SENT,-1", "UPRIGHT,0"})
    void threeSubframesOfOneIssueMakeAnEphemeris(Form form, int inversion) {
        decoder = new LnavDecoder(form);
        String[] data = {first(2, 0, 959), SECOND_SUBFRAME, third(191)};
        for (int i = 0; i < 3; i++) {
            int[] words = Arrays.stream(subframe(i + 1, 0, data[i], form))
                    .map(word -> word ^ inversion)
                    .toArray();
            assertThat(decoder.onSubframe(5, TIME, words, decoded))
                    .isEqualTo(i < 2 ? PageResult.INCOMPLETE : PageResult.EPHEMERIS);
        }

        Ephemeris expected = PageText.orbit();
        expected.satellite = Satellite.gps(5);
        expected.accuracyMetres = 4;
        expected.issueOfData = 191;
        expected.issueOfClock = 959;
        expected.clockTimeNanos = GpsTime.of(2047, 604_784);
        expected.orbitTimeNanos = GpsTime.of(2048, 16);
        expected.groupDelaySeconds = -23 * 0x1p-31;
        expected.clockDriftPerSecond = 3 * 0x1p-55;
        expected.clockDrift = -62 * 0x1p-43;
        expected.clockBiasSeconds = -859_000 * 0x1p-31;
        assertThat(decoded).usingRecursiveComparison().isEqualTo(expected);
    }

    @Test
    void packingGivesTheBroadcastWordsBack() {
        send(1, first(0, 33, 959), TIME);
        send(2, SECOND_SUBFRAME, TIME);
        send(3, third(191), TIME);
        byte[] packed = new byte[LnavWords.BYTES];
        Arrays.fill(packed, (byte) -1);

        LnavWords.pack(decoded, packed);

        assertThat(packed).isEqualTo(PageText.bytes(first(0, 33, 959) + SECOND_SUBFRAME + third(191)));
    }

    // [utest->req~core.lnav~1]
    @Test
    void anyOneFlippedBitIsRefused() {
        for (int bit = 0; bit < 300; bit++) {
            int[] words = subframe(2, 0, SECOND_SUBFRAME, Form.AS_SENT);
            words[bit / 30] ^= 1 << bit % 30;
            assertThat(decoder.onSubframe(5, TIME, words, decoded)).isEqualTo(PageResult.CORRUPT);
        }
    }

    // [utest->req~core.lnav~1]
    @Test
    void issuesAndStaleSubframesAreNeverMixed() {
        send(1, first(2, 0, 192), TIME);
        send(2, SECOND_SUBFRAME, TIME);
        assertThat(send(3, third(191), TIME)).isEqualTo(PageResult.INCOMPLETE);
        send(3, third(192), TIME);
        assertThat(send(1, first(2, 0, 191), TIME)).isEqualTo(PageResult.INCOMPLETE);
        assertThat(send(3, third(191), TIME + 600 * SECOND + 1)).isEqualTo(PageResult.INCOMPLETE);
        assertThat(decoded.satellite).isSameAs(Satellite.UNKNOWN);
        assertThat(send(3, third(191), TIME + 600 * SECOND)).isEqualTo(PageResult.EPHEMERIS);
    }

    // [utest->req~core.health~1]
    @ParameterizedTest
    @CsvSource({"14,0,0,0", "15,0,0,64", "0,63,0,63", "0,1,1,65"})
    void accuracyAndTheAlertFlagJoinTheHealth(int accuracy, int health, int alert, int expected) {
        send(2, SECOND_SUBFRAME, TIME);
        send(3, third(191), TIME);
        decoder.onSubframe(5, TIME, subframe(1, alert, first(accuracy, health, 191), Form.AS_SENT), decoded);
        assertThat(decoded.health).isEqualTo(expected);
    }

    // [utest->req~core.health-at-once~1]
    @ParameterizedTest
    @CsvSource({"1,15,0,0,64", "1,2,28,0,28", "1,2,0,1,64", "2,2,0,1,64", "3,2,0,1,64", "4,2,0,1,64", "5,2,0,1,64"})
    void aWarningInAnySubframeReissuesTheLastEphemeris(int id, int accuracy, int health, int alert, int expected) {
        send(1, first(2, 0, 191), TIME);
        send(2, SECOND_SUBFRAME, TIME);
        send(3, third(191), TIME);
        Ephemeris before = new Ephemeris().set(decoded);
        int[] words = subframe(id, alert, first(accuracy, health, 192), Form.AS_SENT);

        assertThat(decoder.onSubframe(6, TIME, words, decoded)).isNotEqualTo(PageResult.EPHEMERIS);
        assertThat(decoder.onSubframe(5, TIME, words, decoded)).isEqualTo(PageResult.EPHEMERIS);

        before.health = expected;
        assertThat(decoded).usingRecursiveComparison().isEqualTo(before);
        assertThat(send(4, SECOND_SUBFRAME, TIME)).isEqualTo(PageResult.OTHER);
    }

    // [utest->req~core.ionosphere-utc~1]
    @Test
    void page18OfSubframe4HasTheIonosphereAndUtc() {
        String rest = fields(8, 12, 8, 1, 8, -1, 8, -2, 8, 44, 8, 3, 8, -3, 8, -4, 24, -7, 32, 5, 8, 15, 8, 0)
                + fields(8, 18, 8, 2, 8, 7, 8, 19, 16, 0);
        assertThat(send(4, fields(2, 1, 6, 56) + rest, TIME)).isEqualTo(PageResult.OTHER);
        assertThat(decoder.hasNewIonosphereUtc()).isTrue();

        IonosphereUtc heard = decoder.ionosphereUtc();
        assertThat(heard.receivedNanos).isEqualTo(TIME);
        assertThat(heard.klobuchar)
                .containsExactly(12 * 0x1p-30, 0x1p-27, -0x1p-24, -0x1p-23, 90_112, 49_152, -196_608, -262_144);
        assertThat(heard.utcDrift).isEqualTo(-7 * 0x1p-50);
        assertThat(heard.utcBiasSeconds).isEqualTo(5 * 0x1p-30);
        assertThat(heard.utcTimeNanos).isEqualTo(GpsTime.of(2048, 61_440));
        assertThat(heard.leapSeconds).isEqualTo(18);
        assertThat(heard.nextLeapSeconds).isEqualTo(19);
        assertThat(heard.leapNanos).isEqualTo(GpsTime.of(2051, 19));

        send(4, fields(2, 1, 6, 55) + rest, TIME);
        assertThat(decoder.hasNewIonosphereUtc()).isFalse();
        send(5, fields(2, 1, 6, 56) + rest, TIME);
        assertThat(decoder.hasNewIonosphereUtc()).isFalse();
        decoder.onSubframe(5, TIME, subframe(4, 1, fields(2, 1, 6, 56) + rest, Form.AS_SENT), decoded);
        assertThat(decoder.hasNewIonosphereUtc()).isFalse();
    }

    @Test
    void otherInputIsNamed() {
        int[] words = subframe(2, 0, SECOND_SUBFRAME, Form.AS_SENT);
        assertThat(send(4, SECOND_SUBFRAME, TIME)).isEqualTo(PageResult.OTHER);
        assertThat(send(0, SECOND_SUBFRAME, TIME)).isEqualTo(PageResult.OTHER);
        assertThat(decoder.onSubframe(38, TIME, words, decoded)).isEqualTo(PageResult.REFUSED);
        assertThat(decoder.onSubframe(5, -1, words, decoded)).isEqualTo(PageResult.REFUSED);
        assertThat(decoder.onSubframe(5, TIME, null, decoded)).isEqualTo(PageResult.REFUSED);
        assertThat(decoder.onSubframe(5, TIME, new int[9], decoded)).isEqualTo(PageResult.REFUSED);
        assertThat(new LnavDecoder(Form.UPRIGHT).onSubframe(5, TIME, new int[10], decoded))
                .isEqualTo(PageResult.CORRUPT);
    }
}
